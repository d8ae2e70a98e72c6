package dev.brine.benchmarks.scale;

import java.util.concurrent.Callable;

/**
 * One run at scale.
 *
 * @param figure does the run and returns what it measured; throws if Brine behaves wrongly
 */
record Trial(String name, Callable<Double> figure) {
    @FunctionalInterface
    interface Action {
        void run() throws Exception;
    }

    /** A trial whose figure is its time in seconds. */
    static Trial timed(String name, Action action) {
        return new Trial(name, () -> seconds(action));
    }

    static double seconds(Action action) throws Exception {
        long start = System.nanoTime();
        action.run();
        return (System.nanoTime() - start) / 1e9;
    }

    static void expect(Object expected, Object found, String what) {
        if (!expected.equals(found)) {
            throw new IllegalStateException(what + ": expected " + expected + ", found " + found);
        }
    }
}
