package dev.brine.xml.pickle.text;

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
import org.jspecify.annotations.Nullable;

/**
 * The types of {@code java.time} in XML Schema's spellings. One class switches on the type, so that a program that
 * uses no dates loads nothing more for them.
 */
public final class TimeFormat<T> extends Format<T> {
    /** The Gregorian calendar repeats after 400 years, and so after this many seconds. */
    private static final long SECONDS_IN_A_CYCLE = 146_097L * 86_400;

    /** The type that a format reads and writes. */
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
        ZONE_OFFSET("an offset like +01:00");

        private final String expected;

        Type(String expected) {
            this.expected = expected;
        }
    }

    private final Type type;

    /** {@code T} must be the class that {@code type} names. */
    public TimeFormat(Type type) {
        super(type.expected);
        this.type = type;
    }

    @Override
    @SuppressWarnings("unchecked") // see the constructor
    public T parse(String text, @Nullable ReadContext context) {
        String trimmed = Blanks.trim(text);
        try {
            if (type == Type.ZONE_ID) {
                return (T) ZoneId.of(trimmed);
            }
            TimeScanner in = new TimeScanner(trimmed);
            Object value = scan(in);
            in.require(in.atEnd());
            return (T) value;
        } catch (TimeScanner.Malformed e) {
            throw reject(text);
        } catch (DateTimeException e) {
            throw reject(text, Unfit.describe(e));
        } catch (ArithmeticException e) {
            throw reject(text, "it is out of range");
        }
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

    private Object scan(TimeScanner in) {
        return switch (type) {
            case LOCAL_DATE -> in.ignoringOffset(in.date());
            case LOCAL_TIME -> in.withoutOffset(in.time());
            case LOCAL_DATE_TIME -> in.withoutOffset(in.dateTime());
            case OFFSET_TIME -> OffsetTime.of(in.time(), in.offset());
            case OFFSET_DATE_TIME -> OffsetDateTime.of(in.dateTime(), in.offset());
            case ZONED_DATE_TIME -> zoned(in);
            case INSTANT -> instant(in);
            case YEAR -> in.ignoringOffset(Year.of(in.year()));
            case YEAR_MONTH -> in.ignoringOffset(YearMonth.of(in.year(), in.twoDigitsAfter('-')));
            case MONTH_DAY -> {
                in.expect('-');
                yield in.ignoringOffset(MonthDay.of(in.twoDigitsAfter('-'), in.twoDigitsAfter('-')));
            }
            case DURATION -> Durations.duration(in);
            case PERIOD -> Durations.period(in);
            case ZONE_OFFSET, ZONE_ID -> in.offset();
        };
    }

    private static ZonedDateTime zoned(TimeScanner in) {
        LocalDateTime local = in.dateTime();
        ZoneOffset offset = in.offset();
        ZoneId zone = in.take('[') ? ZoneId.of(in.untilBracket()) : offset;
        // The offset decides the moment, even if the zone's rules have changed since it was written.
        return ZonedDateTime.ofInstant(local, offset, zone);
    }

    /** An instant reaches one year further than a date does, so the year is read apart from its 400-year cycle. */
    private static Instant instant(TimeScanner in) {
        int year = in.year();
        LocalDateTime inCycle = in.timeOn(LocalDate.of(year % 400, in.twoDigitsAfter('-'), in.twoDigitsAfter('-')));
        return inCycle.toInstant(in.offset()).plusSeconds(year / 400 * SECONDS_IN_A_CYCLE);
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
            case YEAR -> firstDay(((Year) value).atDay(1), "-01-01");
            case YEAR_MONTH -> firstDay(((YearMonth) value).atDay(1), "-01");
            case DURATION -> Durations.print((Duration) value);
            case PERIOD -> Durations.print((Period) value);
            case MONTH_DAY, ZONE_ID, ZONE_OFFSET -> value.toString();
        };
    }

    private static String firstDay(LocalDate day, String dropped) {
        String text = TimePrinter.print(day);
        return text.substring(0, text.length() - dropped.length());
    }

    private static String dateTime(ZonedDateTime value) {
        String text = dateTime(value.toOffsetDateTime());
        return value.getZone() instanceof ZoneOffset ? text : text + "[" + value.getZone() + "]";
    }

    private static String dateTime(OffsetDateTime value) {
        return TimePrinter.print(value.toLocalDateTime()) + value.getOffset();
    }
}
