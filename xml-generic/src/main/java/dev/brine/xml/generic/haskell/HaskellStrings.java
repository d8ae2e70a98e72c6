package dev.brine.xml.generic.haskell;

import dev.brine.xml.XmlException;
import java.util.List;

/** The escapes of Haskell's string literals (Haskell 2010 Report, section 2.6), without the quotes around them. */
final class HaskellStrings {
    private static final List<String> ASCII_NAMES = List.of(
            "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI",
            "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US",
            "SP");
    /** The escapes of the code points from {@link #BELL} on. */
    private static final String LETTERS = "abtnvfr";

    private static final int BELL = 7;
    private static final int SHIFT_OUT = 14;
    private static final int DELETE = 127;

    private HaskellStrings() {}

    /** Escapes a string. A real tab, LF or CR follows its escape, so that long text keeps its lines. */
    static String show(String value) {
        StringBuilder shown = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); ) {
            int point = value.codePointAt(i);
            i += Character.charCount(point);
            escape(point, shown);
            if (isTabOrLineBreak(point)) {
                shown.append((char) point);
            } else if (i < value.length() && wouldExtendEscape(point, value.charAt(i))) {
                shown.append("\\&");
            }
        }
        return shown.toString();
    }

    static String show(char value) {
        StringBuilder shown = new StringBuilder();
        escape(value, shown);
        return shown.toString();
    }

    private static void escape(int point, StringBuilder shown) {
        if (point > DELETE) {
            shown.append('\\').append(point);
        } else if (point == DELETE) {
            shown.append("\\DEL");
        } else if (point == '\\') {
            shown.append("\\\\");
        } else if (point >= ' ') {
            shown.append((char) point);
        } else if (point >= BELL && point < BELL + LETTERS.length()) {
            shown.append('\\').append(LETTERS.charAt(point - BELL));
        } else {
            shown.append('\\').append(ASCII_NAMES.get(point));
        }
    }

    private static boolean wouldExtendEscape(int point, char next) {
        return point > DELETE ? digit(next, 10) >= 0 : point == SHIFT_OUT && next == 'H';
    }

    /** Undoes the escapes of a string and drops every real tab, LF and CR. */
    static String read(String text) {
        StringBuilder value = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            char c = text.charAt(i++);
            if (c == '\\') {
                i = unescape(text, i, value);
            } else if (!isTabOrLineBreak(c)) {
                value.append(c);
            }
        }
        return value.toString();
    }

    static char readChar(String text) {
        String value = read(text);
        if (value.length() != 1) {
            throw new IllegalArgumentException("a char holds exactly one UTF-16 unit");
        }
        return value.charAt(0);
    }

    /** Reads the escape whose backslash ends at {@code start}, and returns where the text goes on. */
    private static int unescape(String text, int start, StringBuilder value) {
        if (start == text.length()) {
            throw badEscape(text, start);
        }
        char c = text.charAt(start);
        switch (c) {
            case '&' -> {}
            case '\\', '"', '\'' -> value.append(c);
            case 'a', 'b', 't', 'n', 'v', 'f', 'r' -> value.append((char) (BELL + LETTERS.indexOf(c)));
            case 'x', 'o' -> {
                return number(text, start, start + 1, c == 'x' ? 16 : 8, value);
            }
            case '^' -> {
                return control(text, start, value);
            }
            default -> {
                return digit(c, 10) >= 0 ? number(text, start, start, 10, value) : named(text, start, value);
            }
        }
        return start + 1;
    }

    private static int number(String text, int start, int firstDigit, int radix, StringBuilder value) {
        int point = 0;
        int end = firstDigit;
        while (end < text.length() && digit(text.charAt(end), radix) >= 0 && point <= Character.MAX_CODE_POINT) {
            point = point * radix + digit(text.charAt(end++), radix);
        }
        if (end == firstDigit || point > Character.MAX_CODE_POINT) {
            throw badEscape(text, start);
        }
        value.appendCodePoint(point);
        return end;
    }

    private static int control(String text, int start, StringBuilder value) {
        char letter = start + 1 < text.length() ? text.charAt(start + 1) : ' ';
        if (letter < '@' || letter > '_') {
            throw badEscape(text, start);
        }
        value.append((char) (letter - '@'));
        return start + 2;
    }

    // The longest name wins. Only SO begins another name, and SOH comes before it in the list.
    private static int named(String text, int start, StringBuilder value) {
        for (int point = 0; point < ASCII_NAMES.size(); point++) {
            if (text.startsWith(ASCII_NAMES.get(point), start)) {
                value.append((char) point);
                return start + ASCII_NAMES.get(point).length();
            }
        }
        if (!text.startsWith("DEL", start)) {
            throw badEscape(text, start);
        }
        value.append((char) DELETE);
        return start + "DEL".length();
    }

    private static IllegalArgumentException badEscape(String text, int start) {
        String excerpt = text.substring(start, Math.min(text.length(), start + 8));
        return new IllegalArgumentException("no escape is a backslash followed by " + XmlException.quote(excerpt));
    }

    private static int digit(char c, int radix) {
        return c < DELETE ? Character.digit(c, radix) : -1;
    }

    private static boolean isTabOrLineBreak(int point) {
        return point == '\t' || point == '\n' || point == '\r';
    }
}
