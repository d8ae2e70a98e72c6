package dev.brine.xml.pickle;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value of one of two types.
 *
 * @param <L> the type on the left
 * @param <R> the type on the right
 */
public sealed interface Either<L extends @Nullable Object, R extends @Nullable Object> {
    /** Returns a value of the first type. */
    static <L extends @Nullable Object, R extends @Nullable Object> Either<L, R> left(L value) {
        return new Left<L, R>(value);
    }

    /** Returns a value of the second type. */
    static <L extends @Nullable Object, R extends @Nullable Object> Either<L, R> right(R value) {
        return new Right<L, R>(value);
    }

    /** Applies the function for the side that this is on. */
    <T extends @Nullable Object> T fold(
            Function<? super L, ? extends T> ifLeft, Function<? super R, ? extends T> ifRight);

    /**
     * A value of the first type.
     *
     * @param <L> the type on the left
     * @param <R> the type on the right
     * @param value the value
     */
    record Left<L extends @Nullable Object, R extends @Nullable Object>(L value) implements Either<L, R> {
        @Override
        public <T extends @Nullable Object> T fold(
                Function<? super L, ? extends T> ifLeft, Function<? super R, ? extends T> ifRight) {
            return ifLeft.apply(value);
        }
    }

    /**
     * A value of the second type.
     *
     * @param <L> the type on the left
     * @param <R> the type on the right
     * @param value the value
     */
    record Right<L extends @Nullable Object, R extends @Nullable Object>(R value) implements Either<L, R> {
        @Override
        public <T extends @Nullable Object> T fold(
                Function<? super L, ? extends T> ifLeft, Function<? super R, ? extends T> ifRight) {
            return ifRight.apply(value);
        }
    }
}
