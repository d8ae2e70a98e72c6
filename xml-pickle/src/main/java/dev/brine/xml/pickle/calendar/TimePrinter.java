package dev.brine.xml.pickle.calendar;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;

/**
 * Spells one date or time. It differs from {@code toString()} only where XML Schema does: seconds are always there, and
 * a year of five digits has no plus.
 */
public final class TimePrinter {
    private static final int SECONDS_IN_A_DAY = 86_400;
    private static final long FIRST_DAY = LocalDate.MIN.toEpochDay();
    private static final long LAST_DAY = LocalDate.MAX.toEpochDay();
    private static final int LONGEST = "-1000000000-12-31T23:59:59.999999999Z".length();

    private final byte[] text = new byte[LONGEST];
    private int length;

    private TimePrinter() {}

    public static String print(LocalDate date) {
        return new TimePrinter().date(date).toString();
    }

    public static String print(Year year) {
        return firstDay(year.atDay(1), "-01-01");
    }

    public static String print(YearMonth month) {
        return firstDay(month.atDay(1), "-01");
    }

    public static String print(LocalTime time) {
        return new TimePrinter().time(time).toString();
    }

    public static String print(LocalDateTime value) {
        return new TimePrinter()
                .date(value.toLocalDate())
                .put('T')
                .time(value.toLocalTime())
                .toString();
    }

    public static String print(Instant instant) {
        long day = Math.floorDiv(instant.getEpochSecond(), SECONDS_IN_A_DAY);
        if (day < FIRST_DAY || day > LAST_DAY) {
            // An instant reaches one year further than a date does.
            return instant.toString().replace("+", "");
        }
        int second = Math.floorMod(instant.getEpochSecond(), SECONDS_IN_A_DAY);
        return new TimePrinter()
                .date(LocalDate.ofEpochDay(day))
                .put('T')
                .time(second / 3600, second / 60 % 60, second % 60, instant.getNano())
                .put('Z')
                .toString();
    }

    private static String firstDay(LocalDate day, String dropped) {
        String text = print(day);
        return text.substring(0, text.length() - dropped.length());
    }

    private TimePrinter date(LocalDate date) {
        int year = Math.abs(date.getYear());
        if (date.getYear() < 0) {
            put('-');
        }
        if (year > 9999) {
            Integer.toString(year / 10_000).chars().forEach(this::put);
        }
        twoDigits(year / 100 % 100).twoDigits(year % 100);
        return put('-').twoDigits(date.getMonthValue()).put('-').twoDigits(date.getDayOfMonth());
    }

    private TimePrinter time(LocalTime time) {
        return time(time.getHour(), time.getMinute(), time.getSecond(), time.getNano());
    }

    /** A fraction has three, six or nine digits. */
    private TimePrinter time(int hour, int minute, int second, int nano) {
        twoDigits(hour).put(':').twoDigits(minute).put(':').twoDigits(second);
        if (nano != 0) {
            put('.');
        }
        for (int rest = nano; rest != 0; rest = rest % 1_000_000 * 1000) {
            put('0' + rest / 100_000_000).twoDigits(rest / 1_000_000 % 100);
        }
        return this;
    }

    private TimePrinter twoDigits(int value) {
        return put('0' + value / 10).put('0' + value % 10);
    }

    private TimePrinter put(int ascii) {
        text[length++] = (byte) ascii;
        return this;
    }

    @Override
    @SuppressWarnings("deprecation") // right for ASCII, and small enough to inline, unlike the constructors that decode
    public String toString() {
        return new String(text, 0, 0, length);
    }
}
