package dev.brine.xml.parser.lex;

import static dev.brine.xml.parser.lex.Words.HIGH_BITS;
import static dev.brine.xml.parser.lex.Words.ONES;

/**
 * Decodes one <em>unit</em> of a span that a scan has checked: a character, a reference or a line end. A unit is a long
 * that holds the code point and the position after it. The <em>rules</em> are a set of the three bits below.
 */
final class Units {
    /** An ampersand starts a reference. */
    static final int REFERENCES = 1;

    /** CR and CRLF stand for LF. */
    static final int LINE_ENDS = 2;

    /** Tabs and line ends stand for spaces. */
    static final int SPACES = 4;

    /** For each predefined entity, by {@link #slot}: the length of the reference, and its character in the low byte. */
    private static final char[] PREDEFINED = new char[16];

    static {
        PREDEFINED[slot('l', 't')] = 4 << 8 | '<';
        PREDEFINED[slot('g', 't')] = 4 << 8 | '>';
        PREDEFINED[slot('a', 'm')] = 5 << 8 | '&';
        PREDEFINED[slot('a', 'p')] = 6 << 8 | '\'';
        PREDEFINED[slot('q', 'u')] = 6 << 8 | '"';
    }

    private Units() {}

    static long at(byte[] b, int p, int to, int rules) {
        int c = b[p];
        if (c == '&' && (rules & REFERENCES) != 0) {
            return reference(b, p);
        } else if (c < 0) {
            return wide(b, p, c);
        } else if (c == '\r' && (rules & LINE_ENDS) != 0) {
            return unit((rules & SPACES) != 0 ? ' ' : '\n', p + 1 < to && b[p + 1] == '\n' ? p + 2 : p + 1);
        }
        return unit(c < ' ' && (rules & SPACES) != 0 && Chars.isSpace(c) ? ' ' : c, p + 1);
    }

    static int codePoint(long unit) {
        return (int) (unit >>> Integer.SIZE);
    }

    static int end(long unit) {
        return (int) unit;
    }

    /**
     * Marks the bytes that may not stand for themselves. Only the first mark is exact. The last two arguments come
     * from the methods of the same names.
     */
    static long stops(long word, long ampersands, long blanks) {
        return (((word ^ ampersands) - ONES) | ((word ^ ('\r' * ONES)) - blanks) | word) & HIGH_BITS;
    }

    /** Without references the test looks for zero bytes, which checked text does not have. */
    static long ampersands(int rules) {
        return (rules & REFERENCES) != 0 ? '&' * ONES : 0;
    }

    /** Flipping the bits of CR takes CR to 0, a tab to 4 and LF to 7. */
    static long blanks(int rules) {
        return (rules & SPACES) != 0 ? 8 * ONES : ONES;
    }

    private static long reference(byte[] b, int p) {
        int first = b[p + 1];
        if (first == '#') {
            return number(b, p + 2);
        }
        int entity = PREDEFINED[slot(first, b[p + 2])];
        return unit(entity & 0xFF, p + (entity >>> 8));
    }

    /** The sum of their first two letters tells the five entities apart, with no branch to mispredict. */
    private static int slot(int first, int second) {
        return (first + second) & 15;
    }

    /** Each half of a surrogate pair that is written as two references comes out as a unit of its own. */
    private static long number(byte[] b, int start) {
        boolean isHex = b[start] == 'x';
        int radix = isHex ? 16 : 10;
        int p = isHex ? start + 1 : start;
        int value = 0;
        for (int c; (c = b[p++]) != ';'; ) {
            // Only letters have bit 6, and the low bits of A and a are 1.
            value = value * radix + (c & 15) + 9 * (c >> 6);
        }
        return unit(value, p);
    }

    private static long wide(byte[] b, int p, int lead) {
        int second = b[p + 1] & 0x3F;
        if (lead < (byte) 0xE0) {
            return unit((lead & 0x1F) << 6 | second, p + 2);
        }
        int three = (lead & 0x0F) << 12 | second << 6 | (b[p + 2] & 0x3F);
        return lead < (byte) 0xF0 ? unit(three, p + 3) : unit(three << 6 | (b[p + 3] & 0x3F), p + 4);
    }

    private static long unit(int codePoint, int end) {
        return (long) codePoint << Integer.SIZE | Integer.toUnsignedLong(end);
    }
}
