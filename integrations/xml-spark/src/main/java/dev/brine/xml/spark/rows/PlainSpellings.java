package dev.brine.xml.spark.rows;

import java.time.LocalDate;
import org.apache.spark.sql.types.Decimal;
import org.jspecify.annotations.Nullable;

/** Reads the usual spellings of numbers and dates from bytes. At anything else it gives up, and finds no fault. */
final class PlainSpellings {
    static final long NOT_PLAIN = Long.MIN_VALUE;

    private static final int MOST_DIGITS = 18;
    private static final long[] POWERS_OF_TEN = new long[MOST_DIGITS + 1];

    static {
        POWERS_OF_TEN[0] = 1;
        for (int i = 1; i <= MOST_DIGITS; i++) {
            POWERS_OF_TEN[i] = 10 * POWERS_OF_TEN[i - 1];
        }
    }

    private PlainSpellings() {}

    static long integer(Utf8Text text) {
        boolean isNegative = isNegative(text);
        long value = digits(text.bytes, text.start + (isNegative ? 1 : 0), text.end);
        return isNegative ? -value : value;
    }

    /** Returns NaN if it gives up. Both operands are exact, so the quotient is rounded correctly. */
    static double real(Utf8Text text) {
        int scale = scale(text);
        long unscaled = unscaled(text, scale);
        if (unscaled < 0 || unscaled >= 1L << 53) {
            return Double.NaN;
        }
        double value = (double) unscaled / (double) POWERS_OF_TEN[scale];
        return isNegative(text) ? -value : value;
    }

    static @Nullable Decimal decimal(Utf8Text text, int precision, int wantedScale) {
        int scale = scale(text);
        long unscaled = unscaled(text, scale);
        int missingZeros = wantedScale - scale;
        int room = Math.min(precision, MOST_DIGITS) - missingZeros;
        if (unscaled < 0 || missingZeros < 0 || room < 0 || unscaled >= POWERS_OF_TEN[room]) {
            return null;
        }
        long value = unscaled * POWERS_OF_TEN[missingZeros];
        return Decimal.createUnsafe(isNegative(text) ? -value : value, precision, wantedScale);
    }

    /** Reads {@code yyyy-MM-dd} as days from 1970. */
    static long date(Utf8Text text) {
        byte[] bytes = text.bytes;
        int at = text.start;
        if (text.end - at != 10 || bytes[at + 4] != '-' || bytes[at + 7] != '-') {
            return NOT_PLAIN;
        }
        long year = digits(bytes, at, at + 4);
        long month = digits(bytes, at + 5, at + 7);
        long day = digits(bytes, at + 8, at + 10);
        if (year < 1600 || month < 1 || month > 12 || day < 1) {
            return NOT_PLAIN;
        }
        LocalDate first = LocalDate.of((int) year, (int) month, 1);
        return day > first.lengthOfMonth() ? NOT_PLAIN : first.toEpochDay() + day - 1;
    }

    private static boolean isNegative(Utf8Text text) {
        return text.start < text.end && text.bytes[text.start] == '-';
    }

    /** Counts what follows the last point. */
    private static int scale(Utf8Text text) {
        for (int i = text.end - 1; i >= text.start; i--) {
            if (text.bytes[i] == '.') {
                return text.end - 1 - i;
            }
        }
        return 0;
    }

    /** Returns the digits on both sides of the point as one number with no sign, or a negative number. */
    private static long unscaled(Utf8Text text, int scale) {
        int from = text.start + (isNegative(text) ? 1 : 0);
        if (scale == 0 || text.end - from > MOST_DIGITS + 1) {
            return digits(text.bytes, from, text.end);
        }
        long whole = digits(text.bytes, from, text.end - scale - 1);
        long fraction = digits(text.bytes, text.end - scale, text.end);
        return (whole | fraction) < 0 ? NOT_PLAIN : whole * POWERS_OF_TEN[scale] + fraction;
    }

    private static long digits(byte[] bytes, int from, int to) {
        if (from >= to || to - from > MOST_DIGITS) {
            return NOT_PLAIN;
        }
        long value = 0;
        for (int i = from; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit < 0 || digit > 9) {
                return NOT_PLAIN;
            }
            value = 10 * value + digit;
        }
        return value;
    }
}
