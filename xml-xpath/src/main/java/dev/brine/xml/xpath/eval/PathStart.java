package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import java.util.List;

/** The one node where a location path starts. */
public final class PathStart extends Expr {
    public static final PathStart CONTEXT = new PathStart(NODE);
    public static final PathStart DOCUMENT = new PathStart(0);

    private PathStart(int needs) {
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
