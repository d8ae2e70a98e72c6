package dev.brine.xml.testing;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.testing.check.Failure;
import dev.brine.xml.testing.check.Routes;
import dev.brine.xml.testing.check.Search;
import java.util.Objects;
import java.util.function.BiPredicate;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * Checks that a pickler reads back what it writes: through compact and pretty text, bytes, a tree, byte and character
 * streams, and {@code readAll}. It works in any test framework, and inside a jqwik property.
 *
 * <pre>{@code
 * RoundTrip.assertRoundTrips(Book.class);
 * RoundTrip.of(pickler).withTries(5000).check(books);
 * }</pre>
 *
 * <p>A failure is an {@link AssertionError} that shows the smallest failing value, its XML and what came back. Values
 * are compared with {@code equals}, except that arrays are compared by content wherever they are nested. Immutable and
 * safe to share between threads.
 *
 * @param <T> the type of the values
 */
public final class RoundTrip<T extends @Nullable Object> {
    private static final int DEFAULT_TRIES = 200;

    private final Pickler<T> pickler;
    private final Deriver deriver;
    private final @Nullable BiPredicate<? super T, ? super T> equality;
    private final int tries;
    private final long seed;
    private final boolean skipsRefusals;

    private RoundTrip(
            Pickler<T> pickler,
            Deriver deriver,
            @Nullable BiPredicate<? super T, ? super T> equality,
            int tries,
            long seed,
            boolean skipsRefusals) {
        this.pickler = pickler;
        this.deriver = deriver;
        this.equality = equality;
        this.tries = tries;
        this.seed = seed;
        this.skipsRefusals = skipsRefusals;
    }

    /** Checks the standard derived pickler of a class on generated values. */
    public static <T> void assertRoundTrips(Class<T> type) {
        assertRoundTrips(TypeToken.of(type));
    }

    /** Checks the standard derived pickler of a generic type on generated values. */
    public static <T extends @Nullable Object> void assertRoundTrips(TypeToken<T> type) {
        assertRoundTrips(Deriver.standard().pickler(type), type);
    }

    /** Checks a pickler on generated values of a class. */
    public static <T> void assertRoundTrips(Pickler<T> pickler, Class<T> type) {
        assertRoundTrips(pickler, TypeToken.of(type));
    }

    /** Checks a pickler on generated values of a generic type. */
    public static <T extends @Nullable Object> void assertRoundTrips(Pickler<T> pickler, TypeToken<T> type) {
        assertRoundTrips(pickler, ValueGenerator.standard().arbitrary(type));
    }

    /** Checks a pickler on the given values. */
    public static <T extends @Nullable Object> void assertRoundTrips(
            Pickler<T> pickler, Arbitrary<? extends T> values) {
        of(pickler).check(values);
    }

    /**
     * Returns a check of 200 values from seed 0. A pickler that is not exactly one element is checked as the content
     * of an element named {@code value}.
     */
    public static <T extends @Nullable Object> RoundTrip<T> of(Pickler<T> pickler) {
        return new RoundTrip<>(
                Objects.requireNonNull(pickler, "pickler"), Deriver.standard(), null, DEFAULT_TRIES, 0, false);
    }

    /**
     * Returns a copy that tries this many random values, and up to ten times as many aimed ones.
     *
     * @throws IllegalArgumentException if {@code tries} is not positive
     */
    public RoundTrip<T> withTries(int tries) {
        if (tries < 1) {
            throw new IllegalArgumentException("tries must be positive, found " + tries);
        }
        return new RoundTrip<>(pickler, deriver, equality, tries, seed, skipsRefusals);
    }

    /** Returns a copy that draws its values from this seed. */
    public RoundTrip<T> withSeed(long seed) {
        return new RoundTrip<>(pickler, deriver, equality, tries, seed, skipsRefusals);
    }

    /** Returns a copy that asks {@code same} whether the value written and the value read are the same. */
    public RoundTrip<T> withEquality(BiPredicate<? super T, ? super T> same) {
        return new RoundTrip<>(pickler, deriver, Objects.requireNonNull(same, "same"), tries, seed, skipsRefusals);
    }

    /**
     * Returns a copy that looks into values through this deriver to compare and show them. That is needed where a type
     * holds an array and only the deriver's lookups or shape providers can see into it.
     */
    public RoundTrip<T> withDeriver(Deriver deriver) {
        return new RoundTrip<>(
                pickler, Objects.requireNonNull(deriver, "deriver"), equality, tries, seed, skipsRefusals);
    }

    /**
     * Returns a copy that passes over values which the pickler refuses to write, instead of failing on them. They do
     * not count as tries, and {@link #check} still fails once it has met ten of them for each try asked for.
     */
    public RoundTrip<T> withRefusalsSkipped(boolean skipped) {
        return new RoundTrip<>(pickler, deriver, equality, tries, seed, skipped);
    }

    /**
     * Tries random values, and shrinks the first that does not come back. Values from {@link ValueGenerator} or {@link
     * XmlArbitraries#text} are followed by ones that are aimed at each part and case: long ones, separators, and words
     * and numbers that often stand for "none".
     *
     * @throws AssertionError if a value does not come back, or a part or a case was in no value that did
     */
    public void check(Arbitrary<? extends T> values) {
        Routes<T> routes = new Routes<>(pickler, deriver, equality);
        new Search<T>(routes, skipsRefusals).run(values, tries, seed);
    }

    /**
     * Tries one value: an example, or the parameter of a jqwik property, which jqwik then shrinks.
     *
     * @throws AssertionError if it does not come back
     */
    public void checkValue(T value) {
        Failure failure =
                new Routes<>(pickler, deriver, equality).failure(value).orElse(null);
        if (failure != null && !(skipsRefusals && failure.isRefusal())) {
            throw failure.toError("");
        }
    }
}
