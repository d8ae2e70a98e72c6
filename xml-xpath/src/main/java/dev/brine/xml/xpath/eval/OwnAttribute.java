package dev.brine.xml.xpath.eval;

import dev.brine.xml.Name;
import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path {@code @name}. Most predicates hold one, so it gives its value without making a set. */
final class OwnAttribute extends Expr {
    private final NodeTest test;

    OwnAttribute(NodeTest test) {
        super(ValueType.NODES, NODE, List.of());
        this.test = test;
    }

    /** Returns null if there is no such attribute. */
    @Nullable
    String value(Focus focus) {
        int position = position(focus);
        return position < 0 ? null : focus.index.attributeValue(Handles.number(focus.node), position);
    }

    @Override
    public NodeSet nodes(Focus focus) {
        int position = position(focus);
        return position < 0
                ? NodeSet.empty(focus.index)
                : NodeSet.of(focus.index, Handles.attribute(Handles.number(focus.node), position));
    }

    @Override
    public String string(Focus focus) {
        String value = value(focus);
        return value == null ? "" : value;
    }

    @Override
    public boolean test(Focus focus) {
        return position(focus) >= 0;
    }

    private int position(Focus focus) {
        int element = Handles.number(focus.node);
        int count = Handles.isInTree(focus.node) ? focus.index.attributeCount(element) : 0;
        Name wanted = test.name(focus.run);
        for (int i = 0; i < count; i++) {
            if (wanted.equals(focus.index.attributeName(element, i))) {
                return NodeTest.isDeclaration(wanted) ? -1 : i;
            }
        }
        return -1;
    }
}
