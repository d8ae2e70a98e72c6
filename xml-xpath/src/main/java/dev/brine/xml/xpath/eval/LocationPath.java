package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** Steps from the nodes of some expression. */
public final class LocationPath extends Expr {
    private final Expr start;
    private final LocationStep[] steps;

    /** How many steps at the start lead upwards, as in {@code ../../item/@id}, if others follow them. */
    private final int climb;

    private final int slot;

    /** Where the last climb ended, and what the other steps selected from there. Siblings all ask the same. */
    private record LastClimb(long top, NodeSet selected) {}

    private LocationPath(Expr start, List<LocationStep> steps, int slot) {
        super(ValueType.NODES, start.needs, Condition.partsOf(start, conditionsOf(steps)));
        this.start = start;
        this.steps = steps.toArray(new LocationStep[0]);
        int upwards = 0;
        while (upwards < steps.size() && leadsUp(steps.get(upwards))) {
            upwards++;
        }
        this.climb = start == PathStart.CONTEXT && upwards < steps.size() ? upwards : 0;
        this.slot = slot;
    }

    /** Returns the quickest expression that selects what these steps do. */
    public static Expr of(Expr start, List<LocationStep> written, IntSupplier slots) {
        List<LocationStep> steps = new ArrayList<>();
        for (LocationStep step : written) {
            if (!steps.isEmpty() && isBare(steps.get(steps.size() - 1), Axis.DESCENDANT_OR_SELF)) {
                steps.addAll(afterDoubleSlash(steps.remove(steps.size() - 1), step, slots));
            } else if (!isBare(step, Axis.SELF)) {
                steps.add(step);
            }
        }
        if (steps.isEmpty()) {
            return start;
        }
        LocationStep first = steps.get(0);
        boolean isOneAttribute = steps.size() == 1
                && first.axis == Axis.ATTRIBUTE
                && first.test.kind() == NodeTest.Kind.NAME
                && first.conditions.isEmpty();
        return start == PathStart.CONTEXT && isOneAttribute
                ? new OwnAttribute(first.test)
                : new LocationPath(start, steps, slots.getAsInt());
    }

    @Override
    public NodeSet nodes(Focus focus) {
        NodeSet nodes = start.nodes(focus);
        Evaluation run = focus.run.in(nodes.index);
        nodes = follow(run, nodes, 0, climb);
        if (climb == 0 || nodes.size() != 1) {
            return follow(run, nodes, climb, steps.length);
        }
        NodeSet selected = run.slots[slot] instanceof LastClimb last && last.top == nodes.get(0)
                ? last.selected.summarised()
                : follow(run, nodes, climb, steps.length);
        run.slots[slot] = new LastClimb(nodes.get(0), selected);
        return selected;
    }

    @Override
    public boolean test(Focus focus) {
        if (climb > 0 && steps.length > climb + 1) {
            return !nodes(focus).isEmpty();
        }
        NodeSet nodes = start.nodes(focus);
        Evaluation run = focus.run.in(nodes.index);
        nodes = follow(run, nodes, 0, steps.length - 1);
        for (int i = 0; i < nodes.size(); i++) {
            if (!steps[steps.length - 1].select(run, nodes.get(i), 1).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** Returns steps that select what {@code //step} does, without first gathering every node. */
    private static List<LocationStep> afterDoubleSlash(LocationStep everyNode, LocationStep step, IntSupplier slots) {
        if (step.axis == Axis.ATTRIBUTE || step.axis == Axis.NAMESPACE) {
            return List.of(bare(Axis.DESCENDANT_OR_SELF, NodeTest.ANY_NAME, slots), step);
        } else if (step.axis != Axis.CHILD) {
            return List.of(everyNode, step);
        }
        // Positions count among the children of each parent, so such a step starts from the parents that have any.
        return step.isPositional()
                ? List.of(bare(Axis.DESCENDANT, step.test, slots), bare(Axis.PARENT, NodeTest.ANY_NODE, slots), step)
                : List.of(step.on(Axis.DESCENDANT));
    }

    private static List<Condition> conditionsOf(List<LocationStep> steps) {
        List<Condition> conditions = new ArrayList<>();
        steps.forEach(step -> conditions.addAll(step.conditions));
        return conditions;
    }

    private static LocationStep bare(Axis axis, NodeTest test, IntSupplier slots) {
        return new LocationStep(axis, test, List.of(), slots.getAsInt());
    }

    private static boolean isBare(LocationStep step, Axis axis) {
        return step.axis == axis && step.test.kind() == NodeTest.Kind.NODE && step.conditions.isEmpty();
    }

    private static boolean leadsUp(LocationStep step) {
        return step.axis == Axis.PARENT || step.axis == Axis.ANCESTOR;
    }

    private NodeSet follow(Evaluation run, NodeSet from, int first, int end) {
        NodeSet nodes = from;
        for (int i = first; i < end && !nodes.isEmpty(); i++) {
            nodes = steps[i].select(run, nodes);
        }
        return nodes;
    }
}
