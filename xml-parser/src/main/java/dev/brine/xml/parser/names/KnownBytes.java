package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.Words;
import java.util.Arrays;

/** Bytes that have been checked once, and can be recognised again by comparing a few words. */
public abstract class KnownBytes {
    /** The most bytes that {@link #startsAt} can confirm. */
    public static final int LONGEST_FAST = 8 * Words.SIZE;

    public final int length;

    final byte[] bytes;

    // The first sixteen bytes, padded with zeros.
    final long firstWord;
    final long secondWord;

    /** Masks the first and the last word, which are the same if there are fewer than eight bytes. */
    private final long mask;

    // The last word may overlap the one before it.
    private final int lastStart;
    private final long lastWord;

    KnownBytes(byte[] bytes) {
        this.bytes = bytes;
        length = bytes.length;
        firstWord = Words.padded(bytes, 0, length);
        secondWord = Words.padded(bytes, Words.SIZE, length);
        mask = length >= Words.SIZE ? -1 : (1L << (Byte.SIZE * length)) - 1;
        // For too many bytes, one word must equal both the first word and its inverse, which it never does.
        lastStart = length > LONGEST_FAST ? 0 : Math.max(0, length - Words.SIZE);
        lastWord = length > LONGEST_FAST ? ~firstWord : Words.padded(bytes, lastStart, length);
    }

    /**
     * Tells whether the input has these bytes at {@code p}, where {@link #LONGEST_FAST} bytes must be readable. For
     * more bytes than that it says no.
     */
    public final boolean startsAt(byte[] input, int p) {
        return hasEndsAt(input, p) && hasMiddleAt(input, p);
    }

    public final boolean standsAt(byte[] input, int from, int to) {
        return Arrays.equals(bytes, 0, length, input, from, to);
    }

    /** Compares the first and the last word, which tell most names and pieces apart. */
    final boolean hasEndsAt(byte[] input, int p) {
        return (((Words.at(input, p) ^ firstWord) | (Words.at(input, p + lastStart) ^ lastWord)) & mask) == 0;
    }

    final boolean hasMiddleAt(byte[] input, int p) {
        if (lastStart <= Words.SIZE) {
            return true;
        } else if (Words.at(input, p + Words.SIZE) != secondWord) {
            return false;
        }
        // With min, HotSpot sees no counted loop. It would unroll one into more code than it is willing to inline.
        for (int i = 2 * Words.SIZE; i < lastStart; i = Math.min(i + Words.SIZE, lastStart)) {
            if (Words.at(input, p + i) != Words.at(bytes, i)) {
                return false;
            }
        }
        return true;
    }
}
