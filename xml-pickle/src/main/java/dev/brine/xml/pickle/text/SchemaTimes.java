package dev.brine.xml.pickle.text;

import dev.brine.xml.pickle.calendar.DateParts;
import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.pickle.time.XsTime;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** The types that keep their spelling. Comparing them takes more than linear time, so their digits are limited. */
final class SchemaTimes {
    /** Text up to this length is too short to cost anything, whatever the limit. */
    private static final int ALWAYS_ALLOWED = 40;

    private SchemaTimes() {}

    static Object parse(TimeFormat.Type type, String text, @Nullable ReadContext context) {
        Object value = switch (type) {
            case XS_DATE_TIME -> XsDateTime.parse(text);
            case XS_DATE -> XsDate.parse(text);
            case XS_TIME -> XsTime.parse(text);
            case XS_DURATION -> XsDuration.parse(text);
            case DATE_OR_DATE_TIME -> DateOrDateTime.parse(text);
            default -> {
                if (!isPartialDate(type, text)) {
                    throw new DateTimeParseException("another kind of date", text, 0);
                }
                yield XsPartialDate.parse(text);
            }
        };
        if (!isShort(text)) {
            BigFormats.checkDigits(longestNumber(text), BigFormats.maxDigits(context), text);
        }
        return value;
    }

    static String print(Object value, @Nullable WriteContext context) {
        String text = value.toString();
        if (!isShort(text)) {
            long most = context == null ? BigFormats.maxDigits(null) : context.maxDigits();
            BigFormats.checkDigits(longestNumber(text), most, text);
        }
        return text;
    }

    /** Tells whether text has the parts that a type of partial date asks for. */
    static boolean isPartialDate(TimeFormat.Type type, String text) {
        return DateParts.of(text)
                == switch (type) {
                    case XS_YEAR -> DateParts.YEAR;
                    case XS_YEAR_MONTH -> DateParts.YEAR_MONTH;
                    case XS_MONTH -> DateParts.MONTH;
                    case XS_MONTH_DAY -> DateParts.MONTH_DAY;
                    default -> DateParts.DAY;
                };
    }

    static boolean isShort(String text) {
        return text.length() <= ALWAYS_ALLOWED;
    }

    private static int longestNumber(String text) {
        int longest = 0;
        int start = 0;
        while (start < text.length()) {
            int end = Numerals.afterDigits(text, start);
            longest = Math.max(longest, end - start);
            start = end + 1;
        }
        return longest;
    }
}
