package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** Dates and times that XML Schema can spell. They shrink towards the start of the year 2000 in UTC. */
final class TimeRecipes {
    private static final int ORIGIN = 2000;
    private static final List<String> ZONES = List.of(
            "Z", "UTC", "+05:30", "Europe/Paris", "America/St_Johns", "Australia/Lord_Howe", "Pacific/Kiritimati");

    private TimeRecipes() {}

    static LocalDate date(Choices choices) {
        long reach = choices.onceIn(4) ? Year.MAX_VALUE - ORIGIN - 1 : 100;
        Year year = Year.of(ORIGIN + (int) NumberRecipes.signed(choices, reach));
        return year.atDay(1 + choices.below(year.length()));
    }

    static LocalTime time(Choices choices) {
        return LocalTime.of(choices.below(24), choices.below(60), (int) choices.upTo(59), nanos(choices));
    }

    static LocalDateTime dateTime(Choices choices) {
        return date(choices).atTime(time(choices));
    }

    /** Whole minutes, and at most fourteen hours. */
    static ZoneOffset offset(Choices choices) {
        int seconds = 60 * (int) choices.upTo(14 * 60);
        return ZoneOffset.ofTotalSeconds(choices.onceIn(2) ? -seconds : seconds);
    }

    static ZoneId zone(Choices choices) {
        return ZoneId.of(choices.oneOf(ZONES));
    }

    static Duration duration(Choices choices) {
        return Duration.ofSeconds(NumberRecipes.signed(choices, Long.MAX_VALUE), nanos(choices));
    }

    /** One sign holds for all three parts. */
    static Period period(Choices choices) {
        Period period = Period.of(part(choices), part(choices), part(choices));
        return choices.onceIn(4) ? period.negated() : period;
    }

    private static int part(Choices choices) {
        return choices.onceIn(2) ? (int) choices.upTo(Integer.MAX_VALUE) : 0;
    }

    private static int nanos(Choices choices) {
        return switch (choices.below(3)) {
            case 0 -> 0;
            case 1 -> 1_000_000 * choices.below(1000);
            default -> (int) choices.upTo(999_999_999);
        };
    }
}
