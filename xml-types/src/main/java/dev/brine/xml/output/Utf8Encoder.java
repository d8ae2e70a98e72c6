package dev.brine.xml.output;

/** Encodes characters into an array that is known to have room. */
final class Utf8Encoder {
    /** The most bytes that one char makes. */
    static final int WIDEST_CHAR = 3;

    // Where a character needs no escaping, as bits: in text, and in an attribute's value.
    static final int IN_TEXT = 1;
    static final int IN_VALUE = 2;

    /** What {@link #copyIfPlain} returns for a string that may need escaping or hold a forbidden character. */
    static final int NOT_PLAIN = -1;

    private static final int ASCII = 0x80;
    private static final byte[] CONTEXTS = contexts();

    private Utf8Encoder() {}

    /** Tells whether a legal character needs no escaping. */
    static boolean isPlain(int c, int context) {
        return c >= ASCII || (CONTEXTS[c] & context) != 0;
    }

    /** Encodes a short string and returns the position after it, or {@link #NOT_PLAIN}. */
    static int copyIfPlain(String text, int context, byte[] to, int from) {
        int length = text.length();
        int at = from;
        // A long index keeps the JIT from unrolling the loop, whose set-up would cost more than a few chars do.
        for (long i = 0; (int) i != length; i++) {
            char c = text.charAt((int) i);
            if (c < ASCII) {
                if ((CONTEXTS[c] & context) == 0) {
                    return NOT_PLAIN;
                }
                to[at++] = (byte) c;
            } else if (c < Character.MIN_SURROGATE) {
                at = encode(c, to, at);
            } else {
                return NOT_PLAIN;
            }
        }
        return at;
    }

    static int encode(int c, byte[] to, int at) {
        if (c < ASCII) {
            to[at] = (byte) c;
            return at + 1;
        }
        if (c < 0x800) {
            to[at] = (byte) (0xC0 | c >> 6);
            to[at + 1] = continuation(c);
            return at + 2;
        }
        if (c < 0x10000) {
            to[at] = (byte) (0xE0 | c >> 12);
            to[at + 1] = continuation(c >> 6);
            to[at + 2] = continuation(c);
            return at + 3;
        }
        to[at] = (byte) (0xF0 | c >> 18);
        to[at + 1] = continuation(c >> 12);
        to[at + 2] = continuation(c >> 6);
        to[at + 3] = continuation(c);
        return at + 4;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }

    /** Spells a number that is not negative, and returns the position after it. */
    static int digits(int value, byte[] to, int from) {
        int end = from + 1;
        for (long bound = 10; bound <= value; bound *= 10) {
            end++;
        }
        int at = end;
        int rest = value;
        do {
            to[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest > 0);
        return end;
    }

    private static byte[] contexts() {
        byte[] table = new byte[ASCII];
        for (int c = ' '; c < ASCII; c++) {
            table[c] = IN_TEXT | IN_VALUE;
        }
        table['&'] = 0;
        table['<'] = 0;
        table['>'] = 0;
        table['"'] = IN_TEXT;
        table['\t'] = IN_TEXT;
        table['\n'] = IN_TEXT;
        return table;
    }
}
