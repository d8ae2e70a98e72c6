package dev.brine.xml.xpath.value;

import java.util.HashMap;
import java.util.Map;

/** The functions of section 4.2 of XPath 1.0 that Java's strings lack. A character is a code point. */
public final class XPathStrings {
    /** Up to this length, searching the characters to replace beats making a map of them. */
    private static final int SEARCHED_IN_ORDER = 128;

    private XPathStrings() {}

    public static boolean isSpace(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r';
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public static String before(String text, String mark) {
        return text.substring(0, Math.max(0, text.indexOf(mark)));
    }

    public static String after(String text, String mark) {
        int at = text.indexOf(mark);
        return at < 0 ? "" : text.substring(at + mark.length());
    }

    /** Returns the characters whose positions, counted from 1, are at least {@code first} and less than {@code end}. */
    public static String between(String text, double first, double end) {
        double from = Math.max(first, 1);
        double to = Math.min(end, length(text) + 1.0);
        if (from < to) {
            int start = text.offsetByCodePoints(0, (int) from - 1);
            return text.substring(start, text.offsetByCodePoints(start, (int) (to - from)));
        }
        return "";
    }

    public static String normalizeSpace(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (!isSpace(c)) {
                if (!out.isEmpty() && isSpace(text.charAt(i - 1))) {
                    out.append(' ');
                }
                out.append(c);
            }
        }
        return out.toString();
    }

    public static String translate(String text, String from, String to) {
        boolean isSimple = from.length() <= SEARCHED_IN_ORDER && length(from) == from.length();
        Map<Integer, Integer> positions = isSimple ? Map.of() : firstPositions(from);
        int[] replacements = length(to) == to.length() ? null : to.codePoints().toArray();
        int replaced = replacements == null ? to.length() : replacements.length;
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            int position = isSimple ? from.indexOf(c) : positions.getOrDefault(c, -1);
            if (position < 0) {
                out.appendCodePoint(c);
            } else if (position < replaced) {
                out.appendCodePoint(replacements == null ? to.charAt(position) : replacements[position]);
            }
        }
        return out.toString();
    }

    /** Tells whether a value of {@code xml:lang} names a language or one of its variants. */
    public static boolean isLanguage(String value, String language) {
        int length = language.length();
        return value.regionMatches(true, 0, language, 0, length)
                && (value.length() == length || value.charAt(length) == '-');
    }

    private static Map<Integer, Integer> firstPositions(String text) {
        Map<Integer, Integer> positions = new HashMap<>();
        int[] characters = text.codePoints().toArray();
        for (int i = 0; i < characters.length; i++) {
            positions.putIfAbsent(characters[i], i);
        }
        return positions;
    }
}
