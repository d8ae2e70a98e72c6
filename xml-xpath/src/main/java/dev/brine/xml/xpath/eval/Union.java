package dev.brine.xml.xpath.eval;

import dev.brine.xml.XmlException;
import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.List;

/** A run of {@code |}. */
public final class Union extends Expr {
    private final List<Expr> operands;
    private final QuerySpan span;

    public Union(List<Expr> operands, QuerySpan span) {
        super(ValueType.NODES, needsOf(operands), operands);
        this.operands = List.copyOf(operands);
        this.span = span;
    }

    @Override
    public NodeSet nodes(Focus focus) {
        NodeSet first = NodeSet.empty(focus.index);
        NodeSetBuilder all = null;
        for (Expr operand : operands) {
            NodeSet nodes = operand.nodes(focus);
            if (first.isEmpty()) {
                first = nodes;
            } else if (!nodes.isEmpty()) {
                if (nodes.index != first.index) {
                    throw span.error(XmlException.Kind.BINDING, "a union cannot join the nodes of two documents");
                } else if (all == null) {
                    all = new NodeSetBuilder(first.index);
                    all.addAll(first);
                }
                all.addAll(nodes);
            }
        }
        return all == null ? first : all.build();
    }
}
