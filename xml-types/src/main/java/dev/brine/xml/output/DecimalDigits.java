package dev.brine.xml.output;

/** Spells integers, eight digits at a time, into an array that has room for them and for a word more. */
final class DecimalDigits {
    private static final int NINE_DIGITS = 100_000_000;
    private static final long ZEROS = '0' * ByteWords.EACH_BYTE;

    private DecimalDigits() {}

    /** Returns the position after the number. */
    static int put(long value, byte[] to, int at) {
        return value >= 0 && value < NINE_DIGITS ? putShort((int) value, to, at) : putLongOrNegative(value, to, at);
    }

    private static int putShort(int value, byte[] to, int at) {
        long digits = eightDigits(value);
        // The added bit keeps the last digit of zero itself.
        int leadingZeros = Long.numberOfTrailingZeros(digits | 1L << 56) >>> 3;
        ByteWords.set(to, at, (digits | ZEROS) >>> (8 * leadingZeros));
        return at + 8 - leadingZeros;
    }

    private static int putLongOrNegative(long value, byte[] to, int from) {
        int at = from;
        if (value < 0) {
            to[at++] = '-';
        }
        // The sign goes after the split, as the least long has no opposite.
        long high = Math.abs(value / NINE_DIGITS);
        int low = (int) Math.abs(value % NINE_DIGITS);
        if (high == 0) {
            return putShort(low, to, at);
        }
        at = put(high, to, at);
        ByteWords.set(to, at, eightDigits(low) | ZEROS);
        return at + 8;
    }

    /**
     * Splits a number into two of four digits, those into four of two, and those into a digit for each byte. One
     * multiplication divides all parts: 10486 / 2^20 is close enough to 1/100, and 103 / 2^10 to 1/10.
     */
    private static long eightDigits(int value) {
        long fours = value / 10_000 | (long) (value % 10_000) << 32;
        long hundreds = ((fours * 10486) >>> 20) & 0x0000007F_0000007FL;
        long twos = hundreds | (fours - 100 * hundreds) << 16;
        long tens = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
        return tens | (twos - 10 * tens) << 8;
    }
}
