package dev.brine.xml.pickle.time;

import dev.brine.xml.pickle.calendar.Digits;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Checks the spelling of an {@code xs:duration}, in linear time, and gives the numbers in it with their sign. */
final class DurationParts {
    private static final int YEARS = 0;
    private static final int MONTHS = 1;
    private static final int DAYS = 2;
    private static final int HOURS = 3;
    private static final int MINUTES = 4;
    private static final int SECONDS = 5;
    private static final String UNITS = "YMDHMS";

    private final String text;
    /** Where the digits of each part start and end. Those of a missing part are none. */
    private final int[] bounds = new int[2 * UNITS.length()];

    private int at;
    private int fractionStart;
    private int fractionEnd;

    /** {@code '-'? 'P' nY? nM? nD? ('T' nH? nM? nS?)?}, with a part after the P and one after the T. */
    DurationParts(String text) {
        this.text = text;
        at = text.startsWith("-") ? 1 : 0;
        require(text.startsWith("P", at));
        at++;
        boolean found = scanParts(YEARS, DAYS);
        if (text.startsWith("T", at)) {
            at++;
            found = scanParts(HOURS, SECONDS);
        }
        require(found && at == text.length());
    }

    String spelling() {
        return text;
    }

    BigInteger years() {
        return part(YEARS);
    }

    BigInteger months() {
        return part(MONTHS);
    }

    BigInteger totalMonths() {
        return years().multiply(BigInteger.valueOf(12)).add(months());
    }

    /** Equal amounts have one scale, which is the least that is not negative. */
    BigDecimal totalSeconds() {
        BigInteger hours = part(DAYS).multiply(BigInteger.valueOf(24)).add(part(HOURS));
        BigInteger minutes = hours.multiply(BigInteger.valueOf(60)).add(part(MINUTES));
        BigDecimal whole =
                new BigDecimal(minutes.multiply(BigInteger.valueOf(60)).add(part(SECONDS)));
        String fraction = Digits.significant(text, fractionStart, fractionEnd);
        return fraction.isEmpty() ? whole : whole.add(new BigDecimal(signed(fraction), fraction.length()));
    }

    private boolean scanParts(int first, int last) {
        int start = at;
        for (int part = first; part <= last; part++) {
            int wholeEnd = Digits.end(text, at);
            boolean point = part == SECONDS && text.startsWith(".", wholeEnd);
            int end = point ? Digits.end(text, wholeEnd + 1) : wholeEnd;
            if (end - at > (point ? 1 : 0) && end < text.length() && text.charAt(end) == UNITS.charAt(part)) {
                bounds[2 * part] = at;
                bounds[2 * part + 1] = wholeEnd;
                fractionStart = point ? wholeEnd + 1 : end;
                fractionEnd = end;
                at = end + 1;
            }
        }
        return at > start;
    }

    private BigInteger part(int part) {
        String digits = text.substring(bounds[2 * part], bounds[2 * part + 1]);
        return digits.isEmpty() ? BigInteger.ZERO : signed(digits);
    }

    private BigInteger signed(String digits) {
        BigInteger amount = new BigInteger(digits);
        return text.startsWith("-") ? amount.negate() : amount;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw Misspelling.of(text, "xs:duration", at, null);
        }
    }
}
