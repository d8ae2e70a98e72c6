package dev.brine.xml.pickle.time;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.calendar.DateParts;
import dev.brine.xml.pickle.calendar.Digits;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * Checks the spelling of a date, a time or both, in linear time, and gives its fields. The values keep only their text,
 * which makes them quick to read and write, and scan it again when they are asked for more.
 */
final class MomentScanner {
    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final int MINUTES_IN_A_DAY = 1440;
    private static final int MOST_DIGITS_OF_A_JAVA_YEAR = 9;

    private final String text;
    private final String type;
    private int at;
    private int yearEnd;
    private int month;
    private int day;
    private int secondOfDay;
    private int missingSecondsAt = -1;
    private int fractionStart;
    private int fractionEnd;
    private boolean leapSecond;
    private int offsetMinutes = Moment.NO_OFFSET;

    private MomentScanner(String text, String type) {
        this.text = text;
        this.type = type;
    }

    static MomentScanner date(String text) {
        return new MomentScanner(text, "xs:date").scanDate().scanOffset();
    }

    static MomentScanner time(String text) {
        return new MomentScanner(text, "xs:time").scanTime().scanOffset();
    }

    static MomentScanner dateTime(String text) {
        MomentScanner in = new MomentScanner(text, "xs:dateTime").scanDate();
        in.require(in.take('T'));
        return in.scanTime().scanOffset();
    }

    static MomentScanner partialDate(String text) {
        DateParts parts = DateParts.of(text);
        return new MomentScanner(text, parts.type).scanParts(parts).scanOffset();
    }

    /** Spells an offset, if the schema has it. */
    static String spell(ZoneOffset offset) {
        int seconds = offset.getTotalSeconds();
        if (seconds % 60 != 0 || Math.abs(seconds) > 60 * Moment.MOST_OFFSET_MINUTES) {
            throw new DateTimeException("XML Schema has only offsets of whole minutes up to 14 hours, not " + offset);
        }
        return offset.getId();
    }

    /** Returns the text, with its seconds added if it has none. */
    String spelling() {
        return missingSecondsAt < 0
                ? text
                : text.substring(0, missingSecondsAt) + ":00" + text.substring(missingSecondsAt);
    }

    Optional<ZoneOffset> offset() {
        return offsetMinutes == Moment.NO_OFFSET
                ? Optional.empty()
                : Optional.of(ZoneOffset.ofTotalSeconds(60 * offsetMinutes));
    }

    ZoneId zoneOr(ZoneId zoneIfNone) {
        return offsetMinutes == Moment.NO_OFFSET ? zoneIfNone : ZoneOffset.ofTotalSeconds(60 * offsetMinutes);
    }

    LocalDate localDate() {
        return LocalDate.of(javaYear(), month, day);
    }

    int javaYear() {
        if (yearEnd - (text.charAt(0) == '-' ? 1 : 0) > MOST_DIGITS_OF_A_JAVA_YEAR) {
            throw new DateTimeException("java.time cannot hold the year of " + XmlException.quote(text));
        }
        return Integer.parseInt(text, 0, yearEnd, 10);
    }

    /** Returns the month, or 0 if there is none. */
    int month() {
        return month;
    }

    /** Returns the day of the month, or 0 if there is none. */
    int day() {
        return day;
    }

    /** Returns the start of a partial date. What it lacks is taken from 1 January of a leap year. */
    Moment start() {
        BigInteger year = yearEnd == 0 ? BigInteger.valueOf(2000) : year();
        return new Moment(Moment.startOfDay(year, Math.max(month, 1), Math.max(day, 1)), "", offsetMinutes);
    }

    LocalTime localTime() {
        long seconds = secondOfDay % SECONDS_IN_A_DAY;
        return LocalTime.ofNanoOfDay(seconds * 1_000_000_000 + Digits.nanos(text, fractionStart, fractionEnd));
    }

    LocalDateTime localDateTime() {
        return localDate().plusDays(secondOfDay / SECONDS_IN_A_DAY).atTime(localTime());
    }

    Moment moment() {
        BigInteger second = yearEnd == 0
                ? BigInteger.valueOf(secondOfDay % SECONDS_IN_A_DAY)
                : Moment.startOfDay(year(), month, day).add(BigInteger.valueOf(secondOfDay));
        return new Moment(second, Digits.significant(text, fractionStart, fractionEnd), offsetMinutes);
    }

    private BigInteger year() {
        return yearEnd <= MOST_DIGITS_OF_A_JAVA_YEAR
                ? BigInteger.valueOf(Integer.parseInt(text, 0, yearEnd, 10))
                : new BigInteger(text.substring(0, yearEnd));
    }

