package dev.brine.xml.parser.edit;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Finds out whether a text can have come from only one sequence of bytes, by decoding every sequence that a character
 * may have. Windows-31J, for one, has two for some characters, and ISO-2022-JP has shifts that leave no trace.
 */
final class SpellingSurvey {
    private static final int LONGEST_SEQUENCE = 3;

    private final Charset charset;
    private final CharsetDecoder own;

    /** The parser's decoder, which may also take what only a superset has. */
    private final CharsetDecoder parsers;

    private final byte[] sequence = new byte[LONGEST_SEQUENCE];
    private final CharBuffer decoded = CharBuffer.allocate(2 * LONGEST_SEQUENCE);

    /** The characters that are encoded as a sequence which gives them. */
    private final BitSet regular = new BitSet();

    /** The characters that some other sequence gives. */
    private final BitSet irregular = new BitSet();

    private SpellingSurvey(Charset charset, CharsetDecoder parsers) {
        this.charset = charset;
        this.own = charset.newDecoder();
        this.parsers = parsers;
    }

    static boolean isUnicode(Charset charset) {
        return charset.name().startsWith("UTF-") || charset.name().equals("GB18030");
    }

    static boolean hasOneSpelling(String text, Charset charset, CharsetDecoder parsers) {
        if (isUnicode(charset)) {
            return true;
        }
        SpellingSurvey survey = new SpellingSurvey(charset, parsers);
        return charset.canEncode()
                && survey.explore(0)
                && text.codePoints().allMatch(c -> survey.regular.get(c) && !survey.irregular.get(c));
    }

    /** Tries each byte after the first {@code known}. Returns false at a shift, or a sequence too long to try. */
    private boolean explore(int known) {
        for (int next = 0; next <= 0xFF; next++) {
            sequence[known] = (byte) next;
            ByteBuffer in = ByteBuffer.wrap(sequence, 0, known + 1);
            if (own.reset().decode(in, decoded.clear(), false).isError()) {
                exploreSuperset(known + 1);
                continue;
            }
            String text = decoded.flip().toString();
            if (!text.isEmpty()) {
                boolean isRegular = Arrays.equals(text.getBytes(charset), Arrays.copyOf(sequence, known + 1));
                text.codePoints().forEach((isRegular ? regular : irregular)::set);
            } else if (in.position() > 0 || known + 1 == LONGEST_SEQUENCE || !explore(known + 1)) {
                return false;
            }
        }
        return true;
    }

    /** A superset may spell a character of the charset in a second way, with two or three bytes. */
    private void exploreSuperset(int length) {
        byte[] padded = {' ', ' ', ' ', ' ', ' ', ' '};
        System.arraycopy(sequence, 0, padded, 0, length);
        for (int second = 0; second <= (length == 1 ? 0xFF : 0); second++) {
            padded[1] = length == 1 ? (byte) second : padded[1];
            parsers.reset().decode(ByteBuffer.wrap(padded), decoded.clear(), false);
            if (decoded.position() > 0) {
                irregular.set(Character.codePointAt(decoded.flip(), 0));
            }
        }
    }
}
