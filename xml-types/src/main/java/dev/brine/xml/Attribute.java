package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An attribute's name and decoded value. */
public final class Attribute {
    private final Name name;
    private final String value;

    private Attribute(Name name, String value) {
        this.name = Objects.requireNonNull(name, "name");
        this.value = Objects.requireNonNull(value, "value");
    }

    /** Returns an attribute. */
    public static Attribute of(Name name, String value) {
        return new Attribute(name, value);
    }

    /** Returns an attribute whose name is {@code local} or {@code {uri}local}. */
    public static Attribute of(String name, String value) {
        return new Attribute(Name.of(name), value);
    }

    /** Returns the name. */
    public Name name() {
        return name;
    }

    /** Returns the value, with no escaping. */
    public String value() {
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Attribute that && name.equals(that.name) && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return 31 * name.hashCode() + value.hashCode();
    }

    @Override
    public String toString() {
        return "@" + name + "=" + Quoting.whole(value);
    }
}
