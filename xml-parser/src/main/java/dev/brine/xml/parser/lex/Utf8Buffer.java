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
        int trailing = c < 0x800 ? 1 : c < 0x10000 ? 2 : 3;
        out[p++] = (byte) (0xFF80 >> trailing | c >> (6 * trailing));
        for (int shift = 6 * (trailing - 1); shift >= 0; shift -= 6) {
            out[p++] = (byte) (0x80 | (c >> shift & 0x3F));
        }
        return p;
    }

    private void reserve(int more) {
        if (bytes.length - size < more) {
            bytes = Arrays.copyOf(bytes, ArraySizes.grown(size + (long) more, size + (long) (size >> 1)));
        }
    }
}
