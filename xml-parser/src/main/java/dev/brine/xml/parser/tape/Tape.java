package dev.brine.xml.parser.tape;

import dev.brine.xml.parser.dtd.ExpandedValue;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a scan has found, as ints in document order.
 *
 * <pre>
 * element    name id | attribute count, flags | content start | content end | next entry after its subtree
 * attribute  name id, flags | value start | value end              (they follow their element)
 * other      kind | start | end
 * </pre>
 *
 * <p>Text and end tags have no entry: text is what lies between the entries. An element's own start and end are not
 * kept either: they are the last {@code <} before its content and the first {@code >} after it.
 * Between {@link #ENTER} and {@link #EXIT}, offsets point into an entity's text instead of the document.
 *
 * <p>An element's {@link Spans} flags cover all the text and CDATA that stands directly in it.
 *
 * <p>The few things that are not offsets are <em>notes</em>, kept beside the ints under their entry's index.
 */
public final class Tape {
    public static final int ELEMENT_SIZE = 5;
    public static final int ATTRIBUTE_SIZE = 3;
    public static final int OTHER_SIZE = 3;

    // Fields of an element.
    public static final int COUNT = 1;
    public static final int CONTENT_START = 2;
    public static final int CONTENT_END = 3;
    public static final int NEXT = 4;

    // Fields of the other entries.
    public static final int START = 1;
    public static final int END = 2;

    // Kinds of the other entries. They are negative, which tells them from the name id of an element.
    public static final int COMMENT = -1;
    public static final int INSTRUCTION = -2;
    public static final int CDATA = -3;

    /** A reference to an entity whose text is the note. */
    public static final int ENTER = -4;

    /** The end of an entity's text. */
    public static final int EXIT = -5;

    /** A reference that a look-up resolved to the string in the note. */
    public static final int LITERAL = -6;

    /** A reference to an entity that is not resolved. */
    public static final int UNRESOLVED = -7;

    /** Masks an id or a count. Above it lie {@link Spans#WIDE}, {@link Spans#ESCAPED} and the two flags below. */
    public static final int NUMBER = (1 << 28) - 1;

    /** Flags an element whose note is the scope it opens, or an attribute whose note is its {@link ExpandedValue}. */
    public static final int NOTED = 1 << 30;

    /** Flags an attribute whose declared type collapses spaces. */
    public static final int COLLAPSES = 1 << 31;

    /** The offsets of an attribute that a default supplied. */
    public static final int NOWHERE = -1;

    private static final int[] NO_KEYS = {};
    private static final Object[] NO_NOTES = {};

    public int[] ints;
    public int size;

    private int[] noteKeys = NO_KEYS;
    private @Nullable Object[] notes = NO_NOTES;
    private int noteCount;

    public Tape(int capacity) {
        ints = new int[capacity];
    }

    /** Returns the index of an element's {@code i}th attribute. */
    public static int attribute(int element, int i) {
        return element + ELEMENT_SIZE + i * ATTRIBUTE_SIZE;
    }

    /** Returns the index of the first entry in an element's content. */
    public static int content(int[] ints, int element) {
        return attribute(element, ints[element + COUNT] & NUMBER);
    }

    /** Returns where a start tag begins, given any position inside it. */
    public static int tagStart(byte[] bytes, int inside) {
        int p = inside;
        for (; p >= Words.SIZE; p -= Words.SIZE) {
            long marks = Words.matches(Words.at(bytes, p - (Words.SIZE - 1)), '<');
            if (marks != 0) {
                return p - (Long.numberOfLeadingZeros(marks) >>> 3);
            }
        }
        while (bytes[p] != '<') {
            p--;
        }
        return p;
    }

    /** Returns where an attribute's name begins. */
    public static int attributeStart(byte[] bytes, int valueStart) {
        int p = valueStart - 2;
        while (bytes[p] == '=' || Chars.isSpace(bytes[p])) {
            p--;
        }
        while (!Chars.isSpace(bytes[p - 1])) {
            p--;
        }
        return p;
    }

    /** Returns the position after an element's last tag. */
    public int elementEnd(int element, byte[] bytes) {
        int p = ints[element + CONTENT_END];
        if (bytes[ints[element + CONTENT_START] - 2] == '/') {
            return p;
        }
        return Words.indexOf(bytes, p, '>') + 1;
    }

    /** Returns an attribute's value, or null if it holds an {@link #unknownEntity}. */
    public @Nullable String value(int attribute, byte[] bytes, boolean rawLineEnds) {
        int head = ints[attribute];
        return (head & (NOTED | COLLAPSES)) == 0
                ? Spans.value(bytes, ints[attribute + START], ints[attribute + END], head, rawLineEnds)
                : declaredValue(attribute, bytes, rawLineEnds);
    }

    /** Returns the text of an element that has no entries in its content. */
    public String onlyText(int element, byte[] bytes, boolean rawLineEnds) {
        return Spans.text(
                bytes, ints[element + CONTENT_START], ints[element + CONTENT_END], ints[element + COUNT], rawLineEnds);
    }

    /** Returns one run of the text that stands directly in {@code parent}. */
    public String textInside(int parent, byte[] bytes, int from, int to, boolean rawLineEnds) {
        // The parent's flags cover all its text, so if they are set, this part may still be plain.
        return (ints[parent + COUNT] & (Spans.WIDE | Spans.ESCAPED)) == 0
                ? Spans.text(bytes, from, to, 0, rawLineEnds)
                : Spans.text(bytes, from, to, rawLineEnds);
    }

    /** Counts the entries directly in an element, or returns -1 if one of them is a reference to an entity. */
    public int countPlainEntries(int parent) {
        int count = 0;
        for (int entry = content(ints, parent), end = ints[parent + NEXT]; entry < end; count++) {
            if (ints[entry] <= ENTER) {
                return -1;
            }
            entry = ints[entry] >= 0 ? ints[entry + NEXT] : entry + OTHER_SIZE;
        }
        return count;
    }

    /** Returns where an entry in {@code parent} starts, or where the end tag does if the entry lies beyond. */
    public int endOfGap(int entry, int parent, byte[] bytes) {
        if (entry == ints[parent + NEXT]) {
            return ints[parent + CONTENT_END];
        } else if (ints[entry] < 0) {
            return ints[entry + START];
        }
        int firstValue = (ints[entry + COUNT] & NUMBER) == 0 ? NOWHERE : ints[attribute(entry, 0) + START];
        return tagStart(bytes, (firstValue == NOWHERE ? ints[entry + CONTENT_START] : firstValue) - 1);
    }

    /** Returns the text of an element whose whole content is one CDATA section, and null for any other. */
    public @Nullable String onlyCdata(int element, byte[] bytes, boolean rawLineEnds) {
        int entry = content(ints, element);
        int start = ints[element + CONTENT_START];
        int end = ints[element + CONTENT_END];
        boolean isAlone = entry + OTHER_SIZE == ints[element + NEXT]
                && ints[entry] == CDATA
                && ints[entry + START] == start
                && ints[entry + END] == end;
        return isAlone ? cdata(entry, element, bytes, rawLineEnds) : null;
    }

    /** Returns the text of a CDATA section that stands directly in {@code parent}. */
    String cdata(int entry, int parent, byte[] bytes, boolean rawLineEnds) {
        int from = ints[entry + START] + "<![CDATA[".length();
        return Spans.section(bytes, from, ints[entry + END] - "]]>".length(), ints[parent + COUNT], rawLineEnds);
    }

    public String unknownEntity(int attribute) {
        return Objects.requireNonNull(note(attribute, ExpandedValue.class).unknownEntity());
    }

    public <T> T note(int entry, Class<T> type) {
        return type.cast(Objects.requireNonNull(notes[Arrays.binarySearch(noteKeys, 0, noteCount, entry)]));
    }

    /** Adds a note, which must be for a later entry than all before it. */
    public void addNote(int entry, Object note) {
        if (noteCount == noteKeys.length) {
            noteKeys = Arrays.copyOf(noteKeys, 4 + noteCount + noteCount / 2);
            notes = Arrays.copyOf(notes, noteKeys.length);
        }
        noteKeys[noteCount] = entry;
        notes[noteCount++] = note;
    }

    public void clear() {
        size = 0;
        if (noteCount > 0) {
            Arrays.fill(notes, 0, noteCount, null);
            noteCount = 0;
        }
    }

    /** Returns a tape with no spare room. */
    public Tape copy() {
        Tape copy = new Tape(size);
        System.arraycopy(ints, 0, copy.ints, 0, size);
        copy.size = size;
        if (noteCount > 0) {
            copy.noteKeys = Arrays.copyOf(noteKeys, noteCount);
            copy.notes = Arrays.copyOf(notes, noteCount);
            copy.noteCount = noteCount;
        }
        return copy;
    }

    /** Moves the offsets down after bytes before them were dropped. Offsets into entities do not move. */
    public void shift(int dropped) {
        int entities = 0;
        for (int entry = 0; entry < size; ) {
            int kind = ints[entry];
            int by = entities == 0 && kind != EXIT ? dropped : 0;
            if (kind < 0) {
                shiftSpan(entry + START, by);
                entities += kind == ENTER ? 1 : kind == EXIT ? -1 : 0;
                entry += OTHER_SIZE;
            } else {
                shiftSpan(entry + CONTENT_START, by);
                int content = content(ints, entry);
                for (entry += ELEMENT_SIZE; entry < content; entry += ATTRIBUTE_SIZE) {
                    shiftSpan(entry + START, ints[entry + START] == NOWHERE ? 0 : by);
                }
            }
        }
    }

    private void shiftSpan(int at, int by) {
        ints[at] -= by;
        ints[at + 1] -= by;
    }

    private @Nullable String declaredValue(int attribute, byte[] bytes, boolean rawLineEnds) {
        int head = ints[attribute];
        String text;
        if ((head & NOTED) == 0) {
            text = Spans.value(bytes, ints[attribute + START], ints[attribute + END], head, rawLineEnds);
        } else {
            ExpandedValue value = note(attribute, ExpandedValue.class);
            if (value.unknownEntity() != null) {
                return null;
            }
            text = value.text();
        }
        return (head & COLLAPSES) == 0 ? text : Spans.collapse(text);
    }
}
