package dev.brine.xml.parser.lex;

/** Decodes a checked span straight to chars, which is the best way if it is short or mostly beyond Latin-1. */
final class DenseText {
    private static final long PAIR_LEAD_BITS = 0x00E000E000E000E0L;
    private static final long PAIR_LEADS = 0x00C000C000C000C0L;

    private DenseText() {}

    /**
     * Decodes into {@code out} from {@code size} on, and returns the new size. Each step writes all that a word could
     * hold and then counts what was right, so there must be room for a char for each byte, and eight more.
     */
    static int decode(byte[] b, int p, int to, int rules, char[] out, int size) {
        long ampersands = Units.ampersands(rules);
        long blanks = Units.blanks(rules);
        int wordsEnd = Math.min(to, b.length - Words.SIZE);
        int triplesEnd = wordsEnd - 3;
        while (p < to) {
            if (p < wordsEnd) {
                long word = Words.at(b, p);
                if ((word & 0xF0) == 0xE0) {
                    if (p >= triplesEnd || !startsWithTriples(word)) {
                        putTriples(word, out, size++);
                        p += 3;
                        continue;
                    }
                    do {
                        putTriples(word, out, size);
                        p += 6;
                        size += 2;
                        word = p < triplesEnd ? Words.at(b, p) : 0;
                    } while (startsWithTriples(word));
                    continue;
                } else if ((word & 0xE0) == 0xC0) {
                    putPairs(word, out, size);
                    int count = Math.min(Words.first((word & PAIR_LEAD_BITS) ^ PAIR_LEADS), to - p);
                    p += count;
                    size += count >> 1;
                    continue;
                }
                long stops = Units.stops(word, ampersands, blanks);
                if (stops == 0 && p + Words.SIZE <= to) {
                    // A constant step lets the processor start on the next word at once.
                    putAscii(word, out, size);
                    p += Words.SIZE;
                    size += Words.SIZE;
                    continue;
                } else if ((stops & 0x80) == 0) {
                    putAscii(word, out, size);
                    int count = Math.min(Words.first(stops), to - p);
                    p += count;
                    size += count;
                    continue;
                }
            }
            long unit = Units.at(b, p, to, rules);
            size = put(Units.codePoint(unit), out, size);
            p = Units.end(unit);
        }
        return size;
    }

    /** Writes one code point, and returns its end. */
    static int put(int c, char[] out, int at) {
        if (c <= Character.MAX_VALUE) {
            out[at] = (char) c;
            return at + 1;
        }
        out[at] = Character.highSurrogate(c);
        out[at + 1] = Character.lowSurrogate(c);
        return at + 2;
    }

    private static boolean startsWithTriples(long word) {
        return ((int) word & 0xF00000F0) == 0xE00000E0;
    }

    /** Reads a word as two characters of three bytes. */
    private static void putTriples(long word, char[] out, int at) {
        long both = (word & 0x0F00000FL) << 12 | (word & 0x3F00003F00L) >>> 2 | (word & 0x3F00003F0000L) >>> 16;
        out[at] = (char) both;
        out[at + 1] = (char) (both >>> 24);
    }

    /** Reads a word as four characters of two bytes. */
    private static void putPairs(long word, char[] out, int at) {
        long all = (word & 0x001F001F001F001FL) << 6 | (word >>> 8 & 0x003F003F003F003FL);
        out[at] = (char) all;
        out[at + 3] = (char) (all >>> 48);
        out[at + 1] = (char) (all >>> 16);
        out[at + 2] = (char) (all >>> 32);
    }

    /** The first and the last char go first, which spares the others their bounds checks. */
    private static void putAscii(long word, char[] out, int at) {
        long even = word & 0x00FF00FF00FF00FFL;
        long odd = (word ^ even) >>> 8;
        out[at] = (char) even;
        out[at + 7] = (char) (odd >>> 48);
        out[at + 1] = (char) odd;
        out[at + 2] = (char) (even >>> 16);
        out[at + 3] = (char) (odd >>> 16);
        out[at + 4] = (char) (even >>> 32);
        out[at + 5] = (char) (odd >>> 32);
        out[at + 6] = (char) (even >>> 48);
    }
}
