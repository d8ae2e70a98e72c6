package dev.brine.xml.pickle.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;

/**
 * {@code xs:duration}, which {@code java.time} splits into two types. The schema has one sign, in front. The JDK has
 * one on each part, and that is read too.
 */
final class Durations {
    private static final long SECONDS_IN_A_DAY = 86_400;

    private final TimeScanner in;
    private final int sign;
    private final long years;
    private final long months;
    private final long days;
    private final Duration time;
    private int parts;

    private Durations(TimeScanner in) {
        this.in = in;
        sign = in.take('-') ? -1 : 1;
        in.expect('P');
        years = part('Y');
        months = part('M');
        days = part('D');
        time = in.take('T') ? timeParts() : Duration.ZERO;
        in.require(parts > 0);
    }

    static Duration duration(TimeScanner in) {
        Durations read = new Durations(in);
        if (read.hasMonths()) {
            throw read.refusal("years and months have no fixed length; read it as a Period");
        }
        return read.time.plusSeconds(Math.multiplyExact(read.days, SECONDS_IN_A_DAY));
    }

    static Period period(TimeScanner in) {
        Durations read = new Durations(in);
        if (!read.time.isZero()) {
            throw read.refusal("a Period has no hours, minutes or seconds; read it as a Duration");
        }
        return Period.of(Math.toIntExact(read.years), Math.toIntExact(read.months), Math.toIntExact(read.days));
    }

    static String print(Duration value) {
        if (!value.isNegative()) {
            return value.toString();
        }
        // The least duration cannot be negated as a Duration.
        BigDecimal seconds = BigDecimal.valueOf(value.getSeconds())
                .add(BigDecimal.valueOf(value.getNano(), 9))
                .negate();
        BigInteger hours = seconds.toBigInteger().divide(BigInteger.valueOf(3600));
        Duration rest = value.plusHours(hours.longValueExact()).negated();
        String restText = rest.isZero() ? "" : rest.toString().substring("PT".length());
        return "-PT" + (hours.signum() == 0 ? "" : hours + "H") + restText;
    }

    /** A period with parts of both signs has no spelling in the schema, and gets the JDK's. */
    static String print(Period value) {
        boolean allNegative =
                value.isNegative() && value.getYears() <= 0 && value.getMonths() <= 0 && value.getDays() <= 0;
        return allNegative ? "-" + value.toString().replace("-", "") : value.toString();
    }

    private boolean hasMonths() {
        return years != 0 || months != 0;
    }

    /** The advice to use the other type holds only if that type can take the value. */
    private DateTimeException refusal(String advice) {
        return new DateTimeException(
                hasMonths() && !time.isZero()
                        ? "neither a Duration nor a Period holds both months or years and a time; read it as a String"
                        : advice);
    }

    private Duration timeParts() {
        int before = parts;
        Duration total = Duration.ofHours(part('H')).plusMinutes(part('M'));
        if (in.hasAmount('S')) {
            long signed = signOfPart();
            total = total.plus(Duration.ofSeconds(signed * in.amount(), signed * in.fractionOfAmount()));
            in.expect('S');
        }
        in.require(parts > before);
        return total;
    }

    private long part(char unit) {
        if (!in.hasAmount(unit)) {
            return 0;
        }
        long amount = signOfPart() * in.amount();
        in.expect(unit);
        return amount;
    }

    private long signOfPart() {
        parts++;
        return in.take('-') ? -sign : sign;
    }
}
