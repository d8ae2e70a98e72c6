package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A reference to an entity whose replacement text is unknown.
 *
 * @see Document#resolveEntities
 */
public final class EntityRef implements Node, Event {
    private final String name;

    private EntityRef(String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    /** Returns a reference to the entity with this name. */
    public static EntityRef of(String name) {
        return new EntityRef(name);
    }

    /** Returns the entity's name, without the ampersand and semicolon. */
    public String name() {
        return name;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntityRef that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "&" + name + ";";
    }
}
