package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;

/** Numbers of every size, which shrink towards zero and to the positive side. */
final class NumberRecipes {
    private static final Recipe<Long> LIMB = choices -> choices.upTo(Long.MAX_VALUE);
    private static final List<Double> SPECIAL_DOUBLES = List.of(
            -0.0,
            Double.NaN,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.MIN_NORMAL,
            (double) Float.MIN_VALUE,
            (double) Float.MAX_VALUE);

    private NumberRecipes() {}

    /** From {@code -max - 1} to {@code max}, as in two's complement. */
    static long signed(Choices choices, long max) {
        long magnitude = choices.upTo(max);
        return choices.onceIn(3) ? -magnitude - 1 : magnitude;
    }

    static double anyDouble(Choices choices) {
        return switch (choices.below(4)) {
            case 0 -> (double) signed(choices, Integer.MAX_VALUE);
            case 1 -> signed(choices, Integer.MAX_VALUE) / 100.0;
            case 2 -> Double.longBitsToDouble(bits(choices));
            default -> {
                double special = choices.oneOf(SPECIAL_DOUBLES);
                yield choices.onceIn(4) ? -special : special;
            }
        };
    }

    static float anyFloat(Choices choices) {
        return choices.onceIn(4) ? Float.intBitsToFloat((int) bits(choices)) : (float) anyDouble(choices);
    }

    static BigInteger bigInteger(Choices choices) {
        BigInteger value = BigInteger.valueOf(signed(choices, Long.MAX_VALUE));
        for (long limb : choices.list(LIMB, random -> Math.max(0, random.nextInt(8) - 4))) {
            value = value.shiftLeft(Long.SIZE - 1).add(BigInteger.valueOf(limb));
        }
        return value;
    }

    /** The scale is never negative: {@code 1E+3} is written as 1000, and would not read back equal. */
    static BigDecimal bigDecimal(Choices choices) {
        return new BigDecimal(bigInteger(choices), (int) choices.upTo(40));
    }

    /** Sixty-four bits, all patterns equally likely. */
    static long bits(Choices choices) {
        long low = choices.pick(Long.MAX_VALUE, random -> random.nextLong() >>> 1);
        return choices.onceIn(2) ? low | Long.MIN_VALUE : low;
    }
}
