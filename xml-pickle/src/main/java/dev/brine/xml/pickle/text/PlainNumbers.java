package dev.brine.xml.pickle.text;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual spellings of numbers straight from ASCII. It finds no fault: for anything else it gives up, and the
 * format reads the text as a string.
 */
final class PlainNumbers {
    /** Stands for giving up. It has more digits than any result. */
    static final long NONE = Long.MIN_VALUE;

    static final int MOST_DIGITS = 18;

    /** These are exact as doubles, and the first eleven as floats. */
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private PlainNumbers() {}

    /** Reads {@code -?[0-9]+}. */
    static long integer(byte[] text, int length) {
        return withoutPoint(text, length, length);
    }

    /** Reads {@code -?[0-9]+(\.[0-9]*)?}. Dividing two exact numbers rounds once, so the result is the nearest double. */
    static @Nullable Double toDouble(byte[] text, int length) {
        int point = indexOfPoint(text, length);
        long digits = withoutPoint(text, point, length);
        if (digits == NONE || Math.abs(digits) > 1L << 53) {
            return null;
        }
        double magnitude = (double) Math.abs(digits) / POWERS_OF_TEN[scale(point, length)];
        return text[0] == '-' ? -magnitude : magnitude;
    }

    static @Nullable Float toFloat(byte[] text, int length) {
        int point = indexOfPoint(text, length);
        long digits = withoutPoint(text, point, length);
        if (digits == NONE || Math.abs(digits) > 1L << 24 || scale(point, length) > 10) {
            return null;
        }
        float magnitude = (float) Math.abs(digits) / (float) POWERS_OF_TEN[scale(point, length)];
        return text[0] == '-' ? -magnitude : magnitude;
    }

    static @Nullable BigDecimal toDecimal(byte[] text, int length) {
        int point = indexOfPoint(text, length);
        long digits = withoutPoint(text, point, length);
        return digits == NONE ? null : BigDecimal.valueOf(digits, scale(point, length));
    }

    /** Reads the sign and all digits as one integer. {@code point} is {@code length} if there is no point. */
    private static long withoutPoint(byte[] text, int point, int length) {
        int start = length > 0 && text[0] == '-' ? 1 : 0;
        if (point == start || point - start + scale(point, length) > MOST_DIGITS) {
            return NONE;
        }
        long value = 0;
        for (int i = start; i < length; i++) {
            int digit = text[i] - '0';
            if (digit >= 0 && digit <= 9) {
                value = value * 10 + digit;
            } else if (i != point) {
                return NONE;
            }
        }
        return start == 0 ? value : -value;
    }

    private static int indexOfPoint(byte[] text, int length) {
        int point = 0;
        while (point < length && text[point] != '.') {
            point++;
        }
        return point;
    }

    private static int scale(int point, int length) {
        return Math.max(0, length - point - 1);
    }
}
