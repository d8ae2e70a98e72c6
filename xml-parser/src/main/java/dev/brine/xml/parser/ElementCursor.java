package dev.brine.xml.parser;

import dev.brine.xml.Name;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands on an element of a {@link DocumentView} and moves along its siblings, with no new object for each. It is for
 * code that reads every element, such as a binder, and is not safe to share between threads. Get one from {@link
 * ElementView#cursor}. Methods that an {@link ElementView} has too do the same here.
 */
public final class ElementCursor {
    private final DocumentView document;
    private final int[] ints;
    private final Name[] names;
    private final @Nullable ElementView parent;

    /** Where the entries of the siblings end. */
    private final int end;

    private Segment segment;
    private int entry;

    /** The last view that was made, which may be of an earlier sibling. */
    private @Nullable ElementView view;

    ElementCursor(ElementView start, @Nullable ElementView parent) {
        this(start.document(), parent, start.segment, start.entry);
        view = start;
    }

    private ElementCursor(DocumentView document, @Nullable ElementView parent, Segment segment, int entry) {
        this.document = document;
        this.ints = document.ints;
        this.names = document.names;
        this.parent = parent;
        this.end = parent == null ? 0 : ints[parent.entry + Tape.NEXT];
        this.segment = segment;
        this.entry = entry;
    }

    /** Moves to the next element with the same parent. If there is none, it stays and returns false. */
    public boolean toNextSibling() {
        return moveToElementFrom(ints[entry + Tape.NEXT]);
    }

    /** Returns a new cursor on the first child element, or null if there is none. */
    public @Nullable ElementCursor firstChild() {
        int content = Tape.content(ints, entry);
        if (content == ints[entry + Tape.NEXT]) {
            return null;
        }
        ElementCursor child = new ElementCursor(document, view(), segment, content);
        return child.moveToElementFrom(content) ? child : null;
    }

    /** Returns the current element as a view, which stays where it is when the cursor moves. */
    public ElementView view() {
        ElementView current = view;
        if (current == null || current.entry != entry) {
            current = new ElementView(document, segment, entry, parent);
            view = current;
        }
        return current;
    }

    /** Returns the name. */
    public Name name() {
        return names[ints[entry]];
    }

    /** Returns the number of attributes. */
    public int attributeCount() {
        return ints[entry + Tape.COUNT] & Tape.NUMBER;
    }

    /** Returns the name of an attribute, counted from 0. */
    public Name attributeName(int index) {
        return names[ints[attributeEntry(index)] & Tape.NUMBER];
    }

    /** Returns the value of an attribute, counted from 0. */
    public String attributeValue(int index) {
        String value = document.tape.value(attributeEntry(index), segment.bytes, segment.isDocument);
        return value != null ? value : view().attributeValue(index);
    }

    /** Tells whether there is a child element. */
    public boolean hasChildren() {
        return !holdsOnlyText() && view().hasChildren();
    }

    /** Returns the text that stands directly in the element. */
    public String ownText() {
        return holdsOnlyText() ? document.tape.onlyText(entry, segment.bytes, segment.isDocument) : view().ownText();
    }

    /**
     * Copies an attribute's value to the start of {@code into}, as for reading a number without making a string.
     *
     * @return its length, or -1 if it does not fit or is not known to be ASCII that needs no decoding
     */
    public int copyPlainValue(int index, byte[] into) {
        int attribute = attributeEntry(index);
        return (ints[attribute] & ~Tape.NUMBER) == 0
                ? copy(ints[attribute + Tape.START], ints[attribute + Tape.END], into)
                : -1;
    }

    /** Does as {@link #copyPlainValue} for the text of an element that holds nothing else. */
    public int copyPlainText(byte[] into) {
        return holdsOnlyText() && (ints[entry + Tape.COUNT] & ~(Tape.NUMBER | Tape.NOTED)) == 0
                ? copy(ints[entry + Tape.CONTENT_START], ints[entry + Tape.CONTENT_END], into)
                : -1;
    }

    private int copy(int from, int to, byte[] into) {
        if (to - from > into.length) {
            return -1;
        }
        System.arraycopy(segment.bytes, from, into, 0, to - from);
        return to - from;
    }

    private boolean moveToElementFrom(int start) {
        if (start < end && ints[start] >= 0) {
            entry = start;
            return true;
        }
        return start < end && passOtherNodes(start);
    }

    private boolean passOtherNodes(int start) {
        Children.Siblings rest = new Children.Siblings(Objects.requireNonNull(parent), segment, start);
        if (!rest.hasNext()) {
            return false;
        }
        ElementView next = rest.next();
        view = next;
        entry = next.entry;
        segment = next.segment;
        return true;
    }

    private boolean holdsOnlyText() {
        return Tape.content(ints, entry) == ints[entry + Tape.NEXT];
    }

    private int attributeEntry(int index) {
        return Tape.attribute(entry, Objects.checkIndex(index, attributeCount()));
    }
}
