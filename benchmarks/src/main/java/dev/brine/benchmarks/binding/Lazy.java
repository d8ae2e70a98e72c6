package dev.brine.benchmarks.binding;

import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** A value that is made at first use, so that a JVM which only lists the contestants sets none of them up. */
final class Lazy<T> {
    private final Callable<T> make;
    private @Nullable T value;

    Lazy(Callable<T> make) {
        this.make = make;
    }

    T get() throws Exception {
        if (value == null) {
            value = make.call();
        }
        return value;
    }
}
