package dev.brine.xml;

import java.util.Locale;

/** Shows arbitrary text on one line, with what is invisible spelled out. */
final class Quoting {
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
            append(out, c);
        }
        return out.append(at < text.length() ? "...\"" : "\"").toString();
    }

    private static void append(StringBuilder out, int c) {
        switch (c) {
            case '\n' -> out.append("\\n");
            case '\r' -> out.append("\\r");
            case '\t' -> out.append("\\t");
            case '"', '\\' -> out.append('\\').append((char) c);
            default -> {
                if (isInvisible(c)) {
                    out.append(String.format(Locale.ROOT, "\\u%04X", c));
                } else {
                    out.appendCodePoint(c);
                }
            }
        }
    }

    private static boolean isInvisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL, Character.SURROGATE, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR ->
                true;
            case Character.FORMAT -> Character.isBmpCodePoint(c);
            default -> c == 0xFFFE || c == 0xFFFF;
        };
    }
}
