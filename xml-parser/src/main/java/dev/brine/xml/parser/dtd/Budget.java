package dev.brine.xml.parser.dtd;

import dev.brine.xml.parser.lex.Limits;
import java.io.Serializable;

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

    // The most that has been checked against each limit.
    private long mostAsked;
    private long mostHeld;

    /**
     * What a part of the input takes from a budget.
     *
     * @param asked at least the most that must be left at its start
     * @param held at least the most memory that it needs at once
     */
    public record Use(long spent, long asked, long held) implements Serializable {
        public static final Use NONE = new Use(0, 0, 0);
    }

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
        mostHeld = Math.max(mostHeld, held);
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

    public long spent() {
        return spent;
    }

    /** Returns the use of the part in which {@link #spent} went from one value to another. */
    public Use useBetween(long before, long after) {
        return new Use(after - before, mostAsked - before, mostHeld);
    }

    /** Tells whether a part that starts at an offset is sure to stay within the limits. */
    public boolean allows(Use use, long offset) {
        return !isTooMuch(spent + use.asked(), offset) && held + use.held() <= limits.entityBytesHeld();
    }

    public void add(Use use) {
        spent += use.spent();
    }

    void requireRoom(long textBytes, int p) {
        long total = spent + textBytes;
        mostAsked = Math.max(mostAsked, total);
        if (isTooMuch(total, input)) {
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

    private boolean isTooMuch(long total, long offset) {
        return total > limits.entityBytes() && total > (double) limits.entityRatio() * (offset + externalInput);
    }
}
