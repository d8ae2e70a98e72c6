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

    /** Whether a name is selected. Case does not matter. */
    public boolean admits(String name) {
        return equals(ALL) || Arrays.stream(names.split(",", -1)).anyMatch(name::equalsIgnoreCase);
    }
}
