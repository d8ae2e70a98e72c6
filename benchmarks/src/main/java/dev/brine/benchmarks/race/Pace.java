package dev.brine.benchmarks.race;

import java.util.List;

/** How long a race runs. Times are in milliseconds; warm-up and measurement are rounded to whole rounds. */
public enum Pace {
    FULL(2, 8_000, 7_000),
    SHORT(1, 8_000, 7_000),
    /** For a {@linkplain Race#isMinor minor} race, in a run of either of the other paces. */
    MINOR(1, 6_000, 4_000),
    /** In place of {@link #FULL}, for a race that {@linkplain Race#warmsUpSlowly warms up slowly}. */
    PATIENT(1, 22_000, 12_000);

    static final int TURN = 40;

    private static final int MIN_WARM_UP_ROUNDS = 3;
    private static final int MIN_MEASURED_ROUNDS = 4;

    /** A rough speed, only to foresee that one pass over a large file outlasts its turn. */
    private static final int BYTES_PER_MILLISECOND = 150_000;

    final int forks;
    private final int warmUp;
    private final int measurement;

    Pace(int forks, int warmUp, int measurement) {
        this.forks = forks;
        this.warmUp = warmUp;
        this.measurement = measurement;
    }

    int warmUpIterations(List<Contestant> round) {
        return round.size() * Math.max(MIN_WARM_UP_ROUNDS, rounds(warmUp, round));
    }

    int measuredIterations(List<Contestant> round) {
        return round.size() * Math.max(MIN_MEASURED_ROUNDS, rounds(measurement, round));
    }

    private static int rounds(int time, List<Contestant> round) {
        long length = round.stream()
                .mapToLong(contestant -> Math.max(TURN, contestant.bytes() / BYTES_PER_MILLISECOND))
                .sum();
        return Math.round((float) time / length);
    }
}
