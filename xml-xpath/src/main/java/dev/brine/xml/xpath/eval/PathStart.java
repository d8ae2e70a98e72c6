package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import java.util.List;

/** The one node where a location path starts. */
public final class Origin extends Expr {
    public static final Origin CONTEXT = new Origin(NODE);
    public static final Origin DOCUMENT = new Origin(0);

    private Origin(int needs) {
        super(ValueType.NODES, needs, List.of());
    }

    @Override
    public NodeSet nodes(Focus focus) {
        return NodeSet.of(focus.index, node(focus));
    }

    @Override
    public String string(Focus focus) {
        return Handles.value(focus.index, node(focus));
    }

    private long node(Focus focus) {
        return this == CONTEXT ? focus.node : Handles.of(0);
    }
}
