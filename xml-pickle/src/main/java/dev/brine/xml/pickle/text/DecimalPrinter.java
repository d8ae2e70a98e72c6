package dev.brine.xml.pickle.text;

import java.math.BigDecimal;

/** Spells numbers as the JDK does, but those of everyday size and precision much sooner. */
final class DecimalPrinter {
    /** Two decimals of this many digits never make the same double. */
    private static final int DOUBLE_DIGITS = 15;

    private static final int LONG_DIGITS = 18;

    private static final long[] POWERS_OF_TEN = powersOfTen();

    private DecimalPrinter() {}

    /**
     * Does as {@link Double#toString(double)}, which gives the shortest decimal that reads back as the value. If one of
     * up to 15 digits does, it is the only such one.
     */
    static String print(double value) {
        double size = Math.abs(value);
        // Outside this range the JDK writes an exponent.
        if (!(size >= 1e-3 && size < 1e7)) {
            return Double.toString(value);
        }
        int scale = DOUBLE_DIGITS;
        while (size >= (double) POWERS_OF_TEN[DOUBLE_DIGITS - scale]) {
            scale--;
        }
        double power = (double) POWERS_OF_TEN[scale];
        long digits = (long) (size * power + 0.5);
        // Both operands are exact, so the division rounds just as reading the decimal would.
        return (double) digits / power == size
                ? withoutTrailingZeros(value < 0, digits, scale)
                : Double.toString(value);
    }

    /** Does as {@link BigDecimal#toPlainString()}. */
    static String print(BigDecimal value) {
        int scale = value.scale();
        if (scale <= 0 || scale > LONG_DIGITS || value.precision() > LONG_DIGITS) {
            return value.toPlainString();
        }
        long digits = value.scaleByPowerOfTen(scale).longValue();
        return withPoint(digits < 0, Math.abs(digits), scale);
    }

    /** Leaves at least one digit after the point. */
    private static String withoutTrailingZeros(boolean negative, long allDigits, int fullScale) {
        long digits = allDigits;
        int scale = fullScale;
        for (; scale > 4 && digits % 10_000 == 0; scale -= 4) {
            digits /= 10_000;
        }
        for (; scale > 1 && digits % 10 == 0; scale--) {
            digits /= 10;
        }
        return withPoint(negative, digits, scale);
    }

    @SuppressWarnings("deprecation") // right for ASCII, and small enough to inline, unlike the constructors that decode
    private static String withPoint(boolean negative, long digits, int scale) {
        byte[] text = new byte["-0.".length() + LONG_DIGITS];
        int point = text.length - 1 - scale;
        int at = text.length;
        for (long rest = digits; rest != 0 || at >= point; rest /= 10) {
            if (--at == point) {
                text[at--] = '.';
            }
            text[at] = (byte) ('0' + rest % 10);
        }
        if (negative) {
            text[--at] = '-';
        }
        return new String(text, 0, at, text.length - at);
    }

    private static long[] powersOfTen() {
        long[] powers = new long[DOUBLE_DIGITS + 1];
        powers[0] = 1;
        for (int i = 1; i < powers.length; i++) {
            powers[i] = 10 * powers[i - 1];
        }
        return powers;
    }
}
