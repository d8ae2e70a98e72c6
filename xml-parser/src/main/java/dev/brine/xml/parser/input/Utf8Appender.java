package dev.brine.xml.parser.input;

import dev.brine.xml.parser.lex.Utf8Buffer;
import dev.brine.xml.parser.lex.Words;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;

/**
 * Appends ISO-8859-1, UTF-16 and characters to a window as UTF-8, taking their ASCII by words.
 */
final class Utf8Appender {
    private static final long LOW_BYTES = 0x00FF00FF00FF00FFL;
    private static final long BEYOND_ASCII = 0xFF80FF80FF80FF80L;

    private final Window window;

    /** Characters are copied here as UTF-16, since only a byte array can be read by words. */
    private byte[] units = {};

    Utf8Appender(Window window) {
        this.window = window;
    }

    /** Returns where it stopped, which is always the end. */
    int latin1(byte[] in, int from, int to) {
        window.reserve(2 * (to - from));
        byte[] out = window.bytes();
        int size = window.length();
        int p = from;
        while (p < to) {
            int ascii = Words.asciiEnd(in, p, to) - p;
            System.arraycopy(in, p, out, size, ascii);
            size += ascii;
            for (p += ascii; p < to && in[p] < 0; p++) {
                size = Utf8Buffer.encode(in[p] & 0xFF, out, size);
            }
        }
        window.added(size - window.length());
        return p;
    }

    /** Returns where it stopped: at the end, at half a unit, or at a surrogate whose partner is not there. */
    int utf16(byte[] in, int from, int to, boolean bigEndian) {
        window.reserve(3 * ((to - from) / 2));
        byte[] out = window.bytes();
        int size = window.length();
        int p = from;
        while (p < to - 1) {
            if (p <= to - 2 * Words.SIZE) {
                // Eight units are written as if they were ASCII, and those before the first that is not are kept.
                long first = fourUnits(in, p, bigEndian);
                long second = fourUnits(in, p + Words.SIZE, bigEndian);
                Words.put(out, size, narrowed(first) | narrowed(second) << Integer.SIZE);
                if (((first | second) & BEYOND_ASCII) == 0) {
                    p += 2 * Words.SIZE;
                    size += Words.SIZE;
                    continue;
                }
                int inFirst = asciiUnits(first);
                int ascii = inFirst + (inFirst >> 2) * asciiUnits(second);
                p += 2 * ascii;
                size += ascii;
            }
            int c = unit(in, p, bigEndian);
            if (Character.isSurrogate((char) c)) {
                char low = p < to - 3 ? unit(in, p + 2, bigEndian) : 0;
                if (!Character.isSurrogatePair((char) c, low)) {
                    break;
                }
                size = Utf8Buffer.encode(Character.toCodePoint((char) c, low), out, size);
                p += 4;
                continue;
            }
            // Characters beyond ASCII come in runs, so this stays with them.
            do {
                size = Utf8Buffer.encode(c, out, size);
                p += 2;
            } while (p < to - 1 && (c = unit(in, p, bigEndian)) >= 0x80 && !Character.isSurrogate((char) c));
        }
        window.added(size - window.length());
        return p;
    }

    /** Appends characters. A high surrogate at the end stays in the buffer until its partner comes. */
    void chars(CharBuffer chars, boolean last) {
        int count = chars.remaining();
        if (!last && count > 0 && Character.isHighSurrogate(chars.get(chars.limit() - 1))) {
            count--;
        }
        if (units.length < 2 * count) {
            units = new byte[Math.max(2 * count, 2 * units.length)];
        }
        ByteBuffer.wrap(units)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asCharBuffer()
                .put(chars.array(), chars.position(), count);
        chars.position(chars.position() + count);
        for (int p = 0; (p = utf16(units, p, 2 * count, false)) < 2 * count; p += 2) {
            // A lone surrogate goes in as it is, so that the scan reports it where it stands.
            window.added(Utf8Buffer.encode(unit(units, p, false), window.bytes(), window.length()) - window.length());
        }
    }

    private static char unit(byte[] in, int p, boolean bigEndian) {
        char c = (char) ((in[p] & 0xFF) | in[p + 1] << Byte.SIZE);
        return bigEndian ? Character.reverseBytes(c) : c;
    }

    private static long fourUnits(byte[] in, int p, boolean bigEndian) {
        long word = Words.at(in, p);
        return bigEndian ? (word & LOW_BYTES) << Byte.SIZE | ((word >>> Byte.SIZE) & LOW_BYTES) : word;
    }

    /** Returns how many of four units come before the first beyond ASCII. */
    private static int asciiUnits(long units) {
        return Long.numberOfTrailingZeros(units & BEYOND_ASCII) / Character.SIZE;
    }

    /** Packs four units into four bytes, which are right up to the first unit beyond ASCII. */
    private static long narrowed(long units) {
        long pairs = (units | units >>> Byte.SIZE) & 0x0000FFFF0000FFFFL;
        return (pairs | pairs >>> Character.SIZE) & 0xFFFFFFFFL;
    }
}
