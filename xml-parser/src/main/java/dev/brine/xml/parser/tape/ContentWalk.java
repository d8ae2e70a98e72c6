package dev.brine.xml.parser.tape;

import dev.brine.xml.Comment;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.lex.Indents;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.Spans;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Goes through an element's content in document order, filling in the text that lies between the tape's entries. */
public final class ContentWalk {
    /** What {@link #next} has come to. */
    public enum Step {
        /** A child element. The walk passes over it, unless {@link #descend} is called now. */
        ELEMENT,
        LEAF,
        /** The end of an element that the walk descended into. */
        END,
        DONE
    }

    /** Stands for the position after {@link #element}, which is looked for only if the walk does not descend. */
    private static final int PAST_ELEMENT = -1;

    private final Tape tape;
    private final int[] ints;
    private Segment segment;
    private int[] ancestors = {};
    private int depth;
    private int parent;
    private int entry;
    private int position;
    private int element;
    private @Nullable Node leaf;
    private int leafStart;
    private int leafEnd;

    public ContentWalk(Tape tape, Segment segment, int element) {
        this.tape = tape;
        this.ints = tape.ints;
        this.segment = segment;
        open(element);
    }

    /** Decodes a comment, an instruction or an unresolved reference. */
    public static Node decode(int kind, byte[] bytes, int start, int end, boolean rawLineEnds) {
        return switch (kind) {
            case Tape.COMMENT -> Comment.of(Spans.section(bytes, start + "<!--".length(), end - 3, rawLineEnds));
            case Tape.INSTRUCTION -> Lexer.decodeInstruction(bytes, start, end, rawLineEnds);
            default -> EntityRef.of(Spans.verbatim(bytes, start + 1, end - 1));
        };
    }

    /** Decodes an entry in {@code parent} that is neither an element nor the edge of an entity. */
    public static Node leafAt(Tape tape, int entry, int parent, Segment segment) {
        int[] ints = tape.ints;
        return ints[entry] == Tape.CDATA
                ? Text.cdata(tape.cdata(entry, parent, segment.bytes, segment.isDocument))
                : decode(
                        ints[entry],
                        segment.bytes,
                        ints[entry + Tape.START],
                        ints[entry + Tape.END],
                        segment.isDocument);
    }

    public Step next() {
        if (position == PAST_ELEMENT) {
            position = tape.elementEnd(element, segment.bytes);
        }
        if (atEnd()) {
            return textUpTo(ints[parent + Tape.CONTENT_END]) ? Step.LEAF : close();
        } else if (ints[entry] < 0) {
            return nextBeforeOther();
        } else if (segment.bytes[position] != '<' && textUpTo(endOfGap())) {
            return Step.LEAF;
        }
        element = entry;
        entry = ints[element + Tape.NEXT];
        position = PAST_ELEMENT;
        return Step.ELEMENT;
    }

    public void descend() {
        if (depth == ancestors.length) {
            ancestors = Arrays.copyOf(ancestors, 8 + 2 * depth);
        }
        ancestors[depth++] = parent;
        open(element);
    }

    /** Returns the entry of the element that has just been reached or has just ended. */
    public int element() {
        return element;
    }

    public Segment segment() {
        return segment;
    }

    public Node leaf() {
        return Objects.requireNonNull(leaf);
    }

    /** Returns where the leaf starts in the document. */
    public int leafStart() {
        return leafStart;
    }

    public int leafEnd() {
        return leafEnd;
    }

    /** Takes a step where the next entry is not an element. */
    private Step nextBeforeOther() {
        if (atEntityEdge()) {
            // With no text there, the walk has passed all the edges and so comes to something else.
            return textAcrossEntities() ? Step.LEAF : next();
        } else if (textUpTo(ints[entry + Tape.START])) {
            return Step.LEAF;
        }
        int start = ints[entry + Tape.START];
        position = ints[entry + Tape.END];
        leaf = leafAt(tape, entry, parent, segment);
        leafStart = segment.startInDocument(start);
        leafEnd = segment.endInDocument(position);
        entry += Tape.OTHER_SIZE;
        return Step.LEAF;
    }

    private void open(int opened) {
        parent = opened;
        entry = Tape.content(ints, opened);
        position = ints[opened + Tape.CONTENT_START];
    }

    private Step close() {
        if (depth == 0) {
            return Step.DONE;
        }
        element = parent;
        position = PAST_ELEMENT;
        parent = ancestors[--depth];
        return Step.END;
    }

    private boolean atEnd() {
        return entry == ints[parent + Tape.NEXT];
    }

    private boolean atEntityEdge() {
        return !atEnd() && ints[entry] <= Tape.ENTER && ints[entry] >= Tape.LITERAL;
    }

    /** Reads the plain text that stands here, if any. */
    private boolean textUpTo(int end) {
        int start = position;
        if (start == end) {
            return false;
        }
        position = end;
        Text indent = Indents.find(segment.bytes, start, position, segment.isDocument);
        Text text = indent != null ? indent : Text.of(textFrom(start));
        return found(text, segment.startInDocument(start), segment.endInDocument(position));
    }

    private boolean textAcrossEntities() {
        int from = position;
        position = endOfGap();
        StringBuilder text = new StringBuilder(textFrom(from));
        int start = segment.startInDocument(from);
        int end = segment.endInDocument(position);
        while (atEntityEdge()) {
            int kind = ints[entry];
            if (kind == Tape.LITERAL) {
                start = text.isEmpty() ? segment.startInDocument(position) : start;
                end = segment.endInDocument(ints[entry + Tape.END]);
                text.append(tape.note(entry, String.class));
            }
            position = kind == Tape.LITERAL ? ints[entry + Tape.END] : kind == Tape.EXIT ? segment.resume() : 0;
            segment = segment.after(tape, entry);
            entry += Tape.OTHER_SIZE;
            start = text.isEmpty() ? segment.startInDocument(position) : start;
            int gap = position;
            position = endOfGap();
            String more = textFrom(gap);
            end = more.isEmpty() ? end : segment.endInDocument(position);
            text.append(more);
        }
        return !text.isEmpty() && found(Text.of(text.toString()), start, end);
    }

    private boolean found(Text text, int start, int end) {
        leaf = text;
        leafStart = start;
        leafEnd = end;
        return true;
    }

    private int endOfGap() {
        return tape.endOfGap(entry, parent, segment.bytes);
    }

    private String textFrom(int start) {
        return tape.textInside(parent, segment.bytes, start, position, segment.isDocument);
    }
}
