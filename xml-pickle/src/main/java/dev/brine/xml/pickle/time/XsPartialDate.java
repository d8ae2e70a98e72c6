package dev.brine.xml.pickle.time;

import dev.brine.xml.pickle.calendar.DateParts;
import dev.brine.xml.pickle.calendar.TimePrinter;
import java.time.DateTimeException;
import java.time.Month;
import java.time.MonthDay;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Any {@code xs:gYear}, {@code xs:gYearMonth}, {@code xs:gMonth}, {@code xs:gMonthDay} or {@code xs:gDay}: with an
 * offset or none, and in any year. It is immutable, and is written as it was read.
 *
 * <p>Two are equal if they have the same parts and the same offset.
 */
public final class XsPartialDate {
    private final String text;

    private XsPartialDate(String text) {
        this.text = text;
    }

    /**
     * Reads text such as {@code 2031}, {@code 2031-03}, {@code --03}, {@code --03-09} or {@code ---09+01:00}.
     *
     * @throws DateTimeParseException if it is none of the five types
     */
    public static XsPartialDate parse(String text) {
        return new XsPartialDate(MomentScanner.partialDate(text).spelling());
    }

    /** Returns the {@code xs:gYear} with no offset. */
    public static XsPartialDate of(Year value) {
        return new XsPartialDate(TimePrinter.print(value));
    }

    /** Returns the {@code xs:gYearMonth} with no offset. */
    public static XsPartialDate of(YearMonth value) {
        return new XsPartialDate(TimePrinter.print(value));
    }

    /** Returns the {@code xs:gMonth} with no offset. */
    public static XsPartialDate of(Month value) {
        return new XsPartialDate(MonthDay.of(value, 1).toString().substring(0, "--03".length()));
    }

    /** Returns the {@code xs:gMonthDay} with no offset. */
    public static XsPartialDate of(MonthDay value) {
        return new XsPartialDate(value.toString());
    }

    /**
     * Returns the {@code xs:gDay} with no offset.
     *
     * @throws DateTimeException unless the day is from 1 to 31
     */
    public static XsPartialDate ofDay(int day) {
        return new XsPartialDate("--" + MonthDay.of(1, day).toString().substring("--01".length()));
    }

    /**
     * Returns the same parts at an offset.
     *
     * @throws DateTimeException if the offset has seconds or is past 14 hours
     */
    public XsPartialDate withOffset(ZoneOffset offset) {
        int old = offset().isEmpty() ? 0 : text.endsWith("Z") ? 1 : "+01:00".length();
        return new XsPartialDate(text.substring(0, text.length() - old) + MomentScanner.spell(offset));
    }

    /**
     * Returns the year, if there is one.
     *
     * @throws DateTimeException if {@code java.time} cannot hold it
     */
    public Optional<Year> year() {
        return text.startsWith("--") ? Optional.empty() : Optional.of(Year.of(fields().javaYear()));
    }

    /** Returns the month, if there is one. */
    public Optional<Month> month() {
        int month = fields().month();
        return month == 0 ? Optional.empty() : Optional.of(Month.of(month));
    }

    /** Returns the day of the month, if there is one. */
    public OptionalInt day() {
        int day = fields().day();
        return day == 0 ? OptionalInt.empty() : OptionalInt.of(day);
    }

    /** Returns the offset, if there is one. */
    public Optional<ZoneOffset> offset() {
        return fields().offset();
    }

    /**
     * Tells whether this is certainly the earlier, in XML Schema's order. The two must have the same parts. If only one
     * has an offset, they must start more than 14 hours apart.
     */
    public boolean isBefore(XsPartialDate other) {
        return hasPartsOf(other) && fields().start().isBefore(other.fields().start());
    }

    /** Tells whether {@code other} {@linkplain #isBefore is before} this. */
    public boolean isAfter(XsPartialDate other) {
        return other.isBefore(this);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof XsPartialDate that
                && hasPartsOf(that)
                && fields().start().equals(that.fields().start());
    }

    @Override
    public int hashCode() {
        return fields().start().hashCode();
    }

    /** Returns the value as it was spelled. */
    @Override
    public String toString() {
        return text;
    }

    private boolean hasPartsOf(XsPartialDate other) {
        return DateParts.of(text) == DateParts.of(other.text);
    }

    private MomentScanner fields() {
        return MomentScanner.partialDate(text);
    }
}
