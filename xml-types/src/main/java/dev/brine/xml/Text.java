package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Character data. Equality ignores whether it is a CDATA section. */
public final class Text implements Node, Event {
    private final String value;
    private final boolean cdata;

    private Text(String value, boolean cdata) {
        this.value = Objects.requireNonNull(value, "value");
        this.cdata = cdata;
    }

    /** Returns plain text. */
    public static Text of(String value) {
        return new Text(value, false);
    }

    /** Returns text that is written as a CDATA section. */
    public static Text cdata(String value) {
        return new Text(value, true);
    }

    /** Returns the characters, with no escaping. */
    public String value() {
        return value;
    }

    /** Tells whether this is a CDATA section. */
    public boolean isCdata() {
        return cdata;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Text that && value.equals(that.value);
    }

    @Override
    public int hashCode() {
        return value.hashCode();
    }

    @Override
    public String toString() {
        return Quoting.whole(value);
    }
}
