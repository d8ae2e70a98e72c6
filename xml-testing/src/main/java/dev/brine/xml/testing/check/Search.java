package dev.brine.xml.testing.check;

import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.JqwikException;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.sessions.JqwikSession;
import org.jspecify.annotations.Nullable;

/** Tries random values and shrinks the first that fails, inside a jqwik property or outside one. */
public final class Search<T extends @Nullable Object> {
    private static final int MOST_SHRINK_ATTEMPTS = 50_000;
    private static final int MOST_REFUSALS_PER_TRY = 10;
    private static final int GENERATOR_SIZE = 1000;

    /** All of jqwik's sessions share caches that are not safe for threads. */
    private static final Object SESSION_LOCK = new Object();

    private record Found<V extends @Nullable Object>(Shrinkable<V> sample, Failure failure) {}

    private final Function<T, Optional<Failure>> test;
    private final boolean skipsRefusals;
    private int shrinkAttempts;

    /** A search for one run. */
    public Search(Function<T, Optional<Failure>> test, boolean skipsRefusals) {
        this.test = test;
        this.skipsRefusals = skipsRefusals;
    }

    /** Throws {@link AssertionError} unless {@code tries} values pass. */
    public void run(Arbitrary<? extends T> values, int tries, long seed) {
        synchronized (SESSION_LOCK) {
            boolean ownsSession = startSession();
            try {
                tryValues(values.generator(GENERATOR_SIZE, true), tries, seed);
            } finally {
                if (ownsSession) {
                    JqwikSession.finish();
                }
            }
        }
    }

    /** Most of jqwik's generators need a property or a session around them. Inside either, it refuses another. */
    private static boolean startSession() {
        try {
            JqwikSession.start();
            return true;
        } catch (JqwikException alreadyInside) {
            return false;
        }
    }

    private <V extends T> void tryValues(RandomGenerator<V> generator, int tries, long seed) {
        Random random = new Random(seed);
        long refused = 0;
        int passed = 0;
        while (passed < tries) {
            Shrinkable<V> sample = generator.next(random);
            Failure failure = test.apply(sample.value()).orElse(null);
            if (failure == null) {
                passed++;
            } else if (counts(failure)) {
                throw shrink(new Found<>(sample, failure)).toError(" (seed " + seed + ", try " + (passed + 1) + ")");
            } else if (++refused > (long) MOST_REFUSALS_PER_TRY * tries) {
                throw failure.toError(" (too many refusals: " + refused + " values refused, " + passed + " passed)");
            }
        }
    }

    private <V extends T> Failure shrink(Found<V> first) {
        Found<V> smallest = first;
        for (Optional<Found<V>> next = Optional.of(first); next.isPresent(); next = smaller(smallest.sample())) {
            smallest = next.get();
        }
        return smallest.failure();
    }

    private <V extends T> Optional<Found<V>> smaller(Shrinkable<V> sample) {
        ShrinkingDistance distance = sample.distance();
        return sample.shrink()
                .takeWhile(candidate -> shrinkAttempts++ < MOST_SHRINK_ATTEMPTS)
                .filter(candidate -> candidate.distance().compareTo(distance) <= 0)
                .flatMap(candidate -> test.apply(candidate.value()).filter(this::counts).stream()
                        .map(failure -> new Found<>(candidate, failure)))
                .findFirst();
    }

    private boolean counts(Failure failure) {
        return !(skipsRefusals && failure.isRefusal());
    }
}
