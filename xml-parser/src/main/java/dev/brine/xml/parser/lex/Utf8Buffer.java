package dev.brine.xml.parser.lex;

import java.util.Arrays;

/** Growing UTF-8 text. */
public final class Utf8Buffer {
    private byte[] bytes = new byte[32];
    private int size;

    public void append(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
    }

    public void appendCodePoint(int c) {
        reserve(4);
        size = encode(c, bytes, size);
    }

    public byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    @Override
    public String toString() {
        return Spans.verbatim(bytes, 0, size);
    }

    /** Writes one code point and returns its end. A surrogate takes three bytes, which the lexer then refuses. */
    public static int encode(int c, byte[] out, int p) {
        if (c < 0x80) {
            out[p] = (byte) c;
            return p + 1;
        }
        if (c < 0x800) {
            out[p] = (byte) (0xC0 | c >> 6);
            out[p + 1] = trailing(c);
            return p + 2;
        } else if (c < 0x10000) {
            out[p] = (byte) (0xE0 | c >> 12);
            out[p + 1] = trailing(c >> 6);
            out[p + 2] = trailing(c);
            return p + 3;
        }
        out[p] = (byte) (0xF0 | c >> 18);
        out[p + 1] = trailing(c >> 12);
        out[p + 2] = trailing(c >> 6);
        out[p + 3] = trailing(c);
        return p + 4;
    }

    private static byte trailing(int bits) {
        return (byte) (0x80 | (bits & 0x3F));
    }

    private void reserve(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, ArraySizes.grown(size + (long) more, size + (long) (size >> 1)));
        }
    }
}
