package dev.brine.xml.grammar;

/** The character classes of XML 1.0, fifth edition, and where XML 1.1 differs. */
public final class CharClasses {
    private CharClasses() {}

    /** {@code Char}. A lone surrogate is not one. */
    public static boolean isLegal(int c) {
        return c < 0x20
                ? c == '\t' || c == '\n' || c == '\r'
                : c < 0xD800 || (c >= 0xE000 && c < 0xFFFE) || (c >= 0x10000 && c <= 0x10FFFF);
    }

    /** The control characters that XML 1.1 adds to {@code Char}. */
    public static boolean isOnlyInXml11(int c) {
        return c > 0 && c < 0x20 && !isSpace(c);
    }

    /** XML 1.1's {@code RestrictedChar}, and NEL and LS, which it reads as line ends. They need a reference there. */
    public static boolean needsReferenceInXml11(int c) {
        return isOnlyInXml11(c) || (c >= 0x7F && c <= 0x9F) || c == 0x2028;
    }

    /** {@code S} */
    public static boolean isSpace(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** {@code Name} */
    public static boolean isName(String text) {
        return !text.isEmpty() && isNameStart(text.codePointAt(0)) && endOfNameChars(text, 0) == text.length();
    }

    /** {@code NCName} */
    public static boolean isLocalName(String text) {
        return isName(text) && text.indexOf(':') < 0;
    }

    /** {@code QName} */
    static boolean isQualifiedName(String text) {
        int colon = text.indexOf(':');
        return isLocalName(text.substring(colon + 1)) && (colon < 0 || isLocalName(text.substring(0, colon)));
    }

    /** {@code PubidChar*} */
    static boolean isPublicId(String text) {
        return text.chars().allMatch(c -> isAsciiLetter(c) || isDigit(c) || " \r\n-'()+,./:=?;!*#@$_%".indexOf(c) >= 0);
    }

    static int endOfNameChars(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (!isNameChar(c)) {
                break;
            }
            at += Character.charCount(c);
        }
        return at;
    }

    /** {@code NameStartChar} */
    static boolean isNameStart(int c) {
        if (c < 0xC0) {
            return isAsciiLetter(c) || c == '_' || c == ':';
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

    /** {@code NameChar} */
    private static boolean isNameChar(int c) {
        return isNameStart(c)
                || isDigit(c)
                || c == '-'
                || c == '.'
                || c == 0xB7
                || (c >= 0x300 && c <= 0x36F)
                || c == 0x203F
                || c == 0x2040;
    }

    private static boolean isAsciiLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }
}
