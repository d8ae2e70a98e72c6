package dev.brine.xml.output;

import java.util.Locale;

/** Encodes characters into an array that is known to have room for them and for a word more. */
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
            ByteWords.set(to, at, twoBytes(c));
            return at + 2;
        }
        if (c < 0x10000) {
            ByteWords.set(to, at, 0x8080E0 | c >> 12 | (c >> 6 & 0x3F) << 8 | (c & 0x3F) << 16);
            return at + 3;
        }
        ByteWords.set(to, at, 0x808080F0 | c >> 18 | (c >> 12 & 0x3F) << 8 | (c >> 6 & 0x3F) << 16 | (c & 0x3F) << 24);
        return at + 4;
    }

    /** Returns the encoding of a character from U+0080 to U+07FF, with its first byte lowest. */
    static int twoBytes(int c) {
        return 0x80C0 | c >> 6 | (c & 0x3F) << 8;
    }

    /** Returns the reference that is written for a character that cannot stand for itself. */
    static String referenceTo(int c) {
        return switch (c) {
            case '&' -> "&amp;";
            case '<' -> "&lt;";
            case '>' -> "&gt;";
            case '"' -> "&quot;";
            case '\t' -> "&#9;";
            case '\n' -> "&#10;";
            case '\r' -> "&#13;";
            default -> "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";";
        };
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
