package dev.brine.xml.pickle.text;

import dev.brine.xml.pickle.calendar.Digits;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** Reads the fragments that XML Schema's dates, times and durations are made of. */
final class TimeScanner {
    private static final int MOST_YEAR_DIGITS = 10;

    private final String text;
    private int at;
    private boolean endOfDay;

    TimeScanner(String text) {
        this.text = text;
    }

    /** The text does not follow the grammar, so there is no more to say than what was expected. */
    static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Malformed() {
            super(null, null, false, false);
        }
    }

    boolean atEnd() {
        return at == text.length();
    }

    boolean take(char c) {
        boolean found = !atEnd() && text.charAt(at) == c;
        at += found ? 1 : 0;
        return found;
    }

    void expect(char c) {
        require(take(c));
    }

    void require(boolean condition) {
        if (!condition) {
            throw new Malformed();
        }
    }

    /** Four digits, or more with no leading zero. The plus that ISO 8601 puts before five is taken too. */
    int year() {
        boolean negative = take('-');
        boolean plus = !negative && take('+');
        int start = at;
        at = Numerals.afterDigits(text, start);
        int count = at - start;
        require(count == 4 ? !plus : count > 4 && count <= MOST_YEAR_DIGITS && text.charAt(start) != '0');
        int year = Math.toIntExact(Long.parseLong(text, start, at, 10));
        return negative ? -year : year;
    }

    int twoDigitsAfter(char separator) {
        expect(separator);
        return twoDigits();
    }

    LocalDate date() {
        return LocalDate.of(year(), twoDigitsAfter('-'), twoDigitsAfter('-'));
    }

    /** The seconds may be missing, as they are from what {@code LocalTime.toString()} writes. */
    LocalTime time() {
        int hour = twoDigits();
        int minute = twoDigitsAfter(':');
        boolean hasSeconds = take(':');
        int second = hasSeconds ? twoDigits() : 0;
        int nano = hasSeconds ? fraction() : 0;
        endOfDay = hour == 24 && minute == 0 && second == 0 && nano == 0;
        return LocalTime.of(endOfDay ? 0 : hour, minute, second, nano);
    }

    LocalDateTime dateTime() {
        return timeOn(date());
    }

    LocalDateTime timeOn(LocalDate date) {
        expect('T');
        LocalTime time = time();
        return LocalDateTime.of(endOfDay ? date.plusDays(1) : date, time);
    }

    /** Reads a point and digits, if there are any, as nanoseconds. Finer digits are dropped. */
    private int fraction() {
        int point = at;
        int nano = fractionOfAmount();
        require(at != point + 1);
        return nano;
    }

    /** Does as {@link #fraction}, but takes a point with no digit after it, as a duration's seconds may have. */
    int fractionOfAmount() {
        if (!take('.')) {
            return 0;
        }
        int start = at;
        at = Numerals.afterDigits(text, start);
        return Digits.nanos(text, start, at);
    }

    ZoneOffset offset() {
        if (atEnd()) {
            throw new DateTimeException("it has no offset, such as Z or +01:00");
        }
        if (take('Z')) {
            return ZoneOffset.UTC;
        }
        int sign = take('-') ? -1 : 1;
        require(sign < 0 || take('+'));
        return ZoneOffset.ofHoursMinutesSeconds(
                sign * twoDigits(), sign * twoDigitsAfter(':'), take(':') ? sign * twoDigits() : 0);
    }

    /** Passes the offset that a value with no time of day may carry. */
    <T> T ignoringOffset(T value) {
        if (!atEnd()) {
            offset();
        }
        return value;
    }

    /** Refuses an offset, since dropping it would change the moment that is meant. */
    <T> T withoutOffset(T value) {
        if (!atEnd()) {
            offset();
            throw new DateTimeException("a local time would lose the offset");
        }
        return value;
    }

    /** Reads all that is left, less the closing bracket that must end it. */
    String untilBracket() {
        require(text.endsWith("]"));
        String inside = text.substring(at, text.length() - 1);
        at = text.length();
        return inside;
    }

    /** Tells whether a number and then {@code unit} come next, as in {@code 12D}, {@code 1.5S} or {@code .5S}. */
    boolean hasAmount(char unit) {
        int start = !atEnd() && text.charAt(at) == '-' ? at + 1 : at;
        int end = Numerals.afterDigits(text, start);
        int points = unit == 'S' && text.startsWith(".", end) ? 1 : 0;
        end = Numerals.afterDigits(text, end + points);
        return end - start > points && end < text.length() && text.charAt(end) == unit;
    }

    /** Reads the whole number of a duration's part, which is zero if the part starts with its point. */
    long amount() {
        int start = at;
        at = Numerals.afterDigits(text, start);
        try {
            return at == start ? 0 : Long.parseLong(text, start, at, 10);
        } catch (NumberFormatException e) {
            throw new ArithmeticException("overflow");
        }
    }

    private int twoDigits() {
        require(Numerals.afterDigits(text, at) >= at + 2);
        at += 2;
        return (text.charAt(at - 2) - '0') * 10 + text.charAt(at - 1) - '0';
    }
}
