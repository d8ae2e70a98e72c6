package dev.brine.xml.parser.lex;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Makes strings of spans that a scan has checked.
 *
 * <p>{@code rawLineEnds} is true for the document's own bytes, where CR and CRLF stand for LF. In an entity's text
 * they have been replaced already, and a CR that remains came from a character reference.
 */
public final class Spans {
    /** The span holds bytes beyond ASCII. */
    public static final int WIDE = 1 << 28;

    /** The span holds references, or white space that needs normalising. */
    public static final int ESCAPED = 1 << 29;

    private Spans() {}

    public static String verbatim(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** Decodes character data whose flags are known. */
    public static String text(byte[] bytes, int from, int to, int flags, boolean rawLineEnds) {
        if ((flags & (WIDE | ESCAPED)) == 0) {
            return ascii(bytes, from, to);
        }
        return (flags & ESCAPED) == 0 ? verbatim(bytes, from, to) : unescape(bytes, from, to, rawLineEnds, false);
    }

    /** Decodes an attribute value that refers to no declared entity. */
    public static String value(byte[] bytes, int from, int to, int flags, boolean rawLineEnds) {
        return (flags & ESCAPED) == 0
                ? text(bytes, from, to, flags, rawLineEnds)
                : unescape(bytes, from, to, rawLineEnds, true);
    }

    /** Decodes a comment, an instruction or a CDATA section, in which an ampersand is just text. */
    public static String section(byte[] bytes, int from, int to, boolean rawLineEnds) {
        String text = verbatim(bytes, from, to);
        return rawLineEnds && text.indexOf('\r') >= 0
                ? text.replace("\r\n", "\n").replace('\r', '\n')
                : text;
    }

    /** Copies bytes, with LF for each CR and CRLF. */
    public static byte[] withLineFeeds(byte[] bytes, int from, int to) {
        byte[] out = new byte[to - from];
        int size = 0;
        for (int p = from; p < to; p++) {
            if (bytes[p] != '\n' || p == from || bytes[p - 1] != '\r') {
                out[size++] = bytes[p] == '\r' ? (byte) '\n' : bytes[p];
            }
        }
        return size == out.length ? out : Arrays.copyOf(out, size);
    }

    /** Works out the flags of character data, for spans whose flags the tape does not keep. */
    public static int flagsOf(byte[] bytes, int from, int to) {
        long seen = 0;
        long escapes = 0;
        for (int p = from; p < to; p += Words.SIZE) {
            long word = p <= bytes.length - Words.SIZE ? Words.at(bytes, p) : Words.padded(bytes, p, to);
            if (to - p < Words.SIZE) {
                word &= (1L << (8 * (to - p))) - 1;
            }
            seen |= word;
            escapes |= Words.matches(word, '&') | Words.matches(word, '\r');
        }
        return ((seen & Words.HIGH_BITS) == 0 ? 0 : WIDE) | (escapes == 0 ? 0 : ESCAPED);
    }

    /** Trims spaces and joins runs of them, as section 3.3.3 asks for every attribute type but CDATA. */
    public static String collapse(String value) {
        if (value.indexOf(' ') < 0) {
            return value;
        }
        StringBuilder out = new StringBuilder(value.length());
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c != ' ') {
                if (!out.isEmpty() && value.charAt(i - 1) == ' ') {
                    out.append(' ');
                }
                out.append(c);
            }
        }
        return out.toString();
    }

    @SuppressWarnings("deprecation") // The one constructor that only copies; it is exact for ASCII.
    private static String ascii(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }

    private static String unescape(byte[] bytes, int from, int to, boolean rawLineEnds, boolean isValue) {
        // No reference is shorter than the character it stands for, so this is room enough.
        byte[] out = new byte[to - from];
        int size = 0;
        int p = from;
        while (p < to) {
            byte c = bytes[p++];
            if (c == '&') {
                int end = Words.indexOf(bytes, p, ';');
                int referenced = referenced(bytes, p, end);
                if (referenced <= Character.MAX_VALUE && Character.isHighSurrogate((char) referenced)) {
                    p = end + 2;
                    end = Words.indexOf(bytes, p, ';');
                    referenced = Character.toCodePoint((char) referenced, (char) referenced(bytes, p, end));
                }
                size = Utf8Buffer.encode(referenced, out, size);
                p = end + 1;
            } else if (c == '\r' && rawLineEnds) {
                out[size++] = (byte) (isValue ? ' ' : '\n');
                p += p < to && bytes[p] == '\n' ? 1 : 0;
            } else {
                out[size++] = isValue && Chars.isSpace(c) ? (byte) ' ' : c;
            }
        }
        return verbatim(out, 0, size);
    }

    private static int referenced(byte[] bytes, int from, int to) {
        if (bytes[from] != '#') {
            return Chars.predefined(bytes, from, to);
        }
        int radix = bytes[from + 1] == 'x' ? 16 : 10;
        int value = 0;
        for (int p = from + (radix == 16 ? 2 : 1); p < to; p++) {
            value = value * radix + Chars.digit(bytes[p], radix);
        }
        return value;
    }
}
