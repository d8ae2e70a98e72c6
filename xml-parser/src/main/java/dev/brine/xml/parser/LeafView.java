package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the views of nodes other than elements share. Its public methods are not final, so that the compiler copies them
 * into the public subclasses, where reflection from another module can reach them.
 */
abstract class LeafView<N extends Node> {
    final N node;
    final Place place;

    /**
     * Where a node stands.
     *
     * @param parent null outside the root element
     * @param index the position among the parent's contents, which tells apart nodes from one entity reference
     */
    record Place(DocumentView document, @Nullable ElementView parent, int index, int start, int end) {
        String path() {
            return parent == null ? "" : parent.path();
        }
    }

    LeafView(Place place, N node) {
        this.place = place;
        this.node = node;
    }

    /** Returns where the node stands in the input. Whatever comes from an entity stands at the reference to it. */
    public Location location() {
        return place.document().locate(place.start(), place.end());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LeafView<?> that && place.equals(that.place);
    }

    @Override
    public int hashCode() {
        return place.hashCode();
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
