package dev.brine.xml.pickle.text;

import dev.brine.xml.pickle.calendar.DurationPrinter;
import dev.brine.xml.pickle.calendar.FeedDatePrinter;
import dev.brine.xml.pickle.calendar.FeedDateScanner;
import dev.brine.xml.pickle.calendar.LocalTimes;
import dev.brine.xml.pickle.calendar.TimePrinter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * Dates, times and durations. One class switches on the type, so that a program that uses no dates loads nothing more
 * for them.
 */
public final class TimeFormat<T> extends Format<T> {
    /** The Gregorian calendar repeats after 400 years, and so after this many seconds. */
    private static final long SECONDS_IN_A_CYCLE = 146_097L * 86_400;

    /** What a format reads and writes. Each is named like its constant in {@code Codecs}. */
    public enum Type {
        LOCAL_DATE("a date like 2031-03-09"),
        LOCAL_TIME("a time like 08:30:00"),
        LOCAL_DATE_TIME("a date and time like 2031-03-09T08:30:00"),
        OFFSET_TIME("a time like 08:30:00+01:00"),
        OFFSET_DATE_TIME("a date and time like 2031-03-09T08:30:00+01:00"),
        ZONED_DATE_TIME("a date and time like 2031-03-09T08:30:00+01:00[Europe/Oslo]"),
        INSTANT("a date and time like 2031-03-09T08:30:00Z"),
        YEAR("a year like 2031"),
        YEAR_MONTH("a month like 2031-03"),
        MONTH_DAY("a day of the year like --03-09"),
        DURATION("a duration like P2DT1H30M"),
        PERIOD("a period like P1Y2M10D"),
        ZONE_ID("a time zone like Europe/Oslo"),
        ZONE_OFFSET("an offset like +01:00"),
        // From here on, printing may refuse a value.
        XS_DATE_TIME("a date and time like 2031-03-09T08:30:00 or 2031-03-09T08:30:00+01:00"),
        XS_DATE("a date like 2031-03-09 or 2031-03-09+01:00"),
        XS_TIME("a time like 08:30:00 or 08:30:00+01:00"),
        XS_DURATION("a duration like P1Y2M3DT4H30M"),
        DATE_OR_DATE_TIME("a date like 2031-03-09 or 2031-03-09T08:30:00+01:00"),
        // From here on, it may also refuse a short one.
        XS_YEAR("a year like 2031 or 2031+01:00"),
        XS_YEAR_MONTH("a month like 2031-03 or 2031-03+01:00"),
        XS_MONTH("a month of the year like --03 or --03+01:00"),
        XS_MONTH_DAY("a day of the year like --03-09 or --03-09+01:00"),
        XS_DAY("a day of the month like ---09 or ---09+01:00"),
        RFC_822("a date like Sun, 09 Mar 2031 08:30:00 +0100"),
        RFC_822_INSTANT("a date like Sun, 09 Mar 2031 08:30:00 GMT");

        private final String expected;

        Type(String expected) {
            this.expected = expected;
        }
    }

    public final Type type;
    private final boolean mayRefuse;

    /** {@code T} must be the class that {@code type} names. */
    public TimeFormat(Type type) {
        super(type.expected);
        this.type = type;
        this.mayRefuse = type.compareTo(Type.XS_DATE_TIME) >= 0;
    }

    /** Tells whether a type is a moment, which text with no offset does not give. */
    static boolean needsZone(Type type) {
        return switch (type) {
            case INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME, RFC_822, RFC_822_INSTANT -> true;
            default -> false;
        };
    }

    @Override
    public Format<T> assumingZone(ZoneId zone) {
        return needsZone(type) ? AssumedZoneFormat.of(this, type == Type.INSTANT, zone) : super.assumingZone(zone);
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        return parse(text, context, null);
    }

    @SuppressWarnings("unchecked") // see the constructor
    T parse(String text, @Nullable ReadContext context, @Nullable ZoneId assumed) {
        String trimmed = Blanks.trim(text);
        String why;
        try {
            return (T) read(trimmed, context, assumed);
        } catch (TimeScanner.Malformed e) {
            why = "";
        } catch (DateTimeException e) {
            // The schema's types give a reason beyond their grammar as the cause.
            Throwable reason = e instanceof DateTimeParseException ? e.getCause() : e;
            why = reason instanceof DateTimeException known ? ": " + Unfit.describe(known) : "";
        } catch (ArithmeticException e) {
            why = ": it is out of range";
        }
        throw Unfit.because(Unfit.contrast(expected(), text) + why + TimeAdvice.forType(type, trimmed, assumed));
    }

    /** Reads trimmed text, and throws what {@link #parse} words as an error. */
    Object read(String text, @Nullable ReadContext context, @Nullable ZoneId assumed) {
        return switch (type) {
            case XS_DATE_TIME, XS_DATE, XS_TIME, XS_DURATION, DATE_OR_DATE_TIME ->
                SchemaTimes.parse(type, text, context);
            case XS_YEAR, XS_YEAR_MONTH, XS_MONTH, XS_MONTH_DAY, XS_DAY -> SchemaTimes.parse(type, text, context);
            case RFC_822 -> FeedDateScanner.read(text, assumed);
            case RFC_822_INSTANT -> FeedDateScanner.read(text, assumed).toInstant();
            case ZONE_ID -> ZoneId.of(text);
            default -> {
                TimeScanner in = new TimeScanner(text);
                Object value = scan(in, assumed);
                in.require(in.atEnd());
                yield value;
            }
        };
    }

