package dev.brine.xml.xpath.eval;

import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.Arrays;

/**
 * All the nodes of a document that pass a step's test and its filters, arranged so that those on the step's axis from any
 * node are found by a search, with no walk.
 */
final class Shortlist {
    private static final int[] NO_NODES = {};

    private final Axis axis;
    private final NodeIndex index;
    private final NodeSet nodes;

    /** For the axes of children and siblings: each node as {@link #familyKey}, in rising order. */
    private final long[] families;

    /** The nodes in the order of {@link #families}. Only a stretch with one parent is in document order. */
    private final NodeSet byFamily;

    /** For the axes that meet ancestors: for every node, its nearest ancestor on the list, or -1. */
    private final int[] nearest;

    Shortlist(Axis axis, NodeSet nodes) {
        this.axis = axis;
        this.index = nodes.index;
        this.nodes = nodes;
        boolean isOfFamily = axis == Axis.CHILD || axis == Axis.FOLLOWING_SIBLING || axis == Axis.PRECEDING_SIBLING;
        this.families = new long[isOfFamily ? nodes.size() : 0];
        Arrays.setAll(families, i -> familyKey(Handles.parent(index, nodes.get(i)), Handles.number(nodes.get(i))));
        Arrays.sort(families);
        long[] handles = new long[families.length];
        Arrays.setAll(handles, i -> Handles.of((int) families[i]));
        this.byFamily = NodeSet.of(index, handles, handles.length);
        this.nearest = axis.isReverse() && !isOfFamily ? nearestAncestors(nodes) : NO_NODES;
    }

    /**
     * Returns the nodes on the axis from a node of the tree. It may leave out all but the {@code wanted} nearest, or if
     * {@code farthestOnly}, all but the farthest.
     */
    NodeSet from(int node, int wanted, boolean farthestOnly) {
        int parent = index.parent(node);
        return switch (axis) {
            case CHILD -> children(node, node, index.size());
            case FOLLOWING_SIBLING -> children(parent, node + 1, index.size());
            case PRECEDING_SIBLING -> children(parent, 0, node);
            case DESCENDANT -> between(node + 1, index.end(node));
            case DESCENDANT_OR_SELF -> between(node, index.end(node));
            case FOLLOWING -> following(index.end(node));
            case PRECEDING -> preceding(node, wanted, farthestOnly);
            case ANCESTOR -> upwards(nearest[node], wanted);
            case ANCESTOR_OR_SELF -> upwards(between(node, node + 1).isEmpty() ? nearest[node] : node, wanted);
            default -> throw new IllegalStateException("the axis " + axis + " is short");
        };
    }

    NodeSet following(int first) {
        return between(first, index.size());
    }

    private static long familyKey(int parent, int node) {
        return Handles.of(parent) + node;
    }

    private static int[] nearestAncestors(NodeSet listed) {
        NodeIndex index = listed.index;
        boolean[] isListed = new boolean[index.size()];
        for (int i = 0; i < listed.size(); i++) {
            isListed[Handles.number(listed.get(i))] = true;
        }
        int[] nearest = new int[index.size()];
        nearest[0] = -1;
        for (int node = 1; node < nearest.length; node++) {
            int parent = index.parent(node);
            nearest[node] = isListed[parent] ? parent : nearest[parent];
        }
        return nearest;
    }

    private NodeSet between(int first, int end) {
        return nodes.slice(nodes.countBefore(Handles.of(first)), nodes.countBefore(Handles.of(end)));
    }

    private NodeSet children(int parent, int first, int end) {
        return byFamily.slice(familiesBefore(familyKey(parent, first)), familiesBefore(familyKey(parent, end)));
    }

    private int familiesBefore(long key) {
        int found = Arrays.binarySearch(families, key);
        return found >= 0 ? found : -found - 1;
    }

    private NodeSet preceding(int node, int wanted, boolean farthestOnly) {
        NodeSet earlier = between(0, node);
        if (nearest[node] < 0) {
            return earlier;
        }
        NodeSetBuilder found = new NodeSetBuilder(index);
        int left = farthestOnly ? 1 : wanted;
        for (int i = 0; i < earlier.size() && left > 0; i++) {
            long each = earlier.get(farthestOnly ? i : earlier.size() - 1 - i);
            boolean isAncestor = index.end(Handles.number(each)) > node;
            if (!isAncestor) {
                found.add(each);
                left--;
            }
        }
        return found.build();
    }

    private NodeSet upwards(int first, int wanted) {
        NodeSetBuilder found = new NodeSetBuilder(index);
        for (int node = first, left = wanted; node >= 0 && left > 0; node = nearest[node], left--) {
            found.add(Handles.of(node));
        }
        return found.build();
    }
}
