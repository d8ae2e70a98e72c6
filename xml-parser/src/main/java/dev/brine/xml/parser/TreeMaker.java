package dev.brine.xml.parser;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Indents;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.tape.ContentWalk;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns a view into an immutable tree, with no view for the elements below it. It reads the tape directly, by recursion.
 * Content that lies deep or refers to entities is left to a {@link ContentWalk}, which needs no stack.
 */
final class TreeMaker {
    private static final int DEPTH_ON_STACK = 24;

    private final ElementView top;
    private final Tape tape;
    private final int[] ints;
    private final Name[] names;

    private TreeMaker(ElementView top) {
        this.top = top;
        this.tape = top.document().tape;
        this.ints = tape.ints;
        this.names = top.document().names;
    }

    static Element of(ElementView top, List<Namespace> namespaces) {
        TreeMaker maker = new TreeMaker(top);
        List<Attribute> attributes = maker.attributesOf(top.entry, top.segment);
        return Element.of(top.name(), namespaces, attributes, maker.contentOf(top.entry, top.segment, 0));
    }

    private List<Node> contentOf(int entry, Segment segment, int depth) {
        return Tape.content(ints, entry) == ints[entry + Tape.NEXT]
                ? textOf(entry, segment)
                : nodesOf(entry, segment, depth);
    }

    private List<Node> nodesOf(int parent, Segment segment, int depth) {
        int entries = depth < DEPTH_ON_STACK ? tape.countPlainEntries(parent) : -1;
        if (entries < 0) {
            return walk(parent, segment);
        }
        // There is room for text around each entry, which indented content fills exactly. A new array is quicker than
        // one that is used again, since the collector need not note what is stored in it.
        Node[] nodes = new Node[2 * entries + 1];
        byte[] bytes = segment.bytes;
        int size = 0;
        int position = ints[parent + Tape.CONTENT_START];
        int end = ints[parent + Tape.NEXT];
        for (int entry = Tape.content(ints, parent); ; ) {
            if (bytes[position] != '<') {
                nodes[size++] = textBefore(entry, parent, segment, position);
            }
            if (entry == end) {
                return listOf(nodes, size);
            } else if (ints[entry] >= 0) {
                nodes[size++] = element(entry, segment, contentOf(entry, segment, depth + 1));
                position = tape.elementEnd(entry, bytes);
                entry = ints[entry + Tape.NEXT];
            } else {
                nodes[size++] = ContentWalk.leafAt(tape, entry, parent, segment);
                position = ints[entry + Tape.END];
                entry += Tape.OTHER_SIZE;
            }
        }
    }

    private Text textBefore(int entry, int parent, Segment segment, int from) {
        Text indent = Indents.beforeTag(segment.bytes, from, segment.isDocument);
        if (indent != null) {
            return indent;
        }
        int to = tape.endOfGap(entry, parent, segment.bytes);
        return Text.of(tape.textInside(parent, segment.bytes, from, to, segment.isDocument));
    }

    private List<Node> walk(int parent, Segment segment) {
        ContentWalk walk = new ContentWalk(tape, segment, parent);
        List<List<Node>> outer = new ArrayList<>();
        List<Node> nodes = new ArrayList<>(2);
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            if (step == ContentWalk.Step.LEAF) {
                nodes.add(walk.leaf());
            } else if (step == ContentWalk.Step.END) {
                Element element = element(walk.element(), walk.segment(), nodes);
                nodes = outer.remove(outer.size() - 1);
                nodes.add(element);
            } else {
                outer.add(nodes);
                nodes = new ArrayList<>(2);
                walk.descend();
            }
        }
        return nodes;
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
        return count == 1 ? List.of(first) : moreAttributes(first, count, entry, segment);
    }

    private List<Attribute> moreAttributes(Attribute first, int count, int entry, Segment segment) {
        Attribute[] all = new Attribute[count];
        all[0] = first;
        for (int i = 1; i < count; i++) {
            all[i] = attribute(entry, i, segment);
        }
        return listOf(all, count);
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

    /** The commonest lengths are spelled out, since {@code List.of} copies an array once more. */
    private static <T> List<T> listOf(T[] all, int size) {
        return switch (size) {
            case 1 -> List.of(all[0]);
            case 2 -> List.of(all[0], all[1]);
            case 3 -> List.of(all[0], all[1], all[2]);
            case 4 -> List.of(all[0], all[1], all[2], all[3]);
            case 5 -> List.of(all[0], all[1], all[2], all[3], all[4]);
            default -> List.of(size == all.length ? all : Arrays.copyOf(all, size));
        };
    }
}
