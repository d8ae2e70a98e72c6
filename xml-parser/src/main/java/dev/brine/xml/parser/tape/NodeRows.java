package dev.brine.xml.parser.tape;

import dev.brine.xml.Node;
import dev.brine.xml.parser.lex.Words;
import org.jspecify.annotations.Nullable;

/**
 * A row for each node of a document, in document order, with the text that the tape leaves out. Row 0 is the document.
 * One pass over the tape fills the rows, and decodes nothing. They do not change afterwards.
 */
public final class NodeRows {
    public static final byte DOCUMENT = 0;
    public static final byte ELEMENT = 1;
    public static final byte COMMENT = 2;
    public static final byte INSTRUCTION = 3;

    /** Text that runs from its start to the next {@code <}. */
    public static final byte PLAIN_TEXT = 4;

    /** Text that takes in a CDATA section or the edge of an entity. */
    public static final byte JOINED_TEXT = 5;

    private static final int EMPTY_CDATA = "<![CDATA[]]>".length();

    public final byte[] kinds;
    public final int[] parents;

    /** Each node's entry, or for text the next entry after its start. So they never fall from row to row. */
    public final int[] entries;

    /** For an element or the document, the row after its subtree. For plain text, where its bytes start. */
    private final int[] marks;

    private final Tape tape;
    private final int[] ints;
    private final Segment outermost;

    /** The segments of the rows that lie in an entity. Null if there are none. */
    private Segment @Nullable [] segments;

    private int size;

    public NodeRows(Scanned scanned) {
        this.tape = scanned.tape();
        this.ints = tape.ints;
        this.outermost = scanned.segment();
        int capacity = mostRows(tape);
        this.kinds = new byte[capacity];
        this.parents = new int[capacity];
        this.entries = new int[capacity];
        this.marks = new int[capacity];
        add(DOCUMENT, -1, -1, outermost);
        addOutside(0, scanned.root());
        addTree(scanned.root());
        addOutside(ints[scanned.root() + Tape.NEXT], tape.size);
        marks[0] = size;
    }

    public int size() {
        return size;
    }

    /** Returns the row after a node's subtree. */
    public int end(int row) {
        return kinds[row] <= ELEMENT ? marks[row] : row + 1;
    }

    public Segment segment(int row) {
        Segment inner = segments == null ? null : segments[row];
        return inner == null ? outermost : inner;
    }

    /** Returns the row of an element. Text just before it has the same entry, so it is the last row with that entry. */
    public int rowOf(int element) {
        int low = 0;
        int high = size - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (entries[middle] <= element) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public String plainText(int row) {
        Segment segment = segment(row);
        int end = Words.indexOf(segment.bytes, marks[row], '<');
        return tape.textInside(entries[parents[row]], segment.bytes, marks[row], end, segment.isDocument);
    }

    /** Decodes a comment or an instruction. */
    public Node markup(int row) {
        Segment segment = segment(row);
        int entry = entries[row];
        return ContentWalk.decode(
                ints[entry], segment.bytes, ints[entry + Tape.START], ints[entry + Tape.END], segment.isDocument);
    }

    /** Text can stand before each entry and before each end tag. */
    private static int mostRows(Tape tape) {
        int[] ints = tape.ints;
        int rows = 1;
        for (int entry = 0; entry < tape.size; ) {
            if (ints[entry] < 0) {
                rows += 2;
                entry += Tape.OTHER_SIZE;
            } else {
                rows += ints[entry + Tape.CONTENT_START] == ints[entry + Tape.CONTENT_END] ? 2 : 3;
                entry = Tape.content(ints, entry);
            }
        }
        return rows;
    }

    private void addOutside(int from, int to) {
        for (int entry = from; entry < to; entry += Tape.OTHER_SIZE) {
            add(ints[entry] == Tape.COMMENT ? COMMENT : INSTRUCTION, 0, entry, outermost);
        }
    }

    private void addTree(int root) {
        Segment segment = outermost;
        int parent = add(ELEMENT, 0, root, segment);
        int open = root;
        int entry = Tape.content(ints, root);
        int position = ints[root + Tape.CONTENT_START];
        while (true) {
            if (entry == ints[open + Tape.NEXT]) {
                if (position < ints[open + Tape.CONTENT_END]) {
                    addText(parent, entry, position, segment);
                }
                marks[parent] = size;
                if (open == root) {
                    return;
                }
                position = tape.elementEnd(open, segment.bytes);
                parent = parents[parent];
                open = entries[parent];
            } else if (ints[entry] >= 0) {
                if (segment.bytes[position] != '<') {
                    addText(parent, entry, position, segment);
                }
                parent = add(ELEMENT, parent, entry, segment);
                open = entry;
                position = ints[open + Tape.CONTENT_START];
                entry = Tape.content(ints, open);
            } else {
                addOther(parent, entry, position, segment);
                int kind = ints[entry];
                position = kind == Tape.ENTER ? 0 : kind == Tape.EXIT ? segment.resume() : ints[entry + Tape.END];
                segment = segment.after(tape, entry);
                entry += Tape.OTHER_SIZE;
            }
        }
    }

    /** Adds an entry that is not an element, and the text before it. */
    private void addOther(int parent, int entry, int position, Segment segment) {
        if (position < ints[entry + Tape.START]) {
            addText(parent, entry, position, segment);
        }
        if (ints[entry] == Tape.COMMENT || ints[entry] == Tape.INSTRUCTION) {
            add(ints[entry] == Tape.COMMENT ? COMMENT : INSTRUCTION, parent, entry, segment);
        } else if (endsInText(parent)) {
            kinds[size - 1] = JOINED_TEXT;
        } else if (isText(entry)) {
            add(JOINED_TEXT, parent, entry, segment);
        }
    }

    private boolean isText(int entry) {
        return switch (ints[entry]) {
            case Tape.CDATA -> ints[entry + Tape.END] - ints[entry + Tape.START] > EMPTY_CDATA;
            case Tape.LITERAL -> !tape.note(entry, String.class).isEmpty();
            default -> ints[entry] == Tape.UNRESOLVED;
        };
    }

    private void addText(int parent, int entry, int position, Segment segment) {
        if (!endsInText(parent)) {
            marks[add(PLAIN_TEXT, parent, entry, segment)] = position;
        }
    }

    private boolean endsInText(int parent) {
        return kinds[size - 1] >= PLAIN_TEXT && parents[size - 1] == parent;
    }

    private int add(byte kind, int parent, int entry, Segment segment) {
        int row = size++;
        kinds[row] = kind;
        parents[row] = parent;
        entries[row] = entry;
        if (segment != outermost) {
            if (segments == null) {
                segments = new Segment[kinds.length];
            }
            segments[row] = segment;
        }
        return row;
    }
}
