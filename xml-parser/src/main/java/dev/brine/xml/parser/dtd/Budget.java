package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Limits;

/** Counts what entities and attribute defaults add to the input. */
public final class Budget {
    private final Limits limits;
    private long input;
    private long externalInput;

    /** The bytes of text that have been added so far. */
    private long spent;

    /** The bytes that are in memory now. */
    private long held;

    /** The part of {@link #held} that stays to the end of the document. */
    private long heldByDtd;

    Budget(Limits limits) {
        this.limits = limits;
    }

    /** Notes how far the document has been read. It is an offset, so the count does not depend on chunk sizes. */
    public void reach(long offset) {
        input = offset;
    }

    /** Counts expanded text, and the memory for keeping track of it. */
    public void spend(long textBytes, long bookkeeping, int p) {
        requireRoom(textBytes, p);
        spent += textBytes;
        held += textBytes + bookkeeping;
        if (held > limits.entityBytesHeld()) {
            throw limits.tooMuchHeld(p);
        }
    }

    /** Goes on from the document before. A run has one budget, or many tiny documents could each spend it anew. */
    public void continueFrom(Budget earlier) {
        spent = earlier.spent;
        externalInput = earlier.externalInput;
    }

    /** Notes that a stream has let go of all that was expanded since the DTD. */
    public void release() {
        held = heldByDtd;
    }

    void requireRoom(long textBytes, int p) {
        long total = spent + textBytes;
        if (total > limits.entityBytes() && total > (double) limits.entityRatio() * (input + externalInput)) {
            throw limits.tooMuchExpansion(p);
        }
    }

    /** An external entity is input like the document itself, and is kept once read. */
    void addExternal(int bytes) {
        externalInput += bytes;
        heldByDtd += bytes;
    }

    void endDtd() {
        heldByDtd = held;
    }

    int roomForExternal() {
        return (int) Math.max(0, limits.entityBytesHeld() - Math.max(held, heldByDtd));
    }
}
