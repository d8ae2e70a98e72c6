package dev.brine.xml.testing.recipe;

import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.pickle.time.XsTime;
import dev.brine.xml.testing.choice.Choices;
import java.util.List;

/** XML Schema's dates, times and durations, with those that {@code java.time} cannot hold. */
final class SchemaTimeRecipes {
    static final List<String> PARTIAL_DATE_CODECS =
            List.of("XS_YEAR", "XS_YEAR_MONTH", "XS_MONTH", "XS_MONTH_DAY", "XS_DAY");

    private SchemaTimeRecipes() {}

    static XsDateTime dateTime(Choices choices) {
        return XsDateTime.parse(day(choices) + "T" + timeOfDay(choices) + offset(choices));
    }

    static XsDate date(Choices choices) {
        return XsDate.parse(day(choices) + offset(choices));
    }

    static XsTime time(Choices choices) {
        return XsTime.parse(timeOfDay(choices) + offset(choices));
    }

    static DateOrDateTime dateOrDateTime(Choices choices) {
        return choices.onceIn(2) ? dateTime(choices) : date(choices);
    }

    static XsPartialDate partialDate(Choices choices) {
        return partialDate(choices, choices.below(PARTIAL_DATE_CODECS.size()));
    }

    /** {@code kind} is an index of {@link #PARTIAL_DATE_CODECS}. */
    static XsPartialDate partialDate(Choices choices, int kind) {
        String day = day(choices);
        int yearEnd = day.length() - "-03-09".length();
        int monthEnd = day.length() - "-09".length();
        List<String> parts = List.of(
                day.substring(0, yearEnd),
                day.substring(0, monthEnd),
                "-" + day.substring(yearEnd, monthEnd),
                "-" + day.substring(yearEnd),
                "--" + day.substring(monthEnd));
        return XsPartialDate.parse(parts.get(kind) + offset(choices));
    }

    static XsDuration duration(Choices choices) {
        String days = part(choices, "Y") + part(choices, "M") + part(choices, "D");
        String time = part(choices, "H") + part(choices, "M") + part(choices, fraction(choices) + "S");
        String parts = days + (time.isEmpty() ? "" : "T" + time);
        return XsDuration.parse((choices.onceIn(4) ? "-P" : "P") + (parts.isEmpty() ? "0D" : parts));
    }

    /** More digits in front leave a leap year one. */
    private static String day(Choices choices) {
        String day = XsDate.of(TimeRecipes.date(choices)).toString();
        return choices.onceIn(8) ? day.replaceFirst("^-?", "$0" + (1 + choices.upTo(Long.MAX_VALUE - 1))) : day;
    }

    private static String timeOfDay(Choices choices) {
        return choices.onceIn(16)
                ? "24:00:00"
                : XsTime.of(TimeRecipes.time(choices).withNano(0)) + fraction(choices);
    }

    private static String fraction(Choices choices) {
        return choices.onceIn(2) ? "." + "0".repeat(choices.below(4)) + choices.upTo(Long.MAX_VALUE) : "";
    }

    private static String offset(Choices choices) {
        return choices.onceIn(2) ? TimeRecipes.offset(choices).getId() : "";
    }

    private static String part(Choices choices, String ending) {
        return choices.onceIn(2) ? NumberRecipes.bigInteger(choices).abs() + ending : "";
    }
}
