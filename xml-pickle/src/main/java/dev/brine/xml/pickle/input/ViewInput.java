package dev.brine.xml.pickle.input;

import dev.brine.xml.Element;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.NodeView;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of a parsed document. */
final class ViewInput extends InputElement {
    private final ElementView view;
    private final @Nullable ViewInput parent;
    private final int depth;

    ViewInput(ElementView view, @Nullable ViewInput parent, int depth) {
        this.view = view;
        this.parent = parent;
        this.depth = depth;
    }

    @Override
    public Name name() {
        return view.name();
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public int attributeCount() {
        return view.attributeCount();
    }

    @Override
    public Name attributeName(int index) {
        return view.attributeName(index);
    }

    @Override
    public String attributeValue(int index) {
        return view.attributeValue(index);
    }

    @Override
    public @Nullable InputElement parent() {
        return parent != null
                ? parent
                : view.parent()
                        .map(above -> new ViewInput(above, null, depth - 1))
                        .orElse(null);
    }

    @Override
    public @Nullable InputElement firstChild() {
        Iterator<ElementView> children = view.children().iterator();
        return children.hasNext() ? new ViewInput(children.next(), this, depth + 1) : null;
    }

    @Override
    public @Nullable InputElement nextSibling() {
        ElementView next = view.nextSibling().orElse(null);
        return next == null ? null : new ViewInput(next, parent, depth);
    }

    @Override
    public boolean hasChildren() {
        return view.hasChildren();
    }

    @Override
    public List<InputNode> nodes() {
        List<InputNode> nodes = new ArrayList<>();
        for (NodeView node : view.contents()) {
            nodes.add(
                    node instanceof ElementView child
                            ? new ViewInput(child, this, depth + 1)
                            : new InputNode.Leaf(node.toNode(), node));
        }
        return nodes;
    }

    @Override
    public boolean hasText() {
        return view.hasText();
    }

    @Override
    public String ownText() {
        return view.ownText();
    }

    @Override
    public boolean mayHoldEntityRefs() {
        return view.document().hasEntityRefs();
    }

    @Override
    public String path() {
        return view.path();
    }

    @Override
    public Location location(int attribute) {
        return attribute == NO_ATTRIBUTE
                ? view.location()
                : view.attribute(attributeName(attribute)).orElseThrow().location();
    }

    @Override
    public long order() {
        return view.location().offset();
    }

    @Override
    public @Nullable String sourceName() {
        return view.document().sourceName().orElse(null);
    }

    @Override
    public Optional<String> namespaceOf(String prefix) {
        return view.namespaceOf(prefix);
    }

    @Override
    public long maxDigits() {
        return view.document().limit(Limit.NUMBER_DIGITS);
    }

    @Override
    List<Namespace> declarations() {
        return view.namespaces();
    }

    @Override
    Element toBareElement() {
        return view.toBareElement();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewInput that && view.equals(that.view);
    }

    @Override
    public int hashCode() {
        return view.hashCode();
    }
}
