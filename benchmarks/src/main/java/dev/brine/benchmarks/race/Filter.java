package dev.brine.benchmarks.race;

import java.util.Arrays;

/**
 * Selects inputs or contestants by name.
 *
 * @param names separated by commas, or {@code all}
 */
public record Filter(String names) {
    /** Admits every name. */
    public static final Filter ALL = new Filter("all");

    /** Whether a name or its first word is selected, so that Jackson stands for all its set-ups. Case is ignored. */
    public boolean admits(String name) {
        String firstWord = name.split(" ", -1)[0];
        return equals(ALL)
                || Arrays.stream(names.split(",", -1))
                        .anyMatch(each -> each.equalsIgnoreCase(name) || each.equalsIgnoreCase(firstWord));
    }
}
