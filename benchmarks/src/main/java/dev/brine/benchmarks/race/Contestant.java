package dev.brine.benchmarks.race;

import java.util.concurrent.Callable;
import org.openjdk.jmh.infra.Blackhole;

/**
 * A library at work on one input.
 *
 * @param bytes how many bytes of input one run of the work stands for
 * @param work what is timed
 * @param outcome what the work comes to, in a form that is equal for contestants that agree; never timed
 */
public record Contestant(String name, long bytes, Work work, Callable<?> outcome) {
    /** The timed operation. */
    @FunctionalInterface
    public interface Work {
        void run(Blackhole blackhole) throws Exception;
    }

    /** Reduces a product to a form in which contestants can be compared. */
    @FunctionalInterface
    public interface Summary<T> {
        Object of(T product) throws Exception;
    }

    /** A contestant whose work makes one product. */
    public static <T> Contestant making(String name, long bytes, Callable<T> make, Summary<T> summary) {
        return new Contestant(name, bytes, blackhole -> blackhole.consume(make.call()), () -> summary.of(make.call()));
    }
}
