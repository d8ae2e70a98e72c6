package dev.brine.xml.parser;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.tape.ContentWalk;
import java.util.Arrays;
import java.util.List;

/** Turns a view into an immutable tree, without recursion. */
final class TreeMaker {
    /** The finished content of all open elements, outermost first. */
    private Node[] nodes = new Node[16];

    private int size;

    /** For each open element, where its content starts in {@code nodes}. */
    private int[] starts = new int[8];

    private int depth;

    private TreeMaker() {}

    static Element of(ElementView top, List<Namespace> namespaces) {
        List<Node> content = top.holdsOnlyText() ? textOf(top) : new TreeMaker().contentOf(top);
        return Element.of(top.name(), namespaces, attributesOf(top), content);
    }

    private List<Node> contentOf(ElementView top) {
        ContentWalk walk = top.walk();
        ElementView current = top;
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            if (step == ContentWalk.Step.LEAF) {
                add(walk.leaf());
            } else if (step == ContentWalk.Step.END) {
                add(element(current, take(starts[--depth])));
                current = current.parent().orElseThrow();
            } else {
                ElementView child = current.childAt(walk);
                if (child.holdsOnlyText()) {
                    add(element(child, textOf(child)));
                } else {
                    open();
                    walk.descend();
                    current = child;
                }
            }
        }
        return take(0);
    }

    private static Element element(ElementView view, List<Node> content) {
        return Element.of(view.name(), view.namespaces(), attributesOf(view), content);
    }

    private static List<Node> textOf(ElementView view) {
        String text = view.text();
        return text.isEmpty() ? List.of() : List.of(Text.of(text));
    }

    private static List<Attribute> attributesOf(ElementView view) {
        int count = view.attributeCount();
        if (count <= 1) {
            return count == 0 ? List.of() : List.of(attribute(view, 0));
        }
        Attribute[] attributes = new Attribute[count];
        for (int i = 0; i < count; i++) {
            attributes[i] = attribute(view, i);
        }
        return List.of(attributes);
    }

    private static Attribute attribute(ElementView view, int index) {
        return Attribute.of(view.attributeName(index), view.attributeValue(index));
    }

    private void open() {
        if (depth == starts.length) {
            starts = Arrays.copyOf(starts, 2 * depth);
        }
        starts[depth++] = size;
    }

    private void add(Node node) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
        }
        nodes[size++] = node;
    }

    private List<Node> take(int start) {
        List<Node> content = List.of(Arrays.copyOfRange(nodes, start, size));
        size = start;
        return content;
    }
}
