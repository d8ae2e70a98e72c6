package dev.brine.benchmarks.race;

/** How long a race runs. Times are in milliseconds; warm-up and measurement are rounded up to whole rounds. */
public enum Pace {
    FULL(2, 150, 6_000, 7_000),
    SHORT(1, 100, 6_000, 8_000);

    private static final int MIN_WARM_UP_ROUNDS = 3;
    private static final int MIN_MEASURED_ROUNDS = 4;

    final int forks;
    final int iteration;
    private final int warmUp;
    private final int measurement;

    Pace(int forks, int iteration, int warmUp, int measurement) {
        this.forks = forks;
        this.iteration = iteration;
        this.warmUp = warmUp;
        this.measurement = measurement;
    }

    int warmUpIterations(int turns) {
        return turns * Math.max(MIN_WARM_UP_ROUNDS, rounds(warmUp, turns));
    }

    int measuredIterations(int turns) {
        return turns * Math.max(MIN_MEASURED_ROUNDS, rounds(measurement, turns));
    }

    private int rounds(int time, int turns) {
        return (int) Math.ceil((double) time / (turns * iteration));
    }
}