    /** {@code '-'? yyyy}. A year of more than four digits has no leading zero. */
    private void scanYear() {
        int start = take('-') ? 1 : 0;
        yearEnd = Digits.end(text, start);
        require(yearEnd - start == 4 || (yearEnd - start > 4 && text.charAt(start) != '0'));
        at = yearEnd;
    }

    /** {@code (year | '-') ('-' mm?)? ('-' dd)?} */
    private MomentScanner scanParts(DateParts parts) {
        if (parts == DateParts.YEAR || parts == DateParts.YEAR_MONTH) {
            scanYear();
        } else {
            at = parts == DateParts.DAY ? 2 : 1;
        }
        if (parts != DateParts.YEAR && parts != DateParts.DAY) {
            month = twoDigitsAfter('-');
            if (month < 1 || month > 12) {
                throw fault("there is no such month");
            }
        }
        if (parts == DateParts.MONTH_DAY || parts == DateParts.DAY) {
            day = twoDigitsAfter('-');
            if (day < 1 || day > Month.of(Math.max(month, 1)).maxLength()) {
                throw fault("there is no such day");
            }
        } else if (parts == DateParts.MONTH && text.startsWith("--", at)) {
            // The first edition of XML Schema spelled a month so, and validators still take it.
            at += 2;
        }
        return this;
    }

    /** {@code year '-' mm '-' dd} */
    private MomentScanner scanDate() {
        scanYear();
        month = twoDigitsAfter('-');
        day = twoDigitsAfter('-');
        if (month < 1 || month > 12 || day < 1 || (day > 28 && day > daysInMonth())) {
            throw fault("there is no such day");
        }
        return this;
    }

    /** Leap years repeat after 400 years, so the last four digits tell. */
    private int daysInMonth() {
        return Month.of(month).length(Year.isLeap(Integer.parseInt(text, yearEnd - 4, yearEnd, 10)));
    }

    /** {@code hh ':' mm (':' ss ('.' s+)?)?} */
    private MomentScanner scanTime() {
        int hour = twoDigits();
        int minute = twoDigitsAfter(':');
        int second = 0;
        if (take(':')) {
            second = twoDigits();
            scanFraction();
        } else {
            missingSecondsAt = at;
        }
        secondOfDay = 3600 * hour + 60 * minute + second;
        leapSecond = second == 60;
        if (minute > 59 || second > 60 || (hour > 23 && !isEndOfDay())) {
            throw fault("there is no such time of day");
        }
        return this;
    }

    private void scanFraction() {
        if (take('.')) {
            fractionStart = at;
            fractionEnd = Digits.end(text, at);
            at = fractionEnd;
            require(fractionEnd > fractionStart);
        }
    }

    private boolean isEndOfDay() {
        return secondOfDay == SECONDS_IN_A_DAY
                && Digits.significant(text, fractionStart, fractionEnd).isEmpty();
    }

    /** {@code ('Z' | ('+' | '-') hh ':' mm)?}, and then the end. */
    private MomentScanner scanOffset() {
        if (take('Z')) {
            offsetMinutes = 0;
        } else if (at < text.length()) {
            int sign = take('-') ? -1 : 1;
            require(sign < 0 || take('+'));
            int hours = twoDigits();
            int minutes = twoDigitsAfter(':');
            if (minutes > 59 || 60 * hours + minutes > Moment.MOST_OFFSET_MINUTES) {
                throw fault("an offset runs from -14:00 to +14:00");
            }
            offsetMinutes = sign * (60 * hours + minutes);
        }
        require(at == text.length());
        if (leapSecond && !mayEndTheUtcDay()) {
            throw fault("there is no such time of day");
        }
        return this;
    }

    /** A leap second is the last of a day in UTC. With no offset, that may be the last of any hour. */
    private boolean mayEndTheUtcDay() {
        int nextMinute = secondOfDay / 60;
        return offsetMinutes == Moment.NO_OFFSET
                ? nextMinute % 60 == 0
                : (nextMinute - offsetMinutes) % MINUTES_IN_A_DAY == 0;
    }

    private int twoDigitsAfter(char separator) {
        require(take(separator));
        return twoDigits();
    }

    private int twoDigits() {
        return 10 * digit() + digit();
    }

    private int digit() {
        int digit = at < text.length() ? text.charAt(at) - '0' : -1;
        require(digit >= 0 && digit <= 9);
        at++;
        return digit;
    }

    private boolean take(char c) {
        if (at < text.length() && text.charAt(at) == c) {
            at++;
            return true;
        }
        return false;
    }

    private void require(boolean condition) {
        if (!condition) {
            throw Misspelling.of(text, type, at, null);
        }
    }

    private DateTimeParseException fault(String reason) {
        return Misspelling.of(text, type, at, reason);
    }
}
