package dev.brine.xml.testing.check;

import dev.brine.xml.testing.choice.Tour;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.JqwikException;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.sessions.JqwikSession;
import org.jspecify.annotations.Nullable;

/**
 * Tries random values and then those of a {@link Tour}, and shrinks the first that fails. It works inside a jqwik
 * property and outside one.
 */
public final class Search<T extends @Nullable Object> {
    private static final int MOST_SHRINK_ATTEMPTS = 50_000;
    private static final int MOST_REFUSALS_PER_TRY = 10;
    private static final int AIMED_VALUES_PER_TRY = 10;
    private static final int MOST_VALUES_FOR_PARTS = 10_000;
    private static final int GENERATOR_SIZE = 1000;

    /** All of jqwik's sessions share caches that are not safe for threads. */
    private static final Object SESSION_LOCK = new Object();

    private record Found<V extends @Nullable Object>(Shrinkable<V> sample, Failure failure) {}

    private final Routes<T> routes;
    private final boolean skipsRefusals;
    private boolean excusesLimits;
    private int shrinkAttempts;

    /** A search for one run. */
    public Search(Routes<T> routes, boolean skipsRefusals) {
        this.routes = routes;
        this.skipsRefusals = skipsRefusals;
    }

    /** Throws {@link AssertionError} unless {@code tries} random values pass, and the aimed ones after them. */
    public void run(Arbitrary<? extends T> values, int tries, long seed) {
        synchronized (SESSION_LOCK) {
            boolean ownsSession = startSession();
            try {
                RandomGenerator<? extends T> generator = values.generator(GENERATOR_SIZE, true);
                Tour tour = new Tour(seed);
                tryRandomValues(generator, tour, tries, seed);
                tryAimedValues(generator, tour, tries, seed);
            } finally {
                if (ownsSession) {
                    JqwikSession.finish();
                }
            }
        }
    }

    /** Most of jqwik's generators need a property or a session around them. This fails if there is one already. */
    private static boolean startSession() {
        try {
            JqwikSession.start();
            return true;
        } catch (JqwikException alreadyInside) {
            return false;
        }
    }

    private <V extends T> void tryRandomValues(RandomGenerator<V> generator, Random random, int tries, long seed) {
        long refused = 0;
        int passed = 0;
        while (passed < tries) {
            Failure excused = tryOne(generator.next(random), seed, passed + 1);
            if (excused == null) {
                passed++;
            } else if (++refused > (long) MOST_REFUSALS_PER_TRY * tries) {
                throw excused.toError(" (too many refusals: " + refused + " values refused, " + passed + " passed)");
            }
        }
    }

    /** Does nothing unless this module's generators are behind {@code generator}. */
    private <V extends T> void tryAimedValues(RandomGenerator<V> generator, Tour tour, int tries, long seed) {
        long mostOptional = (long) AIMED_VALUES_PER_TRY * tries;
        tour.start(mostOptional);
        // The longest values may pass a limit that the user has set on purpose.
        excusesLimits = true;
        for (long count = 1; tour.hasGoals() && count <= mostOptional + MOST_VALUES_FOR_PARTS; count++) {
            Failure excused = tryOne(generator.next(tour), seed, tries + count);
            if (excused == null) {
                tour.passed();
            } else {
                tour.refused(excused.error());
            }
        }
        tour.finish();
    }

    /** Returns null if the value came back, returns a failure that does not count, and throws one that does. */
    private <V extends T> @Nullable Failure tryOne(Shrinkable<V> sample, long seed, long number) {
        Failure failure = routes.failure(sample.value()).orElse(null);
        if (failure != null && counts(failure)) {
            throw shrink(new Found<>(sample, failure)).toError(" (seed " + seed + ", try " + number + ")");
        }
        return failure;
    }

    private <V extends T> Failure shrink(Found<V> first) {
        Found<V> smallest = first;
        for (Optional<Found<V>> next = Optional.of(first); next.isPresent(); next = smaller(smallest)) {
            smallest = next.get();
        }
        return smallest.failure();
    }

    private <V extends T> Optional<Found<V>> smaller(Found<V> found) {
        ShrinkingDistance distance = found.sample().distance();
        return found.sample()
                .shrink()
                .takeWhile(candidate -> shrinkAttempts++ < MOST_SHRINK_ATTEMPTS)
                .filter(candidate -> candidate.distance().compareTo(distance) <= 0)
                .flatMap(candidate ->
                        routes.failureLike(found.failure(), candidate.value()).filter(this::counts).stream()
                                .map(failure -> new Found<>(candidate, failure)))
                .findFirst();
    }

    private boolean counts(Failure failure) {
        return !(skipsRefusals && failure.isRefusal()) && !(excusesLimits && failure.isLimit());
    }
}
