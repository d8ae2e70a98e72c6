package dev.brine.xml.parser.lex;

import java.util.Locale;

/** The character classes of XML 1.0, fifth edition. The numbers are its productions. */
public final class Chars {
    private Chars() {}

    /** [2] Char. */
    public static boolean isChar(int c) {
        if (c < 0xD800) {
            return c >= ' ' || c == '\t' || c == '\n' || c == '\r';
        }
        return (c >= 0xE000 && c <= 0xFFFD) || (c >= 0x10000 && c <= Character.MAX_CODE_POINT);
    }

    /** Tells whether XML 1.1 adds a character to [2] Char: any below the space but NUL and white space. */
    public static boolean isControl(int c) {
        return c < ' ' && c > 0 && !isSpace(c);
    }

    /** [3] S. */
    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    /** [4] NameStartChar. */
    public static boolean isNameStart(int c) {
        if (c < 0xC0) {
            return isLetter(c) || c == '_' || c == ':';
        }
        return (c <= 0x2FF && c != 0xD7 && c != 0xF7)
                || (c >= 0x370 && c <= 0x1FFF && c != 0x37E)
                || c == 0x200C
                || c == 0x200D
                || (c >= 0x2070 && c <= 0x218F)
                || (c >= 0x2C00 && c <= 0x2FEF)
                || (c >= 0x3001 && c <= 0xD7FF)
                || (c >= 0xF900 && c <= 0xFDCF)
                || (c >= 0xFDF0 && c <= 0xFFFD)
                || (c >= 0x10000 && c <= 0xEFFFF);
    }

    /** [4a] NameChar. */
    public static boolean isNameChar(int c) {
        return isNameStart(c)
                || isDigit(c)
                || c == '-'
                || c == '.'
                || c == 0xB7
                || (c >= 0x300 && c <= 0x36F)
                || c == 0x203F
                || c == 0x2040;
    }

    /** [13] PubidChar. */
    public static boolean isPublicIdChar(int c) {
        return isLetter(c) || isDigit(c) || " \r\n-'()+,./:=?;!*#@$_%".indexOf(c) >= 0;
    }

    /** Tells whether a Name is also a QName of Namespaces 1.0. */
    public static boolean isQualifiedName(String name) {
        int colon = name.indexOf(':');
        return colon < 0
                || (colon > 0
                        && colon < name.length() - 1
                        && name.indexOf(':', colon + 1) < 0
                        && isNameStart(name.codePointAt(colon + 1)));
    }

    /** Tells whether a text is an NCName of Namespaces 1.0. */
    public static boolean isNameWithoutColon(String text) {
        return !text.isEmpty()
                && isNameStart(text.codePointAt(0))
                && text.codePoints().allMatch(c -> c != ':' && isNameChar(c));
    }

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    /** Returns the value of an ASCII digit in base 10 or 16, or -1. */
    static int digit(int c, int radix) {
        int letter = (c | 0x20) - 'a';
        return isDigit(c) ? c - '0' : radix == 16 && letter >= 0 && letter < 6 ? 10 + letter : -1;
    }

    /** Returns the character that a predefined entity's name stands for, or -1 for any other name. */
    public static int predefined(byte[] bytes, int from, int to) {
        return to - from > 4 ? -1 : predefined((int) Words.padded(bytes, from, to));
    }

    private static int predefined(int name) {
        return switch (name) {
            case 'l' | 't' << 8 -> '<';
            case 'g' | 't' << 8 -> '>';
            case 'a' | 'm' << 8 | 'p' << 16 -> '&';
            case 'q' | 'u' << 8 | 'o' << 16 | 't' << 24 -> '"';
            case 'a' | 'p' << 8 | 'o' << 16 | 's' << 24 -> '\'';
            default -> -1;
        };
    }

    /** Returns a code point in the form {@code U+001B}. */
    public static String notation(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