    @Override
    public boolean readsPlain() {
        return type == Type.INSTANT
                || type == Type.OFFSET_DATE_TIME
                || type == Type.LOCAL_DATE_TIME
                || type == Type.LOCAL_DATE;
    }

    @Override
    @SuppressWarnings("unchecked") // see the constructor
    public @Nullable T parsePlain(byte[] text, int length, ReadContext context) {
        if (type == Type.INSTANT) {
            return (T) PlainTimes.instant(text, length);
        } else if (type == Type.OFFSET_DATE_TIME) {
            return (T) PlainTimes.offsetDateTime(text, length);
        }
        return (T) (type == Type.LOCAL_DATE ? PlainTimes.date(text, length) : PlainTimes.dateTime(text, length));
    }

    private Object scan(TimeScanner in, @Nullable ZoneId assumed) {
        return switch (type) {
            case LOCAL_DATE -> in.ignoringOffset(in.date());
            case LOCAL_TIME -> in.withoutOffset(in.time());
            case LOCAL_DATE_TIME -> in.withoutOffset(in.dateTime());
            case OFFSET_TIME -> OffsetTime.of(in.time(), in.offset());
            case OFFSET_DATE_TIME -> offsetDateTime(in, assumed);
            case ZONED_DATE_TIME -> zoned(in, assumed);
            case INSTANT -> instant(in, assumed);
            case YEAR -> in.ignoringOffset(Year.of(in.year()));
            case YEAR_MONTH -> in.ignoringOffset(YearMonth.of(in.year(), in.twoDigitsAfter('-')));
            case MONTH_DAY -> {
                in.expect('-');
                yield in.ignoringOffset(MonthDay.of(in.twoDigitsAfter('-'), in.twoDigitsAfter('-')));
            }
            case DURATION -> Durations.duration(in);
            case PERIOD -> Durations.period(in);
            default -> in.offset();
        };
    }

    private static OffsetDateTime offsetDateTime(TimeScanner in, @Nullable ZoneId assumed) {
        LocalDateTime local = in.dateTime();
        return assumed != null && in.atEnd()
                ? LocalTimes.inZone(local, assumed).toOffsetDateTime()
                : local.atOffset(in.offset());
    }

    private static ZonedDateTime zoned(TimeScanner in, @Nullable ZoneId assumed) {
        LocalDateTime local = in.dateTime();
        if (assumed != null && in.atEnd()) {
            return LocalTimes.inZone(local, assumed);
        }
        ZoneOffset offset = in.offset();
        ZoneId zone = in.take('[') ? ZoneId.of(in.untilBracket()) : offset;
        // The offset decides the moment, even if the zone's rules have changed since it was written.
        return ZonedDateTime.ofInstant(local, offset, zone);
    }

    /** An instant reaches one year further than a date does, so the year is read apart from its 400-year cycle. */
    private static Instant instant(TimeScanner in, @Nullable ZoneId assumed) {
        int year = in.year();
        LocalDateTime inCycle = in.timeOn(LocalDate.of(year % 400, in.twoDigitsAfter('-'), in.twoDigitsAfter('-')));
        if (assumed != null && in.atEnd()) {
            return LocalTimes.inZone(inCycle.plusYears(year - year % 400), assumed)
                    .toInstant();
        }
        return inCycle.toInstant(in.offset()).plusSeconds(year / 400 * SECONDS_IN_A_CYCLE);
    }

    /** Tells whether {@link #print} is sure to take a value. */
    public boolean surelyPrints(Object value) {
        return !mayRefuse || (type.compareTo(Type.DATE_OR_DATE_TIME) <= 0 && SchemaTimes.isShort(value.toString()));
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        return switch (type) {
            case LOCAL_DATE -> TimePrinter.print((LocalDate) value);
            case INSTANT -> TimePrinter.print((Instant) value);
            case LOCAL_TIME -> TimePrinter.print((LocalTime) value);
            case LOCAL_DATE_TIME -> TimePrinter.print((LocalDateTime) value);
            case OFFSET_TIME ->
                TimePrinter.print(((OffsetTime) value).toLocalTime()) + ((OffsetTime) value).getOffset();
            case OFFSET_DATE_TIME -> dateTime((OffsetDateTime) value);
            case ZONED_DATE_TIME -> dateTime((ZonedDateTime) value);
            case YEAR -> TimePrinter.print((Year) value);
            case YEAR_MONTH -> TimePrinter.print((YearMonth) value);
            case DURATION -> DurationPrinter.print((Duration) value);
            case PERIOD -> DurationPrinter.print((Period) value);
            case MONTH_DAY, ZONE_ID, ZONE_OFFSET -> value.toString();
            case XS_DATE_TIME, XS_DATE, XS_TIME, XS_DURATION, DATE_OR_DATE_TIME -> SchemaTimes.print(value, context);
            case XS_YEAR, XS_YEAR_MONTH, XS_MONTH, XS_MONTH_DAY, XS_DAY -> {
                if (!SchemaTimes.isPartialDate(type, value.toString())) {
                    throw reject(value.toString());
                }
                yield SchemaTimes.print(value, context);
            }
            case RFC_822 -> FeedDatePrinter.print((OffsetDateTime) value);
            case RFC_822_INSTANT -> FeedDatePrinter.print(((Instant) value).atOffset(ZoneOffset.UTC));
        };
    }

    private static String dateTime(ZonedDateTime value) {
        String text = dateTime(value.toOffsetDateTime());
        return value.getZone() instanceof ZoneOffset ? text : text + "[" + value.getZone() + "]";
    }

    private static String dateTime(OffsetDateTime value) {
        return TimePrinter.print(value.toLocalDateTime()) + value.getOffset();
    }
}
