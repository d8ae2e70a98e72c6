package dev.brine.xml.pickle.time;

import dev.brine.xml.pickle.calendar.TimePrinter;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code xs:date}: with an offset or none, and in any year. It is immutable, and is written as it was read.
 *
 * <p>Two are equal if they are the same day at the same offset. They are ordered by the start of their day.
 */
public final class XsDate implements DateOrDateTime, Comparable<XsDate> {
    private final String text;

    private XsDate(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code 2031-03-09} or {@code 2031-03-09+01:00}.
     *
     * @throws DateTimeParseException if it is not an {@code xs:date}
     */
    public static XsDate parse(String text) {
        return new XsDate(MomentScanner.date(text).spelling());
    }

    /** Returns the date with no offset. */
    public static XsDate of(LocalDate value) {
        return new XsDate(TimePrinter.print(value));
    }

    /**
     * Returns the date with an offset.
     *
     * @throws DateTimeException if the offset has seconds or is past 14 hours
     */
    public static XsDate of(LocalDate value, ZoneOffset offset) {
        return new XsDate(TimePrinter.print(value) + MomentScanner.spell(offset));
    }

    @Override
    public Optional<ZoneOffset> offset() {
        return MomentScanner.date(text).offset();
    }

    @Override
    public LocalDate toLocalDate() {
        return MomentScanner.date(text).localDate();
    }

    @Override
    public OffsetDateTime toOffsetDateTime(ZoneId zoneIfNone) {
        MomentScanner fields = MomentScanner.date(text);
        return fields.localDate().atStartOfDay(fields.zoneOr(zoneIfNone)).toOffsetDateTime();
    }

    /**
     * Tells whether this date is certainly the earlier, in XML Schema's order. If only one of the two has an offset,
     * they must be more than 14 hours apart.
     */
    public boolean isBefore(XsDate other) {
        return moment().isBefore(other.moment());
    }

    /** Tells whether {@code other} {@linkplain #isBefore is before} this date. */
    public boolean isAfter(XsDate other) {
        return other.isBefore(this);
    }

    /** Orders by the moment, with no offset counted as UTC, and then by the offset. It agrees with {@link #equals}. */
    @Override
    public int compareTo(XsDate other) {
        return moment().compareTo(other.moment());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsDate that && (text.equals(that.text) || moment().equals(that.moment()));
    }

    @Override
    public int hashCode() {
        return moment().hashCode();
    }

    /** Returns the date as it was spelled. */
    @Override
    public String toString() {
        return text;
    }

    private Moment moment() {
        return MomentScanner.date(text).moment();
    }
}
