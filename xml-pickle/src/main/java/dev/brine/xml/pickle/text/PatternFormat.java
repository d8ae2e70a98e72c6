package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.calendar.LocalTimes;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.temporal.TemporalQuery;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date or time in a user's own pattern. */
public final class PatternFormat<T extends TemporalAccessor> extends Format<T> {
    private final DateTimeFormatter formatter;
    private final TemporalQuery<T> query;
    private final @Nullable ZoneId assumed;

    public PatternFormat(String expected, DateTimeFormatter formatter, TemporalQuery<T> query) {
        this(expected, formatter, query, null);
    }

    private PatternFormat(
            String expected, DateTimeFormatter formatter, TemporalQuery<T> query, @Nullable ZoneId assumed) {
        super(expected);
        this.assumed = assumed;
        this.formatter = formatter;
        this.query = query;
    }

    /** Makes a formatter that refuses 30 February, where the JDK's default would move it to the month's last day. */
    public static DateTimeFormatter strict(String pattern) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().appendPattern(pattern);
        // Strict resolving wants an era beside "yyyy", and would set a default one against a negative "uuuu".
        if (pattern.replaceAll("'[^']*'", "").contains("y")) {
            builder.parseDefaulting(ChronoField.ERA, 1);
        }
        return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    }

    @Override
    public Format<T> assumingZone(ZoneId zone) {
        return new PatternFormat<>(expected(), formatter, query, zone);
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        try {
            return read(Blanks.trim(text));
        } catch (DateTimeException e) {
            String advice = TimeAdvice.forPattern(text);
            throw Unfit.because(Unfit.contrast(withExample(), text) + ": " + reason(e) + advice, e);
        }
    }

    private T read(String text) {
        ZoneId zone = assumed;
        return formatter.parse(text, zone == null ? query : parsed -> query.queryFrom(placed(parsed, zone)));
    }

    /** Gives a zone to a date that has none. A date alone is the start of its day. */
    private static TemporalAccessor placed(TemporalAccessor parsed, ZoneId zone) {
        LocalDate date = parsed.query(TemporalQueries.localDate());
        if (date == null || parsed.query(TemporalQueries.zone()) != null) {
            return parsed;
        }
        LocalTime time = parsed.query(TemporalQueries.localTime());
        if (time != null) {
            return LocalTimes.inZone(date.atTime(time), zone);
        }
        // Half a time, such as an hour of the clock with no AM or PM, must not pass for midnight.
        boolean partOfATime =
                Arrays.stream(ChronoField.values()).anyMatch(field -> field.isTimeBased() && parsed.isSupported(field));
        return partOfATime ? parsed : date.atStartOfDay(zone);
    }

    /** The JDK's own message repeats the text, and has the reason in its cause. */
    private static String reason(DateTimeException e) {
        if (e instanceof DateTimeParseException parsing && !(e.getCause() instanceof DateTimeException)) {
            int index = parsing.getErrorIndex();
            return index < parsing.getParsedString().length()
                    ? "it could not be parsed at index " + index
                    : "it could not be parsed, as it ends too soon";
        }
        return Unfit.describe(e.getCause() instanceof DateTimeException cause ? cause : e);
    }

    /** Returns what is expected, with an example that the formatter reads, if it can write one. */
    private String withExample() {
        try {
            String example = formatter.format(ZonedDateTime.of(2031, 3, 9, 8, 30, 0, 0, ZoneId.of("GMT")));
            read(example);
            return expected() + ", like " + XmlException.quote(example);
        } catch (DateTimeException e) {
            return expected();
        }
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        String text =
                formatter.format(assumed != null && value instanceof Instant instant ? instant.atZone(assumed) : value);
        T back = parse(text, null);
        if (!back.equals(value)) {
            throw Unfit.because(value + " would be written as " + XmlException.quote(text) + " and read back as " + back
                    + "; truncate it to what the pattern holds");
        }
        return text;
    }
}
