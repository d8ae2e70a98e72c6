package dev.brine.xml.parser.lex;

/**
 * Decodes UTF-8 that has been checked, through a buffer that it reuses. The JDK would check it again, and copy more.
 */
public final class Utf8Decoder {
    private static final char[] NONE = {};

    private char[] chars = NONE;

    public String decode(byte[] b, int p, int end) {
        if (chars.length < end - p) {
            chars = new char[Math.max(end - p, 2 * chars.length)];
        }
        char[] out = chars;
        int size = 0;
        while (p < end) {
            int c = b[p++];
            if (c >= 0) {
                out[size++] = (char) c;
            } else if (c < (byte) 0xE0) {
                out[size++] = (char) (((c & 0x1F) << 6) | (b[p++] & 0x3F));
            } else if (c < (byte) 0xF0) {
                out[size++] = (char) ((c << 12) | ((b[p] & 0x3F) << 6) | (b[p + 1] & 0x3F));
                p += 2;
            } else {
                int codePoint = ((c & 7) << 18) | ((b[p] & 0x3F) << 12) | ((b[p + 1] & 0x3F) << 6) | (b[p + 2] & 0x3F);
                size += Character.toChars(codePoint, out, size);
                p += 3;
            }
        }
        return new String(out, 0, size);
    }
}
