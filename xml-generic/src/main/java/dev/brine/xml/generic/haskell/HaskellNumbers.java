package dev.brine.xml.generic.haskell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Haskell's {@code show} for floating-point numbers: the fewest digits that lie strictly nearer to the number than to
 * its neighbours, with an exponent below 0.1 and from ten million on. {@code Double.toString} would not do for the
 * digits, as it gives different ones before and after Java 19.
 */
final class HaskellNumbers {
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final int MOST_WHOLE_DIGITS = 7;

    private HaskellNumbers() {}

    static String show(double value) {
        double size = Math.abs(value);
        return show(value, size - Math.nextDown(size), Math.ulp(size));
    }

    static String show(float value) {
        float size = Math.abs(value);
        return show(value, size - Math.nextDown(size), Math.ulp(size));
    }

    private static String show(double value, double gapBelow, double gapAbove) {
        if (value == 0 || !Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = new BigDecimal(Math.abs(value));
        BigDecimal low = exact.subtract(new BigDecimal(gapBelow).multiply(HALF));
        BigDecimal high = exact.add(new BigDecimal(gapAbove).multiply(HALF));
        BigDecimal shortest = null;
        for (int digits = 1; shortest == null; digits++) {
            shortest = roundBetween(exact, digits, low, high);
        }
        return (value < 0 ? "-" : "") + spell(shortest.stripTrailingZeros());
    }

    private static @Nullable BigDecimal roundBetween(BigDecimal exact, int digits, BigDecimal low, BigDecimal high) {
        BigDecimal down = exact.round(new MathContext(digits, RoundingMode.DOWN));
        BigDecimal up = exact.round(new MathContext(digits, RoundingMode.UP));
        boolean upFits = up.compareTo(high) < 0;
        if (down.compareTo(low) > 0) {
            return upFits ? exact.round(new MathContext(digits, RoundingMode.HALF_UP)) : down;
        }
        return upFits ? up : null;
    }

    private static String spell(BigDecimal number) {
        int wholeDigits = number.precision() - number.scale();
        if (wholeDigits >= 0 && wholeDigits <= MOST_WHOLE_DIGITS) {
            return number.toPlainString() + (number.scale() > 0 ? "" : ".0");
        }
        String digits = number.unscaledValue().toString();
        return digits.charAt(0) + "." + (digits.length() > 1 ? digits.substring(1) : "0") + "e" + (wholeDigits - 1);
    }
}
