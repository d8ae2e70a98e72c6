package dev.brine.xml.parser;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.tape.ContentWalk;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Turns a view into an immutable tree, without recursion, and with no view for the elements below it. */
final class TreeMaker {
    private final ElementView top;
    private final Tape tape;
    private final int[] ints;
    private final Name[] names;

    /** The finished content of all open elements, outermost first. */
    private Node[] nodes = new Node[16];

    private int size;

    /** For each open element, where its content starts in {@code nodes}. */
    private int[] starts = new int[8];

    private int depth;

    private TreeMaker(ElementView top) {
        this.top = top;
        this.tape = top.document().tape;
        this.ints = tape.ints;
        this.names = top.document().names;
    }

    static Element of(ElementView top, List<Namespace> namespaces) {
        TreeMaker maker = new TreeMaker(top);
        List<Node> content = top.holdsOnlyText() ? maker.textOf(top.entry, top.segment) : maker.content();
        return Element.of(top.name(), namespaces, maker.attributesOf(top.entry, top.segment), content);
    }

    private List<Node> content() {
        ContentWalk walk = top.walk();
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            int entry = walk.element();
            if (step == ContentWalk.Step.LEAF) {
                add(walk.leaf());
            } else if (step == ContentWalk.Step.END) {
                add(element(entry, walk.segment(), take(starts[--depth])));
            } else if (Tape.content(ints, entry) == ints[entry + Tape.NEXT]) {
                add(element(entry, walk.segment(), textOf(entry, walk.segment())));
            } else {
                open();
                walk.descend();
            }
        }
        return take(0);
    }

    private Element element(int entry, Segment segment, List<Node> content) {
        List<Namespace> declared = (ints[entry + Tape.COUNT] & Tape.NOTED) == 0
                ? List.of()
                : tape.note(entry, PrefixScope.class).declared();
        return Element.of(names[ints[entry]], declared, attributesOf(entry, segment), content);
    }

    private List<Node> textOf(int entry, Segment segment) {
        return ints[entry + Tape.CONTENT_START] == ints[entry + Tape.CONTENT_END]
                ? List.of()
                : List.of(Text.of(tape.onlyText(entry, segment.bytes, segment.isDocument)));
    }

    private List<Attribute> attributesOf(int entry, Segment segment) {
        int count = ints[entry + Tape.COUNT] & Tape.NUMBER;
        if (count == 0) {
            return List.of();
        }
        Attribute first = attribute(entry, 0, segment);
        if (count <= 2) {
            return count == 1 ? List.of(first) : List.of(first, attribute(entry, 1, segment));
        }
        Attribute[] attributes = new Attribute[count];
        attributes[0] = first;
        for (int i = 1; i < count; i++) {
            attributes[i] = attribute(entry, i, segment);
        }
        return List.of(attributes);
    }

    private Attribute attribute(int entry, int index, Segment segment) {
        int at = Tape.attribute(entry, index);
        String value = tape.value(at, segment.bytes, segment.isDocument);
        if (value == null) {
            throw unknownEntity(entry, index);
        }
        return Attribute.of(names[ints[at] & Tape.NUMBER], value);
    }

    private XmlException unknownEntity(int entry, int index) {
        ElementView element = Stream.concat(Stream.of(top), top.descendants())
                .filter(each -> each.entry == entry)
                .findFirst()
                .orElseThrow();
        return new AttributeView(element, index).unknownEntity();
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

    /** Short lists are spelled out, since {@code List.of} copies an array once more. */
    private List<Node> take(int start) {
        Node[] all = nodes;
        int end = size;
        size = start;
        return switch (end - start) {
            case 1 -> List.of(all[start]);
            case 2 -> List.of(all[start], all[start + 1]);
            case 3 -> List.of(all[start], all[start + 1], all[start + 2]);
            default -> List.of(Arrays.copyOfRange(all, start, end));
        };
    }
}
