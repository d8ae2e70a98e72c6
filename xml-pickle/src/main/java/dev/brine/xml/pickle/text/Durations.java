package dev.brine.xml.pickle.text;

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
            throw new DateTimeException("years and months have no fixed length");
        }
        return read.time.plusSeconds(Math.multiplyExact(read.days, SECONDS_IN_A_DAY));
    }

    static Period period(TimeScanner in) {
        Durations read = new Durations(in);
        if (!read.time.isZero()) {
            throw new DateTimeException("a Period has no hours, minutes or seconds");
        }
        return Period.of(Math.toIntExact(read.years), Math.toIntExact(read.months), Math.toIntExact(read.days));
    }

    private boolean hasMonths() {
        return years != 0 || months != 0;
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
