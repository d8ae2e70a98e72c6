package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import java.time.DateTimeException;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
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
    public T parse(String text, @Nullable ElementView place) {
        try {
            return formatter.parse(Blanks.trim(text), query);
        } catch (DateTimeException e) {
            throw Unfit.because(Unfit.contrast(expected(), text), e);
        }
    }

    @Override
    public String print(T value, @Nullable Destination destination) {
        String text = formatter.format(value);
        T back = parse(text, null);
        if (!back.equals(value)) {
            throw Unfit.because(value + " would be written as " + XmlException.quote(text) + " and read back as " + back
                    + "; truncate it to what the pattern holds");
        }
        return text;
    }
}
