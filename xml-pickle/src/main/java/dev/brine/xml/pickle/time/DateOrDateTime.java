package dev.brine.xml.pickle.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/**
 * A date that may have a time of day, such as a sitemap's {@code lastmod}. It is written as it was read.
 *
 * <p>The conversions throw {@link DateTimeException} for a year that {@code java.time} cannot hold.
 */
public sealed interface DateOrDateTime permits XsDate, XsDateTime {
    /**
     * Reads an {@code xs:date} or an {@code xs:dateTime}.
     *
     * @throws DateTimeParseException if the text is neither
     */
    static DateOrDateTime parse(String text) {
        return text.indexOf('T') < 0 ? XsDate.parse(text) : XsDateTime.parse(text);
    }

    /** Returns the offset, if there is one. */
    Optional<ZoneOffset> offset();

    /** Returns the day on the value's own calendar, whatever its offset. */
    LocalDate toLocalDate();

    /**
     * Returns the moment at the value's own offset, or in {@code zoneIfNone} if it has none. A date gives the start of
     * its day. Of a time that the zone's clocks showed twice, the first is taken.
     *
     * @throws DateTimeException if the zone's clocks skipped the time
     */
    OffsetDateTime toOffsetDateTime(ZoneId zoneIfNone);

    /** Returns the moment of {@link #toOffsetDateTime} as an instant. */
    default Instant toInstant(ZoneId zoneIfNone) {
        return toOffsetDateTime(zoneIfNone).toInstant();
    }
}
