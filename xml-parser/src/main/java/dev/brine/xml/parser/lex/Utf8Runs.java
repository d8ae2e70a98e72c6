package dev.brine.xml.parser.lex;

import static dev.brine.xml.parser.lex.Words.HIGH_BITS;
import static dev.brine.xml.parser.lex.Words.ONES;

/**
 * Passes characters of up to three bytes that are sure to be good UTF-8 and allowed in XML. Whatever it stops at is
 * left to {@link Cursor#codePoint}, which knows the whole rule and reports errors.
 */
public final class Utf8Runs {
    private Utf8Runs() {}

    /** Passes characters beyond ASCII that start before {@code end}. Two more bytes must be readable. */
    public static int wide(byte[] b, int p, int end) {
        while (p < end) {
            int lead = b[p] & 0xFF;
            if (lead < 0xC2 || !isTrailing(b[p + 1])) {
                break;
            } else if (lead < 0xE0) {
                p += 2;
            } else if (lead < 0xF0 && isTrailing(b[p + 2]) && isPlainBlock(((lead & 0xF) << 6) | (b[p + 1] & 0x3F))) {
                p += 3;
            } else {
                break;
            }
        }
        return p;
    }

    /**
     * Passes plain text in any script, a word at a time, since going by character mispredicts a branch at every space.
     * It stops at anything doubtful, after a word that is all ASCII, or near {@code end}. The result is the start of a
     * character before {@code end + 8}. Nine bytes beyond {@code end} must be readable.
     */
    public static int text(byte[] b, int start, int end) {
        // Marks the trailing bytes that a character from the previous word still needs.
        long due = 0;
        for (int p = start; ; p += Words.SIZE) {
            long word = Words.at(b, p);
            long high = word & HIGH_BITS;
            long leads = high & (word << 1);
            long longLeads = leads & (word << 2);
            // The trailing bytes must be exactly those that the lead bytes call for.
            long faults = (((leads << 8) | (longLeads << 16) | due) ^ (high & ~leads))
                    | doubtful(word, Words.at(b, p + 1), leads, longLeads);
            // Bytes beyond ASCII are turned into letters, so that textStops passes them.
            long stops = Words.textStops((word ^ high) | (high >>> 1) | (high >>> 2)) | faults;
            if (stops != 0) {
                int stop = p + Words.first(stops);
                return (Long.lowestOneBit(stops) & faults) == 0 ? stop : lastStart(b, start, stop);
            } else if (high == 0) {
                return p + Words.SIZE;
            } else if (p + Words.SIZE >= end) {
                return lastStart(b, start, p + Words.SIZE);
            }
            due = (leads >>> 56) | (longLeads >>> 48);
        }
    }

    static boolean isTrailing(byte b) {
        return b < (byte) 0xC0;
    }

    /** Marks the first bytes of overlong forms, surrogates, the block of U+FFFE, and characters of four bytes. */
    private static long doubtful(long word, long next, long leads, long longLeads) {
        long overlongPair = leads & ~longLeads & isZero(word & (0x1E * ONES));
        // The lead's four bits of the code point, and the next byte's top one.
        long top = (word & (0x0F * ONES)) | (next & (0x20 * ONES));
        long lastBlock = isZero((top ^ (0x2F * ONES)) | (~next & (0x1F * ONES)));
        return overlongPair | (longLeads & ((word << 3) | isZero(top) | isZero(top ^ (0x2D * ONES)) | lastBlock));
    }

    /** Sets the high bit of each seven-bit byte that is zero. */
    private static long isZero(long low) {
        return ~(low + 0x7F * ONES);
    }

    /** Returns the start of the character before {@code p}, up to which everything has been checked. */
    private static int lastStart(byte[] b, int start, int p) {
        int last = Math.max(start, p - 1);
        while (last > start && isTrailing(b[last])) {
            last--;
        }
        return last;
    }

    /**
     * Given a code point without its last six bits, rules out overlong forms, surrogates, and the block that holds
     * U+FFFE.
     */
    private static boolean isPlainBlock(int block) {
        return block >= (0x800 >> 6) && (block >> 5) != (0xD800 >> 11) && block != (0xFFFE >> 6);
    }
}
