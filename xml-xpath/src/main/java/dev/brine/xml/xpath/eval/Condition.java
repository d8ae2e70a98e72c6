package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import dev.brine.xml.xpath.value.Relation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A predicate. One that only names a range of positions, like {@code [last()]}, cuts it out without testing each node. */
public final class Condition {
    static final int ALL = Integer.MAX_VALUE;

    private final Expr expr;

    /** The predicate as {@code position() relation bound}, if it has that form and the bound is the same for all nodes. */
    private final @Nullable Expr bound;

    private final Relation relation;

    public Condition(Expr expr) {
        this.expr = expr;
        Expr other = expr;
        Relation found = Relation.EQUAL;
        if (expr instanceof Comparisons comparison && comparison.relations.length == 1) {
            if (FunctionCall.isOf(CoreFunction.POSITION, comparison.operands[0])) {
                other = comparison.operands[1];
                found = comparison.relations[0];
            } else if (FunctionCall.isOf(CoreFunction.POSITION, comparison.operands[1])) {
                other = comparison.operands[0];
                found = comparison.relations[0].mirrored();
            }
        }
        this.bound = (other.needs & ~Expr.SIZE) == 0 && found != Relation.UNEQUAL ? other : null;
        this.relation = found;
    }

    /** Returns an expression, and those of the predicates that follow it. */
    static List<Expr> partsOf(Expr source, List<Condition> conditions) {
        List<Expr> parts = new ArrayList<>(List.of(source));
        conditions.forEach(condition -> parts.add(condition.expr));
        return parts;
    }

    /** Tells whether the verdict on a node may depend on the nodes that are tested with it. */
    boolean isPositional() {
        return expr.type == ValueType.NUMBER || expr.type == ValueType.UNKNOWN || (expr.needs & ~Expr.NODE) != 0;
    }

    /** Tells whether just the last node passes. */
    boolean isLast() {
        return bound != null && relation == Relation.EQUAL && FunctionCall.isOf(CoreFunction.LAST, bound);
    }

    /** Returns how many nodes can matter, counted from the first. */
    int reach(Evaluation run) {
        return bound != null && bound.needs == 0 && bound.typeIn(run) == ValueType.NUMBER
                ? Math.max(0, lastPosition(bound.number(new Focus(run, 0))))
                : ALL;
    }

    boolean holds(Focus focus) {
        return expr.typeIn(focus.run) == ValueType.NUMBER ? expr.number(focus) == focus.position : expr.test(focus);
    }

    NodeSet filter(Evaluation run, NodeSet nodes, boolean isReverse) {
        int size = nodes.size();
        if (size == 0) {
            return nodes;
        }
        Focus focus = new Focus(run, 0);
        focus.size = size;
        if (bound != null && bound.typeIn(run) == ValueType.NUMBER) {
            double limit = bound.number(focus);
            int first = Math.max(1, firstPosition(limit));
            int last = Math.min(size, lastPosition(limit));
            if (first > last) {
                return NodeSet.empty(nodes.index);
            }
            return isReverse ? nodes.slice(size - last, size - first + 1) : nodes.slice(first - 1, last);
        }
        NodeSetBuilder passed = new NodeSetBuilder(nodes.index);
        for (int i = 0; i < size; i++) {
            focus.node = nodes.get(i);
            focus.position = isReverse ? size - i : i + 1;
            if (holds(focus)) {
                passed.add(nodes.get(i));
            }
        }
        return passed.build();
    }

    private int firstPosition(double limit) {
        return switch (relation) {
            case EQUAL, AT_LEAST -> (int) Math.ceil(limit);
            case GREATER -> (int) (Math.floor(limit) + 1);
            default -> 1;
        };
    }

    private int lastPosition(double limit) {
        return switch (relation) {
            case EQUAL, AT_MOST -> (int) Math.floor(limit);
            case LESS -> (int) (Math.ceil(limit) - 1);
            default -> Double.isNaN(limit) ? 0 : ALL;
        };
    }
}
