package dev.brine.xml.output;

import static dev.brine.xml.output.Utf8.IN_TEXT;
import static dev.brine.xml.output.Utf8.IN_VALUE;

import dev.brine.xml.grammar.Chars;
import dev.brine.xml.grammar.Faults;
import java.util.Locale;

/** Puts users' strings into a buffer so that they read back the same, or refuses them. */
public final class Escaper {
    /** Stands for the replacement when forbidden characters are errors. */
    public static final int NO_REPLACEMENT = -1;

    private static final int CHUNK = 1024;

    private final Buffer out;
    private final Repertoire repertoire;
    private final boolean unicode;
    private final int replacement;
    private final Faults faults;
    private boolean sectionOpen;
    private int trailingBrackets;

    /** Whether the current CDATA has put anything that a reader could not take for mere white space. */
    private boolean cdataShows;

    public Escaper(Buffer out, Repertoire repertoire, int replacement, Faults faults) {
        this.out = out;
        this.repertoire = repertoire;
        this.unicode = repertoire.isComplete();
        this.replacement = replacement;
        this.faults = faults;
    }

    /** Puts character data. Every {@code >} is escaped, so two calls cannot make up {@code ]]>}. */
    public void text(String text) {
        escape(text, IN_TEXT);
    }

    /** Puts an attribute's value, for use between double quotes. */
    public void value(String value) {
        escape(value, IN_VALUE);
    }

    private void escape(String text, int context) {
        int at = 0;
        while (at < text.length()) {
            if (unicode) {
                at = copyPlain(text, at, at + Math.min(CHUNK, text.length() - at), context);
            }
            if (at < text.length()) {
                int c = text.codePointAt(at);
                at += Character.charCount(c);
                escapeOne(legal(c), context);
            }
        }
    }

    /** Encodes up to the first char that needs a closer look, and returns its index. */
    private int copyPlain(String text, int from, int to, int context) {
        out.reserve(to - from);
        byte[] bytes = out.bytes;
        // With one byte for each char, the JIT can check the bounds once for the whole loop.
        int shift = out.size - from;
        int at = from;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= 0x80 || !Utf8.isPlain(c, context)) {
                break;
            }
            bytes[shift + at] = (byte) c;
        }
        out.size = shift + at;
        return at < to && text.charAt(at) >= 0x80 ? copyWide(text, at, to, context) : at;
    }

    /** Goes on from a char that takes several bytes. */
    private int copyWide(String text, int from, int to, int context) {
        out.reserve((to - from) * Utf8.WIDEST_CHAR);
        byte[] bytes = out.bytes;
        int size = out.size;
        int at = from;
        for (; at < to; at++) {
            char c = text.charAt(at);
            if (c >= Character.MIN_SURROGATE || !Utf8.isPlain(c, context)) {
                break;
            }
            size = Utf8.encode(c, bytes, size);
        }
        out.size = size;
        return at;
    }

    private void escapeOne(int c, int context) {
        if (Utf8.isPlain(c, context) && repertoire.holds(c)) {
            out.putCodePoint(c);
            return;
        }
        out.put(
                switch (c) {
                    case '&' -> "&amp;";
                    case '<' -> "&lt;";
                    case '>' -> "&gt;";
                    case '"' -> "&quot;";
                    case '\t', '\n', '\r' -> "&#" + c + ";";
                    default -> "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";";
                });
    }

    /** Adds to a CDATA section. It steps outside the section for what only a reference can spell. */
    public void cdata(String text) {
        for (int at = 0; at < text.length(); ) {
            int given = text.codePointAt(at);
            at += Character.charCount(given);
            int c = legal(given);
            if (c == '\r' || !repertoire.holds(c)) {
                endSection();
                escapeOne(c, IN_TEXT);
                cdataShows |= !Chars.isSpace(c);
                continue;
            }
            if (c == '>' && trailingBrackets == 2) {
                endSection();
            }
            startSection();
            out.putCodePoint(c);
            trailingBrackets = c == ']' ? Math.min(2, trailingBrackets + 1) : 0;
        }
    }

    /** Ends CDATA. If it had no section, it gets an empty one, so that it still counts as text when it is read back. */
    public void endCdata() {
        if (!cdataShows) {
            startSection();
        }
        endSection();
        cdataShows = false;
    }

    private void startSection() {
        if (!sectionOpen) {
            out.put("<![CDATA[");
            sectionOpen = true;
            cdataShows = true;
            trailingBrackets = 0;
        }
    }

    private void endSection() {
        if (sectionOpen) {
            out.put("]]>");
            sectionOpen = false;
        }
    }

    /** Returns the text with forbidden characters replaced, if that option is on. */
    public String replaceForbidden(String text) {
        if (replacement == NO_REPLACEMENT) {
            return text;
        }
        int[] replaced = text.codePoints().map(this::legal).toArray();
        return new String(replaced, 0, replaced.length);
    }

    /** Checks text for a place that has no references, such as a name or a comment. */
    public void checkLiteral(String text, String place) {
        checkLegal(text, place);
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c == '\r') {
                throw faults.refuse(
                        place + " cannot hold a carriage return (U+000D): it would read back as a line feed");
            }
            if (!repertoire.holds(c)) {
                throw faults.refuse(repertoire.charset().name() + " lacks " + codePoint(c) + ", and " + place
                        + " cannot hold a character reference");
            }
        }
    }

    /** Checks text that replacing would give another meaning, such as a namespace's URI. */
    public void checkLegal(String text, String place) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (!Chars.isLegal(c)) {
                throw faults.refuse(forbidden(c) + ", found in " + place);
            }
        }
    }

    private int legal(int c) {
        if (Chars.isLegal(c)) {
            return c;
        }
        if (replacement == NO_REPLACEMENT) {
            throw faults.refuse(forbidden(c) + "; remove it, or set XmlRenderer.withReplacement");
        }
        return replacement;
    }

    private static String forbidden(int c) {
        return "XML cannot hold the " + (Character.isSurrogate((char) c) ? "lone surrogate " : "character ")
                + codePoint(c);
    }

    private static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
