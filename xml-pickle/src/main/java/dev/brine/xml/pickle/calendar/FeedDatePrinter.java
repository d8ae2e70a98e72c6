package dev.brine.xml.pickle.calendar;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/** Spells a date as RFC 822 does, with a year of four digits: {@code Sun, 09 Mar 2031 08:30:00 +0100}. */
public final class FeedDatePrinter {
    private FeedDatePrinter() {}

    /** Throws {@link DateTimeException} for a value that would not read back. */
    public static String print(OffsetDateTime value) {
        if (value.getNano() != 0) {
            throw new DateTimeException("RFC 822 cannot hold the fraction of a second in " + value
                    + "; drop it with truncatedTo(ChronoUnit.SECONDS)");
        }
        if (value.getYear() < 0 || value.getYear() > 9999 || value.getOffset().getTotalSeconds() % 60 != 0) {
            throw new DateTimeException("RFC 822 cannot hold " + value
                    + ", as it has only years of four digits and offsets of whole minutes");
        }
        String date = TimePrinter.print(value.toLocalDate());
        ZoneOffset offset = value.getOffset();
        return abbreviation(value.getDayOfWeek()) + ", " + date.substring("2031-03-".length()) + " "
                + abbreviation(value.getMonth()) + " " + date.substring(0, 4) + " "
                + TimePrinter.print(value.toLocalTime()) + " "
                + (offset.equals(ZoneOffset.UTC) ? "GMT" : offset.getId().replace(":", ""));
    }

    private static String abbreviation(Enum<?> constant) {
        String name = constant.name();
        return "" + name.charAt(0) + Character.toLowerCase(name.charAt(1)) + Character.toLowerCase(name.charAt(2));
    }
}
