package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import java.util.List;

/** Checks, outside the timing, that the contestants of a race do the same job. */
public final class Agreement {
    private Agreement() {}

    /** Throws unless all contestants come to the same outcome on the input. */
    public static void check(Race race, Input input) throws Exception {
        List<Contestant> contestants = Baseline.addedTo(race).contestants(input);
        Contestant first = contestants.get(0);
        Object expected = first.outcome().call();
        for (Contestant other : contestants.subList(1, contestants.size())) {
            if (!expected.equals(other.outcome().call())) {
                throw new IllegalStateException("%s: %s and %s disagree on %s"
                        .formatted(race.name(), first.name(), other.name(), input.label()));
            }
        }
    }
}
