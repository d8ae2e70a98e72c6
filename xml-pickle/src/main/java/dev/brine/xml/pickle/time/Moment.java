package dev.brine.xml.pickle.time;

import java.math.BigInteger;
import java.time.LocalDate;

/**
 * The value of a date or a time, whatever its spelling.
 *
 * @param second the whole seconds from 1970 that its own clock shows
 * @param fraction the digits after the point, with no zero at their end
 */
record Moment(BigInteger second, String fraction, int offsetMinutes) implements Comparable<Moment> {
    static final int NO_OFFSET = Integer.MIN_VALUE;
    static final int MOST_OFFSET_MINUTES = 14 * 60;

    private static final BigInteger YEARS_IN_A_CYCLE = BigInteger.valueOf(400);
    private static final BigInteger SECONDS_IN_A_CYCLE = BigInteger.valueOf(146_097L * 86_400);

    /** Counts the seconds from 1970. The calendar repeats after 400 years, so any year maps to one that Java has. */
    static BigInteger startOfDay(BigInteger year, int month, int day) {
        BigInteger[] cycles = year.divideAndRemainder(YEARS_IN_A_CYCLE);
        long inCycle = LocalDate.of(cycles[1].intValue(), month, day).toEpochDay() * 86_400;
        return cycles[0].multiply(SECONDS_IN_A_CYCLE).add(BigInteger.valueOf(inCycle));
    }

    /** The schema's order. If only one of the two has an offset, it must hold for every offset of the other. */
    boolean isBefore(Moment other) {
        boolean alike = (offsetMinutes == NO_OFFSET) == (other.offsetMinutes == NO_OFFSET);
        return compareTimes(other, alike ? 0 : MOST_OFFSET_MINUTES) < 0;
    }

    /** A total order that agrees with {@link #isBefore} and with {@code equals}. */
    @Override
    public int compareTo(Moment other) {
        int order = compareTimes(other, 0);
        return order != 0 ? order : Integer.compare(offsetMinutes, other.offsetMinutes);
    }

    /** Compares this time, made later by some minutes, with another. No offset counts as UTC. */
    private int compareTimes(Moment other, int minutesLater) {
        long shift = 60L * (minutesLater - offsetOrZero() + other.offsetOrZero());
        int order = second.add(BigInteger.valueOf(shift)).compareTo(other.second);
        return order != 0 ? order : fraction.compareTo(other.fraction);
    }

    private int offsetOrZero() {
        return offsetMinutes == NO_OFFSET ? 0 : offsetMinutes;
    }
}
