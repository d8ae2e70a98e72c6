package dev.brine.xml.xpath.eval;

import dev.brine.xml.Name;
import dev.brine.xml.parser.NamespaceView;
import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.List;

/** Goes along an axis, nearest node first, and gathers the nodes that pass a test and some conditions. */
final class AxisWalk {
    private final Evaluation run;
    private final NodeIndex index;
    private final NodeTest test;
    private final Condition[] conditions;
    private final Focus focus;
    private final NodeSetBuilder found;
    private int wanted;

    /** How many nodes the walk has looked at. */
    long work;

    /** The conditions must not be positional. The walk ends once it has the number of nodes that is wanted. */
    AxisWalk(Evaluation run, NodeTest test, Condition[] conditions, NodeSetBuilder found, int wanted) {
        this.run = run;
        this.index = run.index;
        this.test = test;
        this.conditions = conditions;
        this.focus = new Focus(run, 0);
        this.found = found;
        this.wanted = wanted;
    }

    /** Walks from a node. On the way up, it stops before any ancestor whose number is less than {@code highest}. */
    void along(Axis axis, long from, int highest) {
        int node = Handles.number(from);
        if (axis == Axis.SELF || axis == Axis.DESCENDANT_OR_SELF || axis == Axis.ANCESTOR_OR_SELF) {
            self(from);
        }
        switch (axis) {
            case ANCESTOR, ANCESTOR_OR_SELF -> upwards(Handles.parent(index, from), highest);
            case PARENT -> {
                int parent = Handles.parent(index, from);
                upwards(parent, Math.max(parent, 0));
            }
            case FOLLOWING -> stretch(Handles.after(index, from), index.size());
            case PRECEDING -> preceding(node);
            default -> {
                if (Handles.isInTree(from)) {
                    fromTree(axis, node);
                }
            }
        }
    }

    /** Walks the axes that are empty for an attribute or a namespace. */
    private void fromTree(Axis axis, int node) {
        switch (axis) {
            case CHILD -> siblings(node + 1, index.end(node));
            case DESCENDANT, DESCENDANT_OR_SELF -> stretch(node + 1, index.end(node));
            case FOLLOWING_SIBLING -> siblings(index.end(node), node == 0 ? 0 : index.end(index.parent(node)));
            case PRECEDING_SIBLING -> precedingSiblings(node);
            case ATTRIBUTE -> attributes(node);
            case NAMESPACE -> namespaces(node);
            default -> {}
        }
    }

    private void self(long node) {
        if (Handles.isInTree(node)) {
            visit(Handles.number(node));
        } else if (test.kind() == NodeTest.Kind.NODE) {
            offer(node);
        }
    }

    private void upwards(int first, int highest) {
        for (int node = first; node >= highest && wanted > 0; node = index.parent(node)) {
            visit(node);
        }
    }

    private void stretch(int from, int to) {
        if (test.kind() == NodeTest.Kind.NAME) {
            stretchByName(from, to, test.name(run));
        } else {
            for (int node = from; node < to && wanted > 0; node++) {
                visit(node);
            }
        }
    }

    /** The loop of {@code //name}, in which most queries spend their time. */
    private void stretchByName(int from, int to, Name wantedName) {
        int node = from;
        for (; node < to && wanted > 0; node++) {
            if (wantedName.equals(index.name(node))) {
                offer(Handles.of(node));
            }
        }
        work += node - from;
    }

    private void siblings(int first, int end) {
        for (int node = first; node < end && wanted > 0; node = index.end(node)) {
            visit(node);
        }
    }

    private void preceding(int from) {
        for (int node = from - 1; node > 0 && wanted > 0; node--) {
            if (index.end(node) <= from) {
                visit(node);
            } else {
                work++;
            }
        }
    }

    private void precedingSiblings(int from) {
        int parent = index.parent(from);
        // The node before a sibling is the previous sibling, or the last of its descendants.
        for (int node = from - 1; node > parent && wanted > 0; node--) {
            for (; index.parent(node) != parent; work++) {
                node = index.parent(node);
            }
            visit(node);
        }
    }

    private void attributes(int element) {
        for (int i = 0, count = index.attributeCount(element); i < count && wanted > 0; i++) {
            Name name = index.attributeName(element, i);
            if (test.matches(run, name) && !NodeTest.isDeclaration(name)) {
                offer(Handles.attribute(element, i));
            }
        }
    }

    private void namespaces(int element) {
        List<NamespaceView> namespaces = Handles.namespaces(index, element);
        for (int i = 0; i < namespaces.size() && wanted > 0; i++) {
            if (test.matches(run, Name.of("", namespaces.get(i).prefix()))) {
                offer(Handles.namespace(element, i));
            }
        }
    }

    private void visit(int node) {
        work++;
        if (test.matches(run, node)) {
            offer(Handles.of(node));
        }
    }

    private void offer(long node) {
        focus.node = node;
        for (Condition condition : conditions) {
            if (!condition.holds(focus)) {
                return;
            }
        }
        found.add(node);
        wanted--;
    }
}
