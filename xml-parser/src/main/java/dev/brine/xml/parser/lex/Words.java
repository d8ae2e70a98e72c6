package dev.brine.xml.parser.lex;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests on eight bytes at once. The first byte is the lowest of the word. A test returns <em>marks</em>: the high bit
 * of each byte that it picks out.
 */
public final class Words {
    public static final int SIZE = Long.BYTES;
    public static final long ONES = 0x0101010101010101L;
    public static final long HIGH_BITS = 0x8080808080808080L;
    private static final long LOW_BITS = 0x7F * ONES;

    /**
     * Flipping these two bits puts the characters after the controls in the order {@code & ' $ % " # space !}. One
     * subtraction then finds the controls and the ampersand, and another the quotes too, but neither finds the space.
     */
    static final long SWAP = 6 * ONES;

    private static final long AFTER_AMPERSAND = (('&' ^ 6) + 1) * ONES;
    private static final long AFTER_QUOTE = (('"' ^ 6) + 1) * ONES;
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long at(byte[] bytes, int p) {
        return (long) LONGS.get(bytes, p);
    }

    public static void put(byte[] bytes, int p, long word) {
        LONGS.set(bytes, p, word);
    }

    /** Returns up to eight bytes, padded with zeros. */
    public static long padded(byte[] bytes, int from, int to) {
        long word = 0;
        for (int p = from + Math.min(to - from, SIZE) - 1; p >= from; p--) {
            word = word << 8 | (bytes[p] & 0xFF);
        }
        return word;
    }

    /** Returns the word that up to eight ASCII characters make. */
    public static long of(String ascii) {
        return padded(ascii.getBytes(US_ASCII), 0, ascii.length());
    }

    /** Returns the index of the first marked byte. */
    public static int first(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }

    /** Returns a mask of the bytes before the first marked one. */
    public static long before(long marks) {
        return (marks ^ (marks - 1)) >>> 8;
    }

    /** Marks each byte that is the ASCII character {@code c}. */
    public static long matches(long word, int c) {
        return ~(differs(word & LOW_BITS, c) | word) & HIGH_BITS;
    }

    /**
     * Marks what may interrupt plain text: {@code < & ]}, controls and bytes beyond ASCII. To save instructions it also
     * marks {@code =} and the backslash. Only the first mark is exact, since sums carry into the bytes after it.
     */
    public static long textStops(long word) {
        // Adding 0x44 takes "<", "=", backslash and "]" to the only four sums that have no bit of 0x5E.
        return (((word ^ SWAP) - AFTER_AMPERSAND) | (((word + 0x44 * ONES) & (0x5E * ONES)) - ONES) | word) & HIGH_BITS;
    }

    /** Marks what interrupts a comment, instruction or CDATA section, whose end begins with {@code closer}. */
    static long sectionStops(long word, int closer) {
        long low = word & LOW_BITS;
        return (~(printableOrBlank(low) & differs(low, closer)) | word) & HIGH_BITS;
    }

    /**
     * Marks what may interrupt a plain attribute value: both quotes, {@code < &}, controls and bytes beyond ASCII. To
     * save instructions it also marks {@code $} and {@code %}. Only the first mark is exact.
     */
    public static long valueStops(long word) {
        return (((word ^ SWAP) - AFTER_QUOTE) | ((word ^ ('<' * ONES)) - ONES) | word) & HIGH_BITS;
    }

    /**
     * Marks bytes that cannot be in a name, among them all that may follow one in a tag: those below {@code -}, the
     * slash, and {@code < = > ?}. Only the first mark is exact.
     */
    public static long nameStops(long word) {
        return ((word - '-' * ONES) | ((word ^ '/' * ONES) - ONES) | (((word | 3 * ONES) ^ '?' * ONES) - ONES))
                & ~word
                & HIGH_BITS;
    }

    /** Returns the position of the first byte beyond ASCII, or {@code to}. */
    public static int asciiEnd(byte[] bytes, int from, int to) {
        int p = from;
        while (p <= to - 2 * SIZE && ((at(bytes, p) | at(bytes, p + SIZE)) & HIGH_BITS) == 0) {
            p += 2 * SIZE;
        }
        while (p < to && bytes[p] >= 0) {
            p++;
        }
        return p;
    }

    /** Returns the position of the first {@code c} from {@code p} on, which must exist. */
    public static int indexOf(byte[] bytes, int p, char c) {
        while (p <= bytes.length - SIZE) {
            long marks = matches(at(bytes, p), c);
            if (marks != 0) {
                return p + first(marks);
            }
            p += SIZE;
        }
        while (bytes[p] != c) {
            p++;
        }
        return p;
    }

    // These take bytes of seven bits, whose sums never carry into a neighbour. Each answers in the high bits.

    private static long differs(long low, int c) {
        return (low ^ c * ONES) + LOW_BITS;
    }

    private static long atLeast(long low, int c) {
        return low + (0x80 - c) * ONES;
    }

    private static long printableOrBlank(long low) {
        return atLeast(low, ' ') | (atLeast(low, '\t') & ~atLeast(low, '\n' + 1));
    }
}
