package dev.brine.xml.xpath.eval;

import dev.brine.xml.parser.NodeIndex;
import dev.brine.xml.xpath.value.Handles;
import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.NodeSetBuilder;
import java.util.Arrays;

/** Thins out the nodes that a step starts from, where the axis from one holds all that the axis from another does. */
final class Starts {
    private Starts() {}

    /** Returns some of the nodes, from which the axis reaches the same nodes as from all. There must be at least one. */
    static NodeSet fewest(Axis axis, NodeSet nodes) {
        return switch (axis) {
            case DESCENDANT, DESCENDANT_OR_SELF -> outermost(nodes);
            case FOLLOWING -> firstToEnd(nodes);
            case PRECEDING -> nodes.slice(nodes.size() - 1, nodes.size());
            case PARENT, FOLLOWING_SIBLING, PRECEDING_SIBLING -> oneForEachParent(axis, nodes);
            default -> nodes;
        };
    }

    private static NodeSet outermost(NodeSet nodes) {
        NodeSetBuilder kept = new NodeSetBuilder(nodes.index);
        int covered = 0;
        for (int i = 0; i < nodes.size(); i++) {
            long node = nodes.get(i);
            if (!Handles.isInTree(node)) {
                kept.add(node);
            } else if (Handles.number(node) >= covered) {
                kept.add(node);
                covered = Handles.after(nodes.index, node);
            }
        }
        return kept.build();
    }

    private static NodeSet firstToEnd(NodeSet nodes) {
        int first = 0;
        for (int i = 1; i < nodes.size(); i++) {
            if (Handles.after(nodes.index, nodes.get(i)) < Handles.after(nodes.index, nodes.get(first))) {
                first = i;
            }
        }
        return nodes.slice(first, first + 1);
    }

    private static NodeSet oneForEachParent(Axis axis, NodeSet nodes) {
        NodeIndex index = nodes.index;
        NodeSetBuilder kept = new NodeSetBuilder(index);
        // The parents that were met and that hold the current node. They nest, so its own parent can only be the last.
        int[] open = new int[8];
        int depth = 0;
        for (int i = 0; i < nodes.size(); i++) {
            long node = nodes.get(axis == Axis.PRECEDING_SIBLING ? nodes.size() - 1 - i : i);
            int parent = Handles.parent(index, node);
            if (parent < 0 || (axis != Axis.PARENT && !Handles.isInTree(node))) {
                continue;
            }
            while (depth > 0 && (open[depth - 1] > parent || index.end(open[depth - 1]) <= parent)) {
                depth--;
            }
            if (depth == 0 || open[depth - 1] != parent) {
                open = depth < open.length ? open : Arrays.copyOf(open, 2 * depth);
                open[depth++] = parent;
                kept.add(node);
            }
        }
        return kept.build();
    }
}
