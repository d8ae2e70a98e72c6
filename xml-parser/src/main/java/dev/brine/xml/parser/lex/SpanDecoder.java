package dev.brine.xml.parser.lex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;

/**
 * Decodes long spans that a scan has checked, through buffers that it reuses. It has one user at a time.
 *
 * <p>Text is copied a word at a time, to one byte for each char, which is all that a Latin-1 string needs. A character
 * beyond Latin-1 leaves a gap and a <em>patch</em>, which fills the gap once the JDK has widened the bytes in bulk. If
 * such characters come thick, {@link DenseText} takes over.
 */
final class SpanDecoder {
    /** Decoding fewer chars than this again is cheaper than widening them. */
    private static final int FEW = 32;

    private final CharsetDecoder widener = ISO_8859_1.newDecoder();
    private ByteBuffer narrow = ByteBuffer.allocate(0);
    private CharBuffer chars = CharBuffer.allocate(0);

    /** For each patch, the index of its gap and its code point. */
    private int[] patches = new int[16];

    private int patchInts;
    private int size;

    String decode(byte[] b, int from, int to, int rules) {
        // No unit has fewer bytes than chars, and the last word that is written may stick out.
        int room = to - from + Words.SIZE;
        if (narrow.capacity() < room) {
            narrow = ByteBuffer.allocate(ArraySizes.grown(room, 2L * narrow.capacity()));
        }
        size = 0;
        patchInts = 0;
        int p = from;
        while ((p = copyLatin1(b, p, to, rules)) < to && isSparse(to - from)) {
            p = patch(Units.at(b, p, to, rules));
        }
        if (p == to && patchInts == 0) {
            return Spans.latin1(narrow.array(), 0, size);
        }
        if (chars.capacity() < room) {
            chars = CharBuffer.allocate(narrow.capacity());
        }
        char[] out = chars.array();
        if (size < FEW) {
            return new String(out, 0, DenseText.decode(b, from, to, rules, out, 0));
        }
        widen(out);
        return new String(out, 0, DenseText.decode(b, p, to, rules, out, size));
    }

    /** Copies up to the first character beyond Latin-1, and returns where that starts. */
    private int copyLatin1(byte[] b, int p, int to, int rules) {
        byte[] out = narrow.array();
        long ampersands = Units.ampersands(rules);
        long blanks = Units.blanks(rules);
        int wordsEnd = Math.min(to, b.length - Words.SIZE);
        int at = size;
        while (p < to) {
            if (p < wordsEnd) {
                long word = Words.at(b, p);
                Words.put(out, at, word);
                long stops = Units.stops(word, ampersands, blanks);
                if (stops == 0) {
                    p += Words.SIZE;
                    at += Words.SIZE;
                    continue;
                }
                p += Words.first(stops);
                at += Words.first(stops);
                if (p >= to) {
                    break;
                }
            }
            long unit = Units.at(b, p, to, rules);
            if (Units.codePoint(unit) > 0xFF) {
                size = at;
                return p;
            }
            out[at++] = (byte) Units.codePoint(unit);
            p = Units.end(unit);
        }
        // The last word may have reached beyond the span.
        size = at - (p - to);
        return to;
    }

    /** Allows a patch for every 32 chars so far. A long span gets some in advance, since its start says little. */
    private boolean isSparse(int length) {
        return patchInts < size / 16 + length / 256;
    }

    private int patch(long unit) {
        if (patchInts == patches.length) {
            patches = Arrays.copyOf(patches, 2 * patchInts);
        }
        patches[patchInts++] = size;
        patches[patchInts++] = Units.codePoint(unit);
        size += Character.charCount(Units.codePoint(unit));
        return Units.end(unit);
    }

    private void widen(char[] out) {
        widener.decode(narrow.clear().limit(size), chars.clear(), false);
        for (int i = 0; i < patchInts; i += 2) {
            DenseText.put(patches[i + 1], out, patches[i]);
        }
    }
}
