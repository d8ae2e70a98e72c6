package dev.brine.xml.pickle.calendar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;

/** Spells amounts of time as {@code xs:duration} does, with one sign in front. */
public final class DurationPrinter {
    private DurationPrinter() {}

    public static String print(Duration value) {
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
    public static String print(Period value) {
        boolean allNegative =
                value.isNegative() && value.getYears() <= 0 && value.getMonths() <= 0 && value.getDays() <= 0;
        return allNegative ? "-" + value.toString().replace("-", "") : value.toString();
    }
}
