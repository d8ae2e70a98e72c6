package dev.brine.xml.pickle.time;

import dev.brine.xml.pickle.calendar.TimePrinter;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code xs:time}: with an offset or none, and with any fraction of a second. It is immutable, and is written as it
 * was read.
 *
 * <p>Two are equal if they show the same time at the same offset, however they are spelled: {@code 24:00:00} is
 * {@code 00:00:00}. They are ordered as times of one day. The conversions drop digits finer than a nanosecond.
 */
public final class XsTime implements Comparable<XsTime> {
    private final String text;

    private XsTime(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code 08:30:00} or {@code 08:30:00.5+01:00}. Missing seconds are added.
     *
     * @throws DateTimeParseException if it is not an {@code xs:time}
     */
    public static XsTime parse(String text) {
        return new XsTime(MomentScanner.time(text).spelling());
    }

    /** Returns the time with no offset. */
    public static XsTime of(LocalTime value) {
        return new XsTime(TimePrinter.print(value));
    }

    /**
     * Returns the time with its offset.
     *
     * @throws DateTimeException if the offset has seconds or is past 14 hours
     */
    public static XsTime of(OffsetTime value) {
        return new XsTime(TimePrinter.print(value.toLocalTime()) + MomentScanner.spell(value.getOffset()));
    }

    /** Returns the offset, if there is one. */
    public Optional<ZoneOffset> offset() {
        return MomentScanner.time(text).offset();
    }

    /** Returns what the value's own clock shows, whatever its offset. */
    public LocalTime toLocalTime() {
        return MomentScanner.time(text).localTime();
    }

    /** Returns the time at its own offset, or at {@code offsetIfNone} if it has none. */
    public OffsetTime toOffsetTime(ZoneOffset offsetIfNone) {
        MomentScanner fields = MomentScanner.time(text);
        return fields.localTime().atOffset(fields.offset().orElse(offsetIfNone));
    }

    /**
     * Tells whether this time is certainly the earlier, in XML Schema's order. If only one of the two has an offset,
     * they must be more than 14 hours apart.
     */
    public boolean isBefore(XsTime other) {
        return moment().isBefore(other.moment());
    }

    /** Tells whether {@code other} {@linkplain #isBefore is before} this time. */
    public boolean isAfter(XsTime other) {
        return other.isBefore(this);
    }

    /** Orders by the moment, with no offset counted as UTC, and then by the offset. It agrees with {@link #equals}. */
    @Override
    public int compareTo(XsTime other) {
        return moment().compareTo(other.moment());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsTime that && (text.equals(that.text) || moment().equals(that.moment()));
    }

    @Override
    public int hashCode() {
        return moment().hashCode();
    }

    /** Returns the time as it was spelled. */
    @Override
    public String toString() {
        return text;
    }

    private Moment moment() {
        return MomentScanner.time(text).moment();
    }
}
