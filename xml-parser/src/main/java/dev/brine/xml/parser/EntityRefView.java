package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;

/** A reference to an entity that is not resolved. */
public final class EntityRefView extends LeafView<EntityRef> implements NodeView {
    EntityRefView(Place place, EntityRef node) {
        super(place, node);
    }

    /** Returns the entity's name. */
    public String name() {
        return node.name();
    }

    @Override
    public EntityRef toNode() {
        return node;
    }
}
