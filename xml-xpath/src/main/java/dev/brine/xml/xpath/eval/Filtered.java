package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;
import java.util.List;

/** An expression with predicates, such as {@code (//a)[1]}. */
public final class Filtered extends Expr {
    private final Expr source;
    private final List<Condition> conditions;

    public Filtered(Expr source, List<Condition> conditions) {
        super(ValueType.NODES, source.needs, Condition.partsOf(source, conditions));
        this.source = source;
        this.conditions = List.copyOf(conditions);
    }

    @Override
    public NodeSet nodes(Focus focus) {
        NodeSet nodes = source.nodes(focus);
        Evaluation run = focus.run.in(nodes.index);
        for (Condition condition : conditions) {
            nodes = condition.filter(run, nodes, false);
        }
        return nodes;
    }
}
