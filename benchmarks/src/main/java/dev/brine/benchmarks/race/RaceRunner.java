package dev.brine.benchmarks.race;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.report.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs races in JMH forks.
 *
 * @param recordings the folder for a flight recording of the measured rounds, if one is wanted
 */
public record RaceRunner(Pace pace, Filter inputs, Filter contestants, Optional<Path> recordings) {
    /** Without pre-touch, page faults on fresh heap drown the differences between contestants. */
    private static final List<String> HEAP = List.of("-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch");

    /** Returns one sample in MB/s for each measured iteration, in the order they ran. */
    public List<Sample> run(Race race, Jdk jdk) throws Exception {
        Schedule schedule = Schedule.of(race, inputs, contestants);
        List<Sample> samples = new ArrayList<>();
        if (schedule.measured().isEmpty()) {
            return samples;
        }
        for (BenchmarkResult fork :
                new Runner(options(race, jdk, schedule).build()).runSingle().getBenchmarkResults()) {
            int index = 0;
            for (IterationResult iteration : fork.getIterationResults()) {
                Schedule.Turn turn = schedule.measuredAt(index++);
                Contestant contestant = turn.contestant();
                double speed = iteration.getPrimaryResult().getScore() * contestant.bytes() / 1e6;
                samples.add(new Sample(jdk.version(), race.name(), turn.input().label(), contestant.name(), speed));
            }
        }
        return samples;
    }

    private ChainedOptionsBuilder options(Race race, Jdk jdk, Schedule schedule) {
        Pace racePace = race.isMinor() ? Pace.MINOR : (pace == Pace.FULL && race.warmsUpSlowly()) ? Pace.PATIENT : pace;
        TimeValue iteration = TimeValue.milliseconds(Pace.TURN);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(RaceBenchmark.class.getName())
                .param("race", race.name())
                .param("inputs", inputs.names())
                .param("contestants", contestants.names())
                .mode(Mode.Throughput)
                .timeUnit(TimeUnit.SECONDS)
                .forks(racePace.forks)
                .syncIterations(false)
                .warmupTime(iteration)
                .warmupIterations(racePace.warmUpIterations(schedule.warmUp()))
                .measurementTime(iteration)
                .measurementIterations(racePace.measuredIterations(schedule.measuredContestants()))
                .jvm(jdk.java().toString())
                .jvmArgs(HEAP.toArray(String[]::new))
                .jvmArgsAppend(jdk.options().toArray(String[]::new))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        recordings.ifPresent(folder -> options.addProfiler("jfr", "dir=" + folder));
        return options;
    }
}
