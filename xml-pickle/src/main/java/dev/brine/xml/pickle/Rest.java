package dev.brine.xml.pickle;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.pickle.description.KeptAttributes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What no field claims of an element, kept so that it can be written back. See {@link Picklers#rest()}. */
public final class Rest {
    private static final Rest EMPTY = new Rest(List.of(), List.of());

    private final List<Attribute> attributes;
    private final List<Node> nodes;

    private Rest(List<Attribute> attributes, List<Node> nodes) {
        this.attributes = attributes;
        this.nodes = nodes;
    }

    /** Returns the rest that holds these attributes and nodes. */
    public static Rest of(List<Attribute> attributes, List<? extends Node> nodes) {
        return new Rest(
                attributes instanceof KeptAttributes ? attributes : List.copyOf(attributes), List.copyOf(nodes));
    }

    /** Returns the rest that holds nothing. */
    public static Rest empty() {
        return EMPTY;
    }

    /** Returns the attributes, in document order. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** Returns the nodes, in document order. */
    public List<Node> nodes() {
        return nodes;
    }

    /** Returns those of the nodes that are elements. */
    public List<Element> elements() {
        return nodes.stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
    }

    /** Compares the nodes in order, and the attributes in any order, as elements are compared. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rest that && nodes.equals(that.nodes) && tag().equals(that.tag());
    }

    @Override
    public int hashCode() {
        return 31 * nodes.hashCode() + tag().hashCode();
    }

    @Override
    public String toString() {
        return "Rest[attributes=" + attributes + ", nodes=" + nodes + "]";
    }

    private Element tag() {
        return Element.of("rest", attributes, List.of());
    }
}
