package dev.brine.xml.pickle.calendar;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** The one rule for placing a time that has no offset in a zone. */
public final class LocalTimes {
    private LocalTimes() {}

    /**
     * A time that the clocks showed twice is the first of the two. One that they skipped is an error, since it shows
     * that the time is not of this zone.
     */
    public static ZonedDateTime inZone(LocalDateTime local, ZoneId zone) {
        ZonedDateTime placed = local.atZone(zone);
        if (!(zone instanceof ZoneOffset) && !placed.toLocalDateTime().equals(local)) {
            throw new DateTimeException("the clocks of " + zone + " skipped " + local + "; assume a fixed offset");
        }
        return placed;
    }
}
