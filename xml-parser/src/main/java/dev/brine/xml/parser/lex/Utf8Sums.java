package dev.brine.xml.parser.lex;

/**
 * Checks eight bytes of UTF-8 in any mix of scripts without a branch, by adding up numbers from a table.
 *
 * <p>Each byte of the input has a byte of the sum. A trailing byte puts -8 there, plus its rank from 0 to 3. A lead
 * byte puts +8 into the sum of each trailing byte that it calls for. So every sum of good UTF-8 is from 0 to 3, and a
 * missing or surplus trailing byte sets a bit of {@link #DOUBTFUL}. A lead byte that allows only some ranks after it
 * adds a little more or less, which pushes the others out of range. Sums after the first doubtful one mean nothing.
 *
 * <p>The upper four bits of a sum say which kinds of run must take a closer look at that ASCII character.
 */
final class Utf8Sums {
    /** Set for bad UTF-8, for characters that XML forbids, and for the rare ones from U+FFC0 to U+FFFF. */
    static final int DOUBTFUL = 0x0C;

    static final int IN_TEXT = 0x10;
    static final int IN_VALUE = 0x20;
    static final int IN_CDATA = 0x40;
    static final int IN_COMMENT = 0x80;

    private static final int FORBIDDEN = 4;
    private static final int CALLED_FOR = 8;
    private static final long[] TERMS = new long[256];

    static {
        for (int c = 0; c < TERMS.length; c++) {
            TERMS[c] = c < 0x80 ? ascii(c) : c < 0xC0 ? rank(c) - CALLED_FOR : lead(c);
        }
    }

    private Utf8Sums() {}

    /** Returns the sums of four bytes in the lower half, and what they add to the next ones in the upper half. */
    static long ofFour(byte[] b, int p) {
        return TERMS[b[p] & 0xFF]
                + (TERMS[b[p + 1] & 0xFF] << 8)
                + ((TERMS[b[p + 2] & 0xFF] << 16) + (TERMS[b[p + 3] & 0xFF] << 24));
    }

    private static int ascii(int c) {
        return switch (c) {
            case '<', '&' -> IN_TEXT | IN_VALUE;
            case '>' -> IN_TEXT;
            case '"', '\'', '\t', '\n' -> IN_VALUE;
            case ']' -> IN_CDATA;
            case '-' -> IN_COMMENT;
            case '\r' -> IN_TEXT | IN_VALUE | IN_CDATA | IN_COMMENT;
            default -> c < ' ' ? FORBIDDEN : 0;
        };
    }

    private static int rank(int trailing) {
        return trailing < 0x90 ? 0 : trailing < 0xA0 ? 1 : trailing < 0xBF ? 2 : 3;
    }

    private static int lead(int c) {
        if (c < 0xC2 || c > 0xF4) {
            return FORBIDDEN;
        }
        int second = switch (c) {
            case 0xE0 -> CALLED_FOR - 2; // Ranks 0 and 1 would be overlong.
            case 0xED -> CALLED_FOR + 2; // Ranks 2 and 3 would be surrogates.
            case 0xEF -> CALLED_FOR + 1; // Rank 3 holds U+FFFE and U+FFFF.
            case 0xF0 -> CALLED_FOR - 1; // Rank 0 would be overlong.
            case 0xF4 -> CALLED_FOR + 3; // Ranks from 1 would be beyond Unicode.
            default -> CALLED_FOR;
        };
        return second << 8 | (c >= 0xE0 ? CALLED_FOR << 16 : 0) | (c >= 0xF0 ? CALLED_FOR << 24 : 0);
    }
}
