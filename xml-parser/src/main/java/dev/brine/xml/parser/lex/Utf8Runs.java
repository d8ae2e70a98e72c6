package dev.brine.xml.parser.lex;

/**
 * Passes characters beyond ASCII, one by one, that are sure to be good UTF-8 and allowed in XML. Whatever it stops at
 * is left to {@link Cursor#codePoint}, which knows the whole rule and reports errors.
 */
public final class Utf8Runs {
    private Utf8Runs() {}

    /** Passes characters that start before {@code end}. Seven more bytes must be readable. */
    public static int wide(byte[] b, int p, int end) {
        while (p < end) {
            int four = (int) Words.at(b, p);
            if ((four & 0xC0C0F0) == 0x8080E0 && isPlainBlock(four)) {
                p += 3;
            } else if ((four & 0xC0E0) == 0x80C0 && (four & 0x1E) != 0) {
                // Without any of those bits the lead is C0 or C1, which is overlong.
                p += 2;
            } else if ((four & 0xC0C0C0FF) == 0x808080F0 && (four & 0x3000) != 0) {
                // These are the planes 1 to 3. With a second byte below 90 they would be overlong.
                p += 4;
            } else {
                break;
            }
        }
        return p;
    }

    static boolean isTrailing(byte b) {
        return b < (byte) 0xC0;
    }

    /** For three bytes, rules out overlong forms (E0 below A0), surrogates (ED from A0) and U+FFFE's block (EF BF). */
    private static boolean isPlainBlock(int four) {
        int top = four & 0x200F;
        return top != 0 && top != 0x200D && (four & 0xFFFF) != 0xBFEF;
    }
}
