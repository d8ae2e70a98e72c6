package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.race.Filter;
import dev.brine.benchmarks.race.Pace;
import dev.brine.benchmarks.race.RaceRunner;
import dev.brine.benchmarks.report.Sample;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parsing to offsets with and without the Vector API. A JVM has it or not, so here whole forks take turns. */
public final class VectorScanner {
    /** The name on the command line and in the results. */
    public static final String JOB = "vector";

    private static final int PAIRS_OF_FORKS = 3;

    private VectorScanner() {}

    /** Samples in MB/s. */
    public static List<Sample> measure(Jdk jdk) throws Exception {
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < PAIRS_OF_FORKS; i++) {
            samples.addAll(fork("vector", jdk.with("--add-modules=jdk.incubator.vector")));
            samples.addAll(fork("default", jdk));
        }
        return samples;
    }

    private static List<Sample> fork(String scanner, Jdk jdk) throws Exception {
        return new RaceRunner(Pace.BRIEF, Filter.ALL, new Filter("Brine"), Optional.empty())
                .run(new OffsetsRace(), jdk).stream()
                        .map(sample -> new Sample(sample.jdk(), JOB, sample.input(), scanner, sample.value()))
                        .toList();
    }
}
