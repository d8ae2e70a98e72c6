package dev.brine.xml.parser.lex;

/** Decodes a checked span straight to chars, which is the best way if it is short or mostly beyond Latin-1. */
final class DenseText {
    private static final long PAIR_LEAD_BITS = 0x00E000E000E000E0L;
    private static final long PAIR_LEADS = 0x00C000C000C000C0L;
    private static final long TRIPLE_LEAD_BITS = 0xF00000F0L;
    private static final long TRIPLE_LEADS = 0xE00000E0E00000E0L;

    private DenseText() {}

    /**
     * Decodes into {@code out} from {@code size} on, and returns the new size. Each step writes all that a word could
     * hold and then counts what was right, so there must be room for a char for each byte, and eight more.
     */
    static int decode(byte[] b, int p, int to, int rules, char[] out, int size) {
        long ampersands = Units.ampersands(rules);
        long blanks = Units.blanks(rules);
        int wordsEnd = Math.min(to, b.length - 2 * Words.SIZE);
        while (p < wordsEnd) {
            if ((b[p] & 0xF0) == 0xE0) {
                int count = triples(b, p, wordsEnd, out, size);
                p += 3 * count;
                size += count;
                if (p >= wordsEnd) {
                    return p >= to ? size - (p - to) / 3 : rest(b, p, to, rules, out, size);
                }
            }
            long word = Words.at(b, p);
            long stops = Units.stops(word, ampersands, blanks);
            if ((stops & 0x80) == 0) {
                putAscii(word, out, size);
                // A constant step lets the processor start on the next word at once.
                while (stops == 0 && p + Words.SIZE < wordsEnd) {
                    p += Words.SIZE;
                    size += Words.SIZE;
                    word = Words.at(b, p);
                    stops = Units.stops(word, ampersands, blanks);
                    putAscii(word, out, size);
                }
                int count = Math.min(Words.first(stops), to - p);
                p += count;
                size += count;
            } else if ((word & 0xE0) == 0xC0) {
                putPairs(word, out, size);
                int count = Math.min(Words.first((word & PAIR_LEAD_BITS) ^ PAIR_LEADS), to - p);
                p += count;
                size += count >> 1;
            } else if ((word & 0xF0) == 0xF0) {
                putQuadruple((int) word, out, size);
                p += 4;
                size += 2;
            } else {
                long unit = Units.at(b, p, to, rules);
                size = put(Units.codePoint(unit), out, size);
                p = Units.end(unit);
            }
        }
        return p >= to ? size : rest(b, p, to, rules, out, size);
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

    /** Decodes the end of the array, where no whole word can be read. */
    private static int rest(byte[] b, int p, int to, int rules, char[] out, int size) {
        while (p < to) {
            long unit = Units.at(b, p, to, rules);
            size = put(Units.codePoint(unit), out, size);
            p = Units.end(unit);
        }
        return size;
    }

    /** Decodes a run of three-byte characters, four at a time, and counts them. It may pass {@code end} by three. */
    private static int triples(byte[] b, int p, int end, char[] out, int at) {
        for (int count = 0; ; count += 4, p += 12) {
            long first = Words.at(b, p);
            long second = Words.at(b, p + 6);
            long low = twoTriples(first);
            long high = twoTriples(second);
            out[at + count] = (char) low;
            out[at + count + 3] = (char) (high >>> 24);
            out[at + count + 1] = (char) (low >>> 24);
            out[at + count + 2] = (char) high;
            // Each lead byte that is of another kind leaves a mark in its own sixteen bits.
            long others = ((first & TRIPLE_LEAD_BITS) | (second & TRIPLE_LEAD_BITS) << 32) ^ TRIPLE_LEADS;
            if (others != 0 || p + 12 >= end) {
                return count + (Long.numberOfTrailingZeros(others) >>> 4);
            }
        }
    }

    /** Reads a word as two characters of three bytes, which come out from bit 0 and from bit 24. */
    private static long twoTriples(long word) {
        return (word & 0x0F00000FL) << 12 | (word & 0x3F00003F00L) >>> 2 | (word & 0x3F00003F0000L) >>> 16;
    }

    /** Reads a character of four bytes as a surrogate pair. */
    private static void putQuadruple(int bytes, char[] out, int at) {
        int c = (bytes & 7) << 18 | (bytes & 0x3F00) << 4 | (bytes & 0x3F0000) >>> 10 | (bytes >>> 24 & 0x3F);
        out[at] = Character.highSurrogate(c);
        out[at + 1] = Character.lowSurrogate(c);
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
