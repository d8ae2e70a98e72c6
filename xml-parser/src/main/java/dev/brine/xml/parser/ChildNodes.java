package dev.brine.xml.parser;

import dev.brine.xml.Text;
import dev.brine.xml.parser.tape.NodeRows;
import java.util.Arrays;
import java.util.List;

/** Pairs the children that a {@link NodeIndex} gives a node with the parts of its contents. Text may have several. */
final class ChildNodes {
    private final List<NodeView> parts;
    private final int[] nodes;
    private final int[] firstParts;
    private final int count;

    ChildNodes(NodeRows rows, int parent, List<NodeView> parts) {
        this.parts = parts;
        this.nodes = new int[parts.size()];
        this.firstParts = new int[parts.size()];
        int found = 0;
        int part = 0;
        for (int node = parent + 1; node < rows.end(parent); node = rows.end(node)) {
            boolean isText = rows.kinds[node] >= NodeRows.PLAIN_TEXT;
            // Empty CDATA sections that stand alone belong to no node.
            part = isText ? part : afterText(part);
            nodes[found] = node;
            firstParts[found++] = part;
            part = isText ? afterText(part) : part + 1;
        }
        this.count = found;
    }

    NodeView view(int node) {
        int first = firstParts[Arrays.binarySearch(nodes, 0, count, node)];
        int end = afterText(first);
        if (end == first || (end == first + 1 && parts.get(first) instanceof TextView)) {
            return parts.get(first);
        }
        StringBuilder text = new StringBuilder();
        for (NodeView part : parts.subList(first, end)) {
            if (part instanceof EntityRefView reference) {
                LeafView.Place place = reference.place;
                throw place.document().unresolvedInContent(reference.name(), reference.location(), place.path());
            }
            text.append(((TextView) part).value());
        }
        LeafView.Place from = ((TextView) parts.get(first)).place;
        int to = ((TextView) parts.get(end - 1)).place.end();
        return new TextView(
                new LeafView.Place(from.document(), from.parent(), first, from.start(), to), Text.of(text.toString()));
    }

    /** Returns the node that a part belongs to, or -1. */
    int nodeOf(int part) {
        int found = Arrays.binarySearch(firstParts, 0, count, part);
        if (found >= 0) {
            return nodes[found];
        }
        int before = -found - 2;
        return before >= 0 && isText(firstParts[before]) ? nodes[before] : -1;
    }

    private int afterText(int from) {
        int part = from;
        while (part < parts.size() && isText(part)) {
            part++;
        }
        return part;
    }

    private boolean isText(int part) {
        return parts.get(part) instanceof TextView || parts.get(part) instanceof EntityRefView;
    }
}
