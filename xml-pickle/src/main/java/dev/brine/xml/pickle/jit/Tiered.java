package dev.brine.xml.pickle.jit;

import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/**
 * Something that is compiled plainly at first, and once more with a {@link Specializer} when it has proved hot. Copies
 * of classes take time to define and to warm up, which a program that reads one small file should not pay.
 */
public final class Tiered<T> {
    private static final int HOT_ELEMENTS = 100_000;

    private final MethodHandles.Lookup lookup;
    private final Function<Specializer, T> compiler;
    private final AtomicBoolean promoted = new AtomicBoolean();
    private volatile T current;

    /** Threads may lose each other's counts, which only delays the promotion. */
    private long elements;

    public Tiered(MethodHandles.Lookup lookup, Function<Specializer, T> compiler) {
        this.lookup = lookup;
        this.compiler = compiler;
        current = compiler.apply(Specializer.NONE);
    }

    public T get() {
        if (elements >= HOT_ELEMENTS && !promoted.get() && promoted.compareAndSet(false, true)) {
            current = compiler.apply(Specializer.in(lookup));
        }
        return current;
    }

    /** Notes work done. Once that is enough nothing is stored, so threads do not contend for this object. */
    public void count(long more) {
        if (elements < HOT_ELEMENTS) {
            elements += more;
        }
    }
}
