package dev.brine.xml.pickle.text;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times of the form {@code 2031-03-09T08:30:00.125+01:00} straight from ASCII. It finds no fault: for
 * anything else it returns null, and {@link TimeScanner} reads the text as a string.
 */
final class PlainTimes {
    private static final int DATE_LENGTH = "2031-03-09".length();
    private static final int END_OF_SECONDS = "2031-03-09T08:30:00".length();
    private static final int OFFSET_LENGTH = "+01:00".length();
    private static final int NANO_DIGITS = 9;

    private PlainTimes() {}

    static @Nullable LocalDate date(byte[] text, int length) {
        return length == DATE_LENGTH ? leadingDate(text) : null;
    }

    static @Nullable LocalDateTime dateTime(byte[] text, int end) {
        if (end < END_OF_SECONDS || text[10] != 'T' || text[13] != ':' || text[16] != ':') {
            return null;
        }
        LocalDate date = leadingDate(text);
        int hour = twoDigits(text, 11);
        int minute = twoDigits(text, 14);
        int second = twoDigits(text, 17);
        int nano = end == END_OF_SECONDS ? 0 : fraction(text, end);
        if (date == null || (hour | minute | second | nano) < 0 || hour > 23 || minute > 59 || second > 59) {
            return null;
        }
        return LocalDateTime.of(date, LocalTime.of(hour, minute, second, nano));
    }

    static @Nullable OffsetDateTime offsetDateTime(byte[] text, int length) {
        int start = startOfOffset(text, length);
        LocalDateTime local = dateTime(text, start);
        ZoneOffset offset = local == null ? null : offset(text, start, length);
        return local == null || offset == null ? null : OffsetDateTime.of(local, offset);
    }

    static @Nullable Instant instant(byte[] text, int length) {
        int start = startOfOffset(text, length);
        LocalDateTime local = dateTime(text, start);
        ZoneOffset offset = local == null ? null : offset(text, start, length);
        return local == null || offset == null ? null : local.toInstant(offset);
    }

    private static @Nullable LocalDate leadingDate(byte[] text) {
        int century = twoDigits(text, 0);
        int years = twoDigits(text, 2);
        int month = twoDigits(text, 5);
        int day = twoDigits(text, 8);
        if (text[4] != '-' || text[7] != '-' || (century | years) < 0 || month < 1 || month > 12 || day < 1) {
            return null;
        }
        int year = 100 * century + years;
        return day <= 28 || day <= Month.of(month).length(Year.isLeap(year)) ? LocalDate.of(year, month, day) : null;
    }

    /** Reads a point and one to nine digits as nanoseconds, or returns -1. */
    private static int fraction(byte[] text, int end) {
        int first = END_OF_SECONDS + 1;
        if (text[END_OF_SECONDS] != '.' || end == first || end > first + NANO_DIGITS) {
            return -1;
        }
        int nano = 0;
        for (int i = first; i < first + NANO_DIGITS; i++) {
            int digit = i < end ? text[i] - '0' : 0;
            if (digit < 0 || digit > 9) {
                return -1;
            }
            nano = nano * 10 + digit;
        }
        return nano;
    }

    private static int startOfOffset(byte[] text, int length) {
        return length - (length > 0 && text[length - 1] == 'Z' ? 1 : OFFSET_LENGTH);
    }

    private static @Nullable ZoneOffset offset(byte[] text, int start, int length) {
        if (start == length - 1) {
            return ZoneOffset.UTC;
        }
        int sign = text[start] == '+' ? 1 : text[start] == '-' ? -1 : 0;
        int hours = twoDigits(text, start + 1);
        int minutes = twoDigits(text, start + 4);
        if (sign == 0 || text[start + 3] != ':' || (hours | minutes) < 0 || hours > 17 || minutes > 59) {
            return null;
        }
        return ZoneOffset.ofTotalSeconds(sign * (3600 * hours + 60 * minutes));
    }

    /** Returns -1 unless both are digits. */
    private static int twoDigits(byte[] text, int at) {
        int tens = text[at] - '0';
        int ones = text[at + 1] - '0';
        return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
    }
}
