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

    /** For a span up to this long, a new buffer is cheaper than a borrowed one. */
    private static final int SHORT = 48;

    private Spans() {}

    public static String verbatim(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, UTF_8);
    }

    /** Decodes character data whose flags are known. */
    public static String text(byte[] bytes, int from, int to, int flags, boolean rawLineEnds) {
        return (flags & (WIDE | ESCAPED)) == 0
                ? latin1(bytes, from, to)
                : decode(bytes, from, to, Units.REFERENCES | lineRule(rawLineEnds));
    }

    /** Does the same for a caller with a buffer of its own, which saves making one for short text beyond ASCII. */
    public static String text(byte[] bytes, int from, int to, int flags, boolean rawLineEnds, char[] buffer) {
        if ((flags & WIDE) == 0 || to - from > buffer.length - Words.SIZE) {
            return text(bytes, from, to, flags, rawLineEnds);
        }
        int rules = Units.REFERENCES | lineRule(rawLineEnds);
        return new String(buffer, 0, DenseText.decode(bytes, from, to, rules, buffer, 0));
    }

    /** Decodes character data whose flags the tape does not keep. */
    public static String text(byte[] bytes, int from, int to, boolean rawLineEnds) {
        return unflagged(bytes, from, to, Units.REFERENCES | lineRule(rawLineEnds));
    }

    /** Decodes an attribute value that refers to no declared entity. */
    public static String value(byte[] bytes, int from, int to, int flags, boolean rawLineEnds) {
        return (flags & (WIDE | ESCAPED)) == 0
                ? latin1(bytes, from, to)
                : decode(bytes, from, to, Units.REFERENCES | Units.SPACES | lineRule(rawLineEnds));
    }

    /** Decodes a comment, an instruction or a CDATA section, in which an ampersand is just text. */
    public static String section(byte[] bytes, int from, int to, boolean rawLineEnds) {
        return unflagged(bytes, from, to, lineRule(rawLineEnds));
    }

    /** Decodes a section whose flags are known. */
    public static String section(byte[] bytes, int from, int to, int flags, boolean rawLineEnds) {
        return (flags & (WIDE | ESCAPED)) == 0
                ? latin1(bytes, from, to)
                : decode(bytes, from, to, lineRule(rawLineEnds));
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

    @SuppressWarnings("deprecation") // The one constructor that only copies; it is exact for Latin-1.
    static String latin1(byte[] bytes, int from, int to) {
        return new String(bytes, 0, from, to - from);
    }

    private static int lineRule(boolean rawLineEnds) {
        return rawLineEnds ? Units.LINE_ENDS : 0;
    }

    private static String unflagged(byte[] bytes, int from, int to, int rules) {
        return isPlain(bytes, from, to, rules) ? latin1(bytes, from, to) : decode(bytes, from, to, rules);
    }

    /** Tells whether each byte is sure to stand for itself. */
    private static boolean isPlain(byte[] bytes, int from, int to, int rules) {
        long ampersands = Units.ampersands(rules);
        long blanks = Units.blanks(rules);
        for (int p = from; p < to; p += Words.SIZE) {
            long word = p <= bytes.length - Words.SIZE ? Words.at(bytes, p) : Words.padded(bytes, p, to);
            long stops = Units.stops(word, ampersands, blanks);
            if (stops != 0) {
                return Words.first(stops) >= to - p;
            } else if (to - p <= Words.SIZE) {
                break;
            }
        }
        return true;
    }

    private static String decode(byte[] bytes, int from, int to, int rules) {
        if (to - from > SHORT) {
            return DecoderPool.decode(bytes, from, to, rules);
        }
        char[] chars = new char[to - from + Words.SIZE];
        return new String(chars, 0, DenseText.decode(bytes, from, to, rules, chars, 0));
    }
}
