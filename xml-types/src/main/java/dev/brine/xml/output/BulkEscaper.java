package dev.brine.xml.output;

import static dev.brine.xml.output.ByteWords.EACH_BYTE;
import static dev.brine.xml.output.Utf8Encoder.IN_TEXT;
import static dev.brine.xml.output.Utf8Encoder.IN_VALUE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.brine.xml.grammar.CharClasses;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Escapes and encodes a string, a chunk at a time. It reports no error: it stops before a forbidden character, which it
 * leaves to {@link Escaper}. It is only for charsets that hold all of Unicode.
 *
 * <p>A String cannot be read a word at a time. But the JDK has vector code both to copy its chars out and to narrow
 * chars to ISO-8859-1, so runs of <em>narrow</em> chars, those up to U+00FF, are made bytes first and then scanned by
 * words. Text that is dense with other chars goes a char at a time.
 */
final class BulkEscaper {
    private static final int CHUNK = 1024;
    private static final int LONGEST_OUTPUT = "&quot;".length();
    private static final int FIRST_WIDE = 0x100;

    /** A shorter run of narrow chars does not repay the call that narrows it. */
    private static final int LONG_RUN = 32;

    /** How many chars go one at a time after a run that was too short, before narrowing is tried again. */
    private static final int DENSE_STRETCH = 128;

    // By narrow char, the bytes to write, with their number in the top byte. A forbidden char has none.
    private static final long[] TEXT_OUTPUTS = outputs(IN_TEXT);
    private static final long[] VALUE_OUTPUTS = outputs(IN_VALUE);
    private static final int COUNT_SHIFT = 56;

    private final OutputBuffer out;
    private char[] chars = {};
    private @Nullable Narrower narrower;

    BulkEscaper(OutputBuffer out) {
        this.out = out;
    }

    /** Puts the text from an index on, up to a forbidden character or the end of a chunk, and returns where that is. */
    int put(String text, int from, int context) {
        int length = Math.min(CHUNK, text.length() - from);
        if (chars.length < length) {
            chars = new char[Math.min(CHUNK, 2 * length)];
            narrower = null;
        }
        text.getChars(from, from + length, chars, 0);
        out.reserve(length * LONGEST_OUTPUT + Long.BYTES);
        long[] outputs = context == IN_TEXT ? TEXT_OUTPUTS : VALUE_OUTPUTS;
        int at = 0;
        while (length - at >= LONG_RUN) {
            int run = putNarrowRun(at, length, context, outputs);
            at += run;
            int stretchEnd = Math.min(length, at + (run < LONG_RUN ? DENSE_STRETCH : 1));
            at = putChars(at, stretchEnd, length, outputs);
            if (at < stretchEnd) {
                return from + at;
            }
        }
        return from + putChars(at, length, length, outputs);
    }

    /** Puts chars up to one that is wide or forbidden, and returns how many. */
    private int putNarrowRun(int from, int to, int context, long[] outputs) {
        if (narrower == null) {
            narrower = new Narrower(chars);
        }
        byte[] run = narrower.narrow(from, to);
        // In a value, one more bit makes the test for an ampersand find a quote too, and a line feed is not passed.
        long quoteBit = context == IN_TEXT ? 0 : ('&' ^ '"') * EACH_BYTE;
        long passedControl = (context == IN_TEXT ? '\n' : ' ') * EACH_BYTE;
        byte[] bytes = out.bytes;
        int size = out.size;
        int at = 0;
        while (true) {
            long word = ByteWords.get(run, at);
            ByteWords.set(bytes, size, word);
            long stops = stops(word, quoteBit, passedControl);
            if (stops == 0) {
                at += Long.BYTES;
                size += Long.BYTES;
                continue;
            }
            int plain = Long.numberOfTrailingZeros(stops) >>> 3;
            at += plain;
            size += plain;
            long output = outputs[run[at] & 0xFF];
            if (output == 0) {
                out.size = size;
                return at;
            }
            ByteWords.set(bytes, size, output);
            size += (int) (output >>> COUNT_SHIFT);
            at++;
        }
    }

    /**
     * Sets the top bit of the first byte that cannot be copied as it is, and of none before it. Adding 0x7F sets the top
     * bit of an ASCII byte unless it is zero, and adding 0x60 unless it is a control. Only a byte beyond ASCII carries
     * into the next, and that byte is a stop itself.
     */
    private static long stops(long word, long quoteBit, long passedControl) {
        long notAmpersand = ((word | quoteBit) ^ '&' * EACH_BYTE) + 0x7F * EACH_BYTE;
        long notBracket = ((word | ('<' ^ '>') * EACH_BYTE) ^ '>' * EACH_BYTE) + 0x7F * EACH_BYTE;
        long notControl = (word + 0x60 * EACH_BYTE) | ~((word ^ passedControl) + 0x7F * EACH_BYTE);
        return (word | ~(notAmpersand & notBracket & notControl)) & (EACH_BYTE << 7);
    }

    /** Puts chars up to {@code to} or a forbidden one, and returns where it stopped. A pair may reach to {@code end}. */
    private int putChars(int from, int to, int end, long[] outputs) {
        char[] source = chars;
        byte[] bytes = out.bytes;
        int size = out.size;
        int at = from;
        for (; at < to; at++) {
            char c = source[at];
            if (c < FIRST_WIDE) {
                long output = outputs[c];
                if (output == 0) {
                    break;
                }
                ByteWords.set(bytes, size, output);
                size += (int) (output >>> COUNT_SHIFT);
            } else if (c < Character.MIN_SURROGATE || (c > Character.MAX_SURROGATE && c <= 0xFFFD)) {
                size = Utf8Encoder.encode(c, bytes, size);
            } else if (at + 1 < end && Character.isSurrogatePair(c, source[at + 1])) {
                size = Utf8Encoder.encode(Character.toCodePoint(c, source[++at]), bytes, size);
            } else {
                break;
            }
        }
        out.size = size;
        return at;
    }

    private static long[] outputs(int context) {
        long[] table = new long[FIRST_WIDE];
        for (int c = 0; c < FIRST_WIDE; c++) {
            if (Utf8Encoder.isPlain(c, context)) {
                table[c] = c < 0x80 ? c | 1L << COUNT_SHIFT : Utf8Encoder.twoBytes(c) | 2L << COUNT_SHIFT;
            } else if (CharClasses.isLegal(c)) {
                byte[] reference = Utf8Encoder.referenceTo(c).getBytes(ISO_8859_1);
                table[c] =
                        ByteWords.get(Arrays.copyOf(reference, Long.BYTES), 0) | (long) reference.length << COUNT_SHIFT;
            }
        }
        return table;
    }

    /** Turns the narrow chars of one array into bytes. */
    private static final class Narrower {
        private final CharsetEncoder encoder = ISO_8859_1.newEncoder();
        private final CharBuffer chars;
        private final ByteBuffer bytes;

        Narrower(char[] source) {
            chars = CharBuffer.wrap(source);
            bytes = ByteBuffer.allocate(source.length + Long.BYTES);
        }

        /** Returns the chars up to the first wide one, and then a zero, which is forbidden and so ends a scan. */
        byte[] narrow(int from, int to) {
            encoder.encode(chars.limit(to).position(from), bytes.clear(), false);
            return bytes.put((byte) 0).array();
        }
    }
}
