package dev.brine.xml.pickle.time;

import dev.brine.xml.pickle.calendar.LocalTimes;
import dev.brine.xml.pickle.calendar.TimePrinter;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code xs:dateTime}: with an offset or none, in any year, and with any fraction of a second. It is immutable, and
 * is written as it was read.
 *
 * <p>Two are equal if they show the same time at the same offset, however they are spelled: {@code Z} is {@code +00:00},
 * {@code .50} is {@code .5}, and {@code 24:00:00} is the start of the next day.
 *
 * <p>The conversions drop digits finer than a nanosecond, and throw {@link DateTimeException} for a year that
 * {@code java.time} cannot hold.
 */
public final class XsDateTime implements DateOrDateTime, Comparable<XsDateTime> {
    private final String text;

    private XsDateTime(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code 2031-03-09T08:30:00+01:00}. Missing seconds are added.
     *
     * @throws DateTimeParseException if it is not an {@code xs:dateTime}
     */
    public static XsDateTime parse(String text) {
        return new XsDateTime(MomentScanner.dateTime(text).spelling());
    }

    /** Returns the date and time with no offset. */
    public static XsDateTime of(LocalDateTime value) {
        return new XsDateTime(TimePrinter.print(value));
    }

    /**
     * Returns the date and time with its offset.
     *
     * @throws DateTimeException if the offset has seconds or is past 14 hours
     */
    public static XsDateTime of(OffsetDateTime value) {
        return new XsDateTime(TimePrinter.print(value.toLocalDateTime()) + MomentScanner.spell(value.getOffset()));
    }

    /** Returns the instant in UTC. */
    public static XsDateTime of(Instant value) {
        return new XsDateTime(TimePrinter.print(value));
    }

    @Override
    public Optional<ZoneOffset> offset() {
        return MomentScanner.dateTime(text).offset();
    }

    @Override
    public LocalDate toLocalDate() {
        return toLocalDateTime().toLocalDate();
    }

    /** Returns what the value's own clock shows, whatever its offset. */
    public LocalDateTime toLocalDateTime() {
        return MomentScanner.dateTime(text).localDateTime();
    }

    @Override
    public OffsetDateTime toOffsetDateTime(ZoneId zoneIfNone) {
        MomentScanner fields = MomentScanner.dateTime(text);
        return LocalTimes.inZone(fields.localDateTime(), fields.zoneOr(zoneIfNone))
                .toOffsetDateTime();
    }

    /**
     * Tells whether this date and time is certainly the earlier, in XML Schema's order. If only one of the two has an offset,
     * they must be more than 14 hours apart.
     */
    public boolean isBefore(XsDateTime other) {
        return moment().isBefore(other.moment());
    }

    /** Tells whether {@code other} {@linkplain #isBefore is before} this date and time. */
    public boolean isAfter(XsDateTime other) {
        return other.isBefore(this);
    }

    /** Orders by the moment, with no offset counted as UTC, and then by the offset. It agrees with {@link #equals}. */
    @Override
    public int compareTo(XsDateTime other) {
        return moment().compareTo(other.moment());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsDateTime that && (text.equals(that.text) || moment().equals(that.moment()));
    }

    @Override
    public int hashCode() {
        return moment().hashCode();
    }

    /** Returns the date and time as it was spelled. */
    @Override
    public String toString() {
        return text;
    }

    private Moment moment() {
        return MomentScanner.dateTime(text).moment();
    }
}
