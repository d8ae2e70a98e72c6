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

    private final long firstMask;
    private final long secondMask;

    // The last sixteen bytes, if there are more than that. They may overlap the first, and so need no masks.
    private final long lastWord;
    private final long wordBeforeLast;

    KnownBytes(byte[] bytes) {
        this.bytes = bytes;
        length = bytes.length;
        firstWord = Words.padded(bytes, 0, length);
        secondWord = Words.padded(bytes, Words.SIZE, length);
        firstMask = mask(length);
        secondMask = mask(length - Words.SIZE);
        lastWord = length > 2 * Words.SIZE ? Words.at(bytes, length - Words.SIZE) : 0;
        wordBeforeLast = length > 2 * Words.SIZE ? Words.at(bytes, length - 2 * Words.SIZE) : 0;
    }

    /**
     * Tells whether the input has these bytes at {@code p}, where {@link #LONGEST_FAST} bytes must be readable. For
     * more bytes than that it says no.
     */
    public final boolean startsAt(byte[] input, int p) {
        long head = ((Words.at(input, p) & firstMask) ^ firstWord)
                | ((Words.at(input, p + Words.SIZE) & secondMask) ^ secondWord);
        return head == 0 && (length <= 2 * Words.SIZE || tailStartsAt(input, p));
    }

    public final boolean standsAt(byte[] input, int from, int to) {
        return Arrays.equals(bytes, 0, length, input, from, to);
    }

    private boolean tailStartsAt(byte[] input, int p) {
        return length <= LONGEST_FAST
                && Words.at(input, p + length - Words.SIZE) == lastWord
                && Words.at(input, p + length - 2 * Words.SIZE) == wordBeforeLast
                && (length <= 4 * Words.SIZE || middleStartsAt(input, p));
    }

    private boolean middleStartsAt(byte[] input, int p) {
        return (differenceAt(input, p, 2) | differenceAt(input, p, 3)) == 0
                && (length <= 6 * Words.SIZE || (differenceAt(input, p, 4) | differenceAt(input, p, 5)) == 0);
    }

    private long differenceAt(byte[] input, int p, int word) {
        return Words.at(input, p + word * Words.SIZE) ^ Words.at(bytes, word * Words.SIZE);
    }

    private static long mask(int count) {
        return count <= 0 ? 0 : count >= Words.SIZE ? -1 : (1L << (8 * count)) - 1;
    }
}
