package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An axis, a test and predicates.
 *
 * <p>A step walks its axis. But once its walks in one run have passed the whole document twice over, they must be
 * overlapping, as for {@code //p[preceding::h1]}. It then makes a {@link Shortlist}, which keeps the run near linear.
 */
public final class LocationStep {
    private static final Condition[] NO_CONDITIONS = {};

    final Axis axis;
    final NodeTest test;
    final List<Condition> conditions;

    /** The predicates before the first positional one. Their verdict on a node is the same wherever the step starts. */
    private final Condition[] filters;

    /** The first positional predicate, and all after it. */
    private final Condition[] counting;

    private final int slot;

    /** What a step keeps during a run. */
    private static final class Effort {
        long work;

        @Nullable
        Shortlist shortlist;
    }

    public LocationStep(Axis axis, NodeTest test, List<Condition> conditions, int slot) {
        int plain = 0;
        while (plain < conditions.size() && !conditions.get(plain).isPositional()) {
            plain++;
        }
        this.axis = axis;
        this.test = test;
        this.conditions = List.copyOf(conditions);
        this.filters = conditions.subList(0, plain).toArray(NO_CONDITIONS);
        this.counting = conditions.subList(plain, conditions.size()).toArray(NO_CONDITIONS);
        this.slot = slot;
    }

    boolean isPositional() {
        return counting.length > 0;
    }

    /** Returns this step on another axis. It must not be positional. */
    LocationStep on(Axis other) {
        return new LocationStep(other, test, conditions, slot);
    }

    NodeSet select(Evaluation run, NodeSet from) {
        if (from.size() <= 1) {
            return from.isEmpty() ? from : select(run, from.get(0), Condition.ALL);
        }
        NodeSetBuilder found = new NodeSetBuilder(run.index);
        NodeSet starts = isPositional() ? from : Starts.fewest(axis, from);
        boolean climbs = axis == Axis.ANCESTOR || axis == Axis.ANCESTOR_OR_SELF;
        if (isPositional() || (!climbs && shortlist(run) != null)) {
            for (int i = 0; i < starts.size(); i++) {
                found.addAll(select(run, starts.get(i), Condition.ALL));
            }
        } else {
            AxisWalk walk = new AxisWalk(run, test, filters, found, Condition.ALL);
            for (int i = 0; i < starts.size(); i++) {
                // An ancestor that comes before the previous start is its ancestor too, and has been met.
                walk.along(axis, starts.get(i), i == 0 ? 0 : Handles.number(starts.get(i - 1)));
            }
            effort(run).work += walk.work;
        }
        return found.build();
    }

    /** Returns the nodes from one start. Unless the step is positional, it may leave out all but the wanted nearest. */
    NodeSet select(Evaluation run, long start, int wanted) {
        NodeSet nodes = beforeCounting(run, start, isPositional() ? counting[0].reach(run) : wanted);
        for (Condition condition : counting) {
            nodes = condition.filter(run, nodes, axis.isReverse());
        }
        return nodes;
    }

    private NodeSet beforeCounting(Evaluation run, long start, int wanted) {
        Shortlist shortlist = shortlist(run);
        if (shortlist != null) {
            int node = Handles.number(start);
            if (Handles.isInTree(start) || axis == Axis.PRECEDING) {
                return shortlist.from(node, wanted, isPositional() && counting[0].isLast());
            } else if (axis == Axis.FOLLOWING) {
                return shortlist.following(node + 1);
            }
        }
        return walk(run, axis, start, wanted);
    }

    private NodeSet walk(Evaluation run, Axis along, long start, int wanted) {
        NodeSetBuilder found = new NodeSetBuilder(run.index);
        AxisWalk walk = new AxisWalk(run, test, filters, found, wanted);
        walk.along(along, start, 0);
        effort(run).work += walk.work;
        return found.build();
    }

    private @Nullable Shortlist shortlist(Evaluation run) {
        Effort effort = effort(run);
        if (effort.shortlist == null && effort.work > 2L * run.index.size() && axis.isLong()) {
            effort.shortlist = new Shortlist(axis, walk(run, Axis.DESCENDANT_OR_SELF, Handles.of(0), Condition.ALL));
        }
        return effort.shortlist;
    }

    private Effort effort(Evaluation run) {
        if (run.slots[slot] instanceof Effort known) {
            return known;
        }
        Effort effort = new Effort();
        run.slots[slot] = effort;
        return effort;
    }
}
