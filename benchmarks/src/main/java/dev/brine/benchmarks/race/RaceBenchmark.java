package dev.brine.benchmarks.race;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.runner.IterationType;

/**
 * The JMH side of a race. Each iteration times the next turn of the {@link Schedule}, so JMH's own summary means
 * nothing: {@link RaceRunner} reads the iterations one by one.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the setup methods first.
public class RaceBenchmark {
    @Param("offsets")
    public String race;

    @Param("all")
    public String inputs;

    @Param("all")
    public String contestants;

    private Schedule schedule;
    private Contestant.Work work;
    private int warmUps;
    private int measurements;

    @Setup(Level.Trial)
    public void prepare() throws Exception {
        schedule = Schedule.of(Race.named(race), new Filter(inputs), new Filter(contestants));
    }

    @Setup(Level.Iteration)
    public void nextTurn(IterationParams iteration) {
        Contestant next = iteration.getType() == IterationType.WARMUP
                ? schedule.warmUpAt(warmUps++)
                : schedule.measuredAt(measurements++).contestant();
        work = next.work();
    }

    @Benchmark
    public void run(Blackhole blackhole) throws Exception {
        work.run(blackhole);
    }
}
