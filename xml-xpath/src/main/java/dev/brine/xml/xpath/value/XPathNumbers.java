package dev.brine.xml.xpath.value;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Numbers as sections 4.2 and 4.4 of XPath 1.0 read, write and round them. */
public final class XPathNumbers {
    /** A whole number with this many digits is a double exactly, and so is ten to that power. */
    private static final int EXACT_DIGITS = 15;

    private static final double EXACT_LIMIT = 1e15;

    private XPathNumbers() {}

    /** S? '-'? (Digits ('.' Digits?)? | '.' Digits) S? is a number. All else is NaN, exponents and "+1" too. */
    public static double parse(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && XPathStrings.isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && XPathStrings.isSpace(text.charAt(end - 1))) {
            end--;
        }
        boolean isNegative = start < end && text.charAt(start) == '-';
        boolean hasPoint = false;
        int digits = 0;
        long whole = 0;
        double scale = 1;
        for (int i = isNegative ? start + 1 : start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
                whole = 10 * whole + (c - '0');
                scale *= hasPoint ? 10 : 1;
            } else if (c == '.' && !hasPoint) {
                hasPoint = true;
            } else {
                return Double.NaN;
            }
        }
        if (digits > EXACT_DIGITS) {
            return Double.parseDouble(text.substring(start, end));
        }
        // Both operands are exact, so the one division rounds correctly.
        double size = digits == 0 ? Double.NaN : (double) whole / scale;
        return isNegative ? -size : size;
    }

    /** Writes no exponent, and only as many digits as tell the number from all others. */
    public static String format(double number) {
        if (Double.isNaN(number) || Double.isInfinite(number)) {
            return Double.toString(number);
        } else if (Math.abs(number) < EXACT_LIMIT && number == Math.rint(number)) {
            return Long.toString((long) number);
        }
        // Before JDK 19, Double.toString sometimes gives more digits than are needed.
        BigDecimal shortest = BigDecimal.valueOf(number).stripTrailingZeros();
        for (BigDecimal shorter; (shorter = withDigits(number, shortest.precision() - 1)) != null; ) {
            shortest = shorter.stripTrailingZeros();
        }
        return shortest.toPlainString();
    }

    /** Rounds halves up. Adding a half first would be wrong for 0.49999999999999994, and would lose the sign of -0.2. */
    public static double round(double number) {
        double floor = Math.floor(number);
        return Math.copySign(number - floor >= 0.5 ? floor + 1 : floor, number);
    }

    private static @Nullable BigDecimal withDigits(double number, int digits) {
        if (digits == 0) {
            return null;
        }
        BigDecimal exact = new BigDecimal(number);
        BigDecimal nearest = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
        if (nearest.doubleValue() == number) {
            return nearest;
        }
        // Above a power of two the doubles lie twice as far apart, so the farther decimal may still read back.
        BigDecimal above = exact.round(new MathContext(digits, RoundingMode.UP));
        return above.doubleValue() == number ? above : null;
    }
}
