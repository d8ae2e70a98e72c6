package dev.brine.xml.spark.rows;

import dev.brine.xml.spark.options.SourceOptions;
import java.util.Optional;
import org.apache.spark.sql.catalyst.util.DateFormatter;
import org.apache.spark.sql.catalyst.util.LegacyDateFormats;
import org.apache.spark.sql.catalyst.util.TimestampFormatter;
import scala.Option;

/** Spark's own parsers of dates and times, set up as its XML source does. */
public final class TimeFormats {
    private TimeFormats() {}

    public static DateFormatter date(SourceOptions options) {
        Optional<String> pattern = options.given
                .text("dateFormat")
                .or(() -> options.prefersDate ? Optional.of(DateFormatter.defaultPattern()) : Optional.empty());
        return DateFormatter.apply(
                Option.apply(pattern.orElse(null)), options.locale, LegacyDateFormats.FAST_DATE_FORMAT(), true);
    }

    public static TimestampFormatter timestamp(SourceOptions options) {
        return TimestampFormatter.apply(
                pattern(options, "timestampFormat"),
                options.zone,
                options.locale,
                LegacyDateFormats.FAST_DATE_FORMAT(),
                true);
    }

    public static TimestampFormatter localTimestamp(SourceOptions options) {
        return TimestampFormatter.apply(
                pattern(options, "timestampNTZFormat"), options.zone, LegacyDateFormats.FAST_DATE_FORMAT(), true, true);
    }

    static Option<String> pattern(SourceOptions options, String name) {
        return Option.apply(options.given.text(name).orElse(null));
    }
}
