package dev.brine.xml.parser.tape;

import org.jspecify.annotations.Nullable;

/** The bytes that a stretch of the tape points into: the document's own, or an entity's text at one reference. */
public final class Segment {
    public final byte[] bytes;
    public final boolean isDocument;

    private final @Nullable Segment outer;
    private final int resume;

    // The outermost reference, which is where everything in an entity is located.
    private final int referenceStart;
    private final int referenceEnd;

    private Segment(byte[] bytes, @Nullable Segment outer, int resume, int referenceStart, int referenceEnd) {
        this.bytes = bytes;
        this.isDocument = outer == null;
        this.outer = outer;
        this.resume = resume;
        this.referenceStart = referenceStart;
        this.referenceEnd = referenceEnd;
    }

    public static Segment of(byte[] document) {
        return new Segment(document, null, 0, 0, 0);
    }

    public Segment enter(byte[] text, int start, int end) {
        return new Segment(text, this, end, startInDocument(start), endInDocument(end));
    }

    /** Returns the segment that follows an entry which is not an element. */
    public Segment after(Tape tape, int entry) {
        int[] ints = tape.ints;
        if (ints[entry] == Tape.ENTER) {
            return enter(tape.note(entry, byte[].class), ints[entry + Tape.START], ints[entry + Tape.END]);
        }
        return ints[entry] == Tape.EXIT && outer != null ? outer : this;
    }

    public int startInDocument(int p) {
        return isDocument ? p : referenceStart;
    }

    public int endInDocument(int p) {
        return isDocument ? p : referenceEnd;
    }

    /** Returns the position in the outer segment after the reference to this one. */
    int resume() {
        return resume;
    }
}
