package dev.brine.xml.pickle;

import org.jspecify.annotations.Nullable;

/**
 * Two values.
 *
 * @param <A> the type of the first
 * @param <B> the type of the second
 * @param first the first value
 * @param second the second value
 */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) {
    /** Returns a pair. */
    public static <A extends @Nullable Object, B extends @Nullable Object> Pair<A, B> of(A first, B second) {
        return new Pair<>(first, second);
    }
}
