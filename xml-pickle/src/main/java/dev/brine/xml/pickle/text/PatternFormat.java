package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQuery;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date or time in a user's own pattern. */
public final class PatternFormat<T extends TemporalAccessor> extends Format<T> {
    private final DateTimeFormatter formatter;
    private final TemporalQuery<T> query;

    public PatternFormat(String expected, DateTimeFormatter formatter, TemporalQuery<T> query) {
        super(expected);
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
    public T parse(String text, @Nullable ReadContext context) {
        try {
            return formatter.parse(Blanks.trim(text), query);
        } catch (DateTimeException e) {
            throw Unfit.because(Unfit.contrast(withExample(expected(), formatter, query), text) + ": " + reason(e), e);
        }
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

    /** Returns {@code expected} with an example that the formatter reads, if it can write one. */
    private static String withExample(String expected, DateTimeFormatter formatter, TemporalQuery<?> query) {
        try {
            String example = formatter.format(ZonedDateTime.of(2031, 3, 9, 8, 30, 0, 0, ZoneId.of("GMT")));
            formatter.parse(example, query);
            return expected + ", like " + XmlException.quote(example);
        } catch (DateTimeException e) {
            return expected;
        }
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        String text = formatter.format(value);
        T back = parse(text, null);
        if (!back.equals(value)) {
            throw Unfit.because(value + " would be written as " + XmlException.quote(text) + " and read back as " + back
                    + "; truncate it to what the pattern holds");
        }
        return text;
    }
}
