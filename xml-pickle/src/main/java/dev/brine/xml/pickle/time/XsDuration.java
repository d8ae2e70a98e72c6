package dev.brine.xml.pickle.time;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.calendar.DurationPrinter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAmount;
import java.time.temporal.TemporalUnit;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code xs:duration}, such as {@code P1MT1H}: months and seconds, of any size and with one sign. It is immutable,
 * and is written as it was read. Add it to a date or time with that value's {@code plus}; the months are added first.
 *
 * <p>Two are equal if their months and their seconds are: {@code P1Y} is {@code P12M}, and {@code P1D} is {@code PT24H}.
 * The conversions drop digits finer than a nanosecond, and throw {@link ArithmeticException} for an amount that
 * {@code java.time} cannot hold.
 */
public final class XsDuration implements TemporalAmount {
    private static final BigDecimal SECONDS_IN_A_DAY = BigDecimal.valueOf(86_400);

    private final String text;

    private XsDuration(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code -P1Y2M3DT4H5M6.7S}.
     *
     * @throws DateTimeParseException if it is not an {@code xs:duration}
     */
    public static XsDuration parse(String text) {
        return new XsDuration(new DurationParts(text).spelling());
    }

    /** Returns the duration in hours, minutes and seconds. */
    public static XsDuration of(Duration value) {
        return new XsDuration(DurationPrinter.print(value));
    }

    /**
     * Returns the period in years, months and days.
     *
     * @throws DateTimeException if its parts differ in sign
     */
    public static XsDuration of(Period value) {
        return of(value, Duration.ZERO);
    }

    /**
     * Returns the sum of a period and a duration.
     *
     * @throws DateTimeException if their parts differ in sign
     */
    public static XsDuration of(Period period, Duration time) {
        if (period.isZero() && !time.isZero()) {
            return of(time);
        }
        String days = DurationPrinter.print(period);
        if (days.indexOf('-', 1) > 0 || (!time.isZero() && time.isNegative() != period.isNegative())) {
            throw new DateTimeException("an xs:duration has one sign for all its parts, unlike " + period
                    + (time.isZero() ? "" : " and " + time));
        }
        String hours = DurationPrinter.print(time);
        return new XsDuration(time.isZero() ? days : days + hours.substring(hours.indexOf('T')));
    }

    /** Returns the years and months, in months. */
    public BigInteger months() {
        return new DurationParts(text).totalMonths();
    }

    /** Returns the days, hours, minutes and seconds, in seconds. A day is 24 hours. */
    public BigDecimal seconds() {
        return new DurationParts(text).totalSeconds();
    }

    /**
     * Returns the duration. A day is 24 hours.
     *
     * @throws DateTimeException if it has years or months
     */
    public Duration toDuration() {
        if (months().signum() != 0) {
            throw new DateTimeException("a Duration cannot hold the years or months of " + XmlException.quote(text));
        }
        return withoutMonths();
    }

    /**
     * Returns the period.
     *
     * @throws DateTimeException if it has a part of a day
     */
    public Period toPeriod() {
        DurationParts parts = new DurationParts(text);
        BigDecimal[] days = parts.totalSeconds().divideAndRemainder(SECONDS_IN_A_DAY);
        if (days[1].signum() != 0) {
            throw new DateTimeException("a Period cannot hold the part of a day in " + XmlException.quote(text));
        }
        return Period.of(parts.years().intValueExact(), parts.months().intValueExact(), days[0].intValueExact());
    }

    /**
     * Tells whether this duration is certainly the shorter, in XML Schema's order. {@code P1M} is shorter than
     * {@code P32D}, but neither shorter nor longer than {@code P30D}.
     */
    public boolean isShorterThan(XsDuration other) {
        // The schema names these months, as the lengths that follow them differ the most.
        return List.of(YearMonth.of(1696, 9), YearMonth.of(1697, 2), YearMonth.of(1903, 3), YearMonth.of(1903, 7))
                .stream()
                .allMatch(start -> endFrom(start).compareTo(other.endFrom(start)) < 0);
    }

    /** Returns months, seconds and nanoseconds. */
    @Override
    public List<TemporalUnit> getUnits() {
        return List.of(ChronoUnit.MONTHS, ChronoUnit.SECONDS, ChronoUnit.NANOS);
    }

    @Override
    public long get(TemporalUnit unit) {
        if (!getUnits().contains(unit)) {
            throw new UnsupportedTemporalTypeException("Unsupported unit: " + unit);
        }
        return unit.equals(ChronoUnit.MONTHS)
                ? months().longValueExact()
                : withoutMonths().get(unit);
    }

    @Override
    public Temporal addTo(Temporal temporal) {
        return shift(temporal, months().longValueExact(), withoutMonths());
    }

    @Override
    public Temporal subtractFrom(Temporal temporal) {
        return shift(
                temporal, months().negate().longValueExact(), withoutMonths().negated());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsDuration that
                && (text.equals(that.text)
                        || (months().equals(that.months()) && seconds().compareTo(that.seconds()) == 0));
    }

    @Override
    public int hashCode() {
        return 31 * months().hashCode() + seconds().hashCode();
    }

    /** Returns the duration as it was spelled. */
    @Override
    public String toString() {
        return text;
    }

    private Duration withoutMonths() {
        BigDecimal seconds = seconds();
        BigInteger whole = seconds.toBigInteger();
        BigDecimal nanos = seconds.subtract(new BigDecimal(whole)).movePointRight(9);
        return Duration.ofSeconds(whole.longValueExact(), nanos.longValue());
    }

    /** A date has no seconds, but takes whole days. */
    private static Temporal shift(Temporal start, long months, Duration time) {
        Temporal moved = months == 0 ? start : start.plus(months, ChronoUnit.MONTHS);
        boolean inDays =
                !start.isSupported(ChronoUnit.SECONDS) && !time.isZero() && time.equals(Duration.ofDays(time.toDays()));
        return inDays ? moved.plus(time.toDays(), ChronoUnit.DAYS) : moved.plus(time);
    }

    /** Returns the second from 1970 at which this duration ends, if it starts with a month. */
    private BigDecimal endFrom(YearMonth start) {
        BigInteger twelve = BigInteger.valueOf(12);
        BigInteger end = months().add(BigInteger.valueOf(12L * start.getYear() + start.getMonthValue() - 1));
        BigInteger month = end.mod(twelve);
        BigInteger year = end.subtract(month).divide(twelve);
        return new BigDecimal(Moment.startOfDay(year, month.intValue() + 1, 1)).add(seconds());
    }
}
