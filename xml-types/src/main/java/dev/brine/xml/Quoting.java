package dev.brine.xml;

import java.util.Locale;

/** Shows arbitrary text on one line, with what is invisible spelled out. */
final class Quoting {
    static final String ELLIPSIS = "...";

    private Quoting() {}

    static String whole(CharSequence text) {
        return upTo(text, Integer.MAX_VALUE);
    }

    static String upTo(CharSequence text, int codePoints) {
        StringBuilder out = new StringBuilder().append('"');
        int at = 0;
        for (int shown = 0; at < text.length() && shown < codePoints; shown++) {
            int c = Character.codePointAt(text, at);
            at += Character.charCount(c);
            out.append(inQuotes(c));
        }
        return out.append(at < text.length() ? ELLIPSIS : "").append('"').toString();
    }

    /** Escapes what would break a line or drive a terminal. A result over {@code most} chars loses its middle. */
    static String oneLine(String text, int most) {
        StringBuilder whole = new StringBuilder();
        if (appendHead(text, most, whole)) {
            return whole.toString();
        }
        StringBuilder out = new StringBuilder();
        int half = (most - ELLIPSIS.length()) / 2;
        appendHead(text, half, out);
        return out.append(ELLIPSIS).append(tail(text, half)).toString();
    }

    /** Appends as much of the start as fits in {@code most} chars, and tells whether that was all. */
    private static boolean appendHead(String text, int most, StringBuilder out) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            String shown = onLine(c);
            if (out.length() + shown.length() > most) {
                return false;
            }
            out.append(shown);
            at += Character.charCount(c);
        }
        return true;
    }

    private static StringBuilder tail(String text, int most) {
        StringBuilder out = new StringBuilder();
        for (int at = text.length(); at > 0; ) {
            int c = text.codePointBefore(at);
            String shown = onLine(c);
            if (out.length() + shown.length() > most) {
                break;
            }
            out.insert(0, shown);
            at -= Character.charCount(c);
        }
        return out;
    }

    private static String inQuotes(int c) {
        if (c == '"' || c == '\\') {
            return "\\" + (char) c;
        }
        boolean invisible =
                c == 0xFFFE || c == 0xFFFF || (Character.getType(c) == Character.FORMAT && Character.isBmpCodePoint(c));
        return invisible ? escape(c) : onLine(c);
    }

    private static String onLine(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                escape(c);
            default -> Character.toString(c);
        };
    }

    private static String escape(int c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> String.format(Locale.ROOT, "\\u%04X", c);
        };
    }
}
