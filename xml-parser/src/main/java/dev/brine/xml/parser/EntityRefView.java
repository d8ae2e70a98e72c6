package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Location;
import org.jspecify.annotations.Nullable;

/** A reference to an entity that is not resolved. */
public final class EntityRefView implements NodeView {
    private final Leaf leaf;
    private final EntityRef node;

    EntityRefView(Leaf leaf, EntityRef node) {
        this.leaf = leaf;
        this.node = node;
    }

    /** Returns the entity's name. */
    public String name() {
        return node.name();
    }

    @Override
    public Location location() {
        return leaf.location();
    }

    @Override
    public EntityRef toNode() {
        return node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EntityRefView that && leaf.equals(that.leaf);
    }

    @Override
    public int hashCode() {
        return leaf.hashCode();
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
