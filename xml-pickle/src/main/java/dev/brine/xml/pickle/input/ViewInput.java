package dev.brine.xml.pickle.input;

import dev.brine.xml.Element;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.NodeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element of a parsed document. */
final class ViewInput extends InputElement {
    private final ElementCursor cursor;
    private final @Nullable ViewInput parent;
    private final int depth;

    ViewInput(ElementCursor cursor, @Nullable ViewInput parent, int depth) {
        this.cursor = cursor;
        this.parent = parent;
        this.depth = depth;
    }

    @Override
    public Name name() {
        return cursor.name();
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public int attributeCount() {
        return cursor.attributeCount();
    }

    @Override
    public Name attributeName(int index) {
        return cursor.attributeName(index);
    }

    @Override
    public String attributeValue(int index) {
        return cursor.attributeValue(index);
    }

    @Override
    public @Nullable InputElement parent() {
        return parent != null
                ? parent
                : cursor.view()
                        .parent()
                        .map(above -> new ViewInput(above.cursor(), null, depth - 1))
                        .orElse(null);
    }

    @Override
    public @Nullable InputElement firstChild() {
        ElementCursor child = cursor.firstChild();
        return child == null ? null : new ViewInput(child, this, depth + 1);
    }

    @Override
    public @Nullable InputElement nextSibling() {
        ElementCursor next = cursor.view().cursor();
        return next.toNextSibling() ? new ViewInput(next, parent, depth) : null;
    }

    @Override
    public @Nullable InputElement advance() {
        forgetLookups();
        return cursor.toNextSibling() ? this : null;
    }

    @Override
    public int copyPlain(int attribute, byte[] into) {
        return attribute == NO_ATTRIBUTE ? cursor.copyPlainText(into) : cursor.copyPlainValue(attribute, into);
    }

    @Override
    public boolean hasChildren() {
        return cursor.hasChildren();
    }

    @Override
    public List<InputNode> nodes() {
        List<InputNode> nodes = new ArrayList<>();
        for (NodeView node : cursor.view().contents()) {
            nodes.add(
                    node instanceof ElementView child
                            ? new ViewInput(child.cursor(), this, depth + 1)
                            : new InputNode.Leaf(node.toNode(), node));
        }
        return nodes;
    }

    @Override
    public boolean hasText() {
        return cursor.view().hasText();
    }

    @Override
    public String ownText() {
        return cursor.ownText();
    }

    @Override
    public boolean mayHoldEntityRefs() {
        return cursor.view().document().hasEntityRefs();
    }

    @Override
    public String path() {
        return cursor.view().path();
    }

    @Override
    public Location location(int attribute) {
        return attribute == NO_ATTRIBUTE
                ? cursor.view().location()
                : cursor.view()
                        .attribute(attributeName(attribute))
                        .orElseThrow()
                        .location();
    }

    @Override
    public long order() {
        return cursor.view().location().offset();
    }

    @Override
    public @Nullable String sourceName() {
        return cursor.view().document().sourceName().orElse(null);
    }

    @Override
    public Optional<String> namespaceOf(String prefix) {
        return cursor.view().namespaceOf(prefix);
    }

    @Override
    public long maxDigits() {
        return cursor.view().document().limit(Limit.NUMBER_DIGITS);
    }

    @Override
    List<Namespace> declarations() {
        return cursor.view().namespaces();
    }

    @Override
    Element toBareElement() {
        return cursor.view().toBareElement();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ViewInput that && cursor.view().equals(that.cursor.view());
    }

    @Override
    public int hashCode() {
        return cursor.view().hashCode();
    }
}
