package dev.brine.xml;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value, or the {@link XmlException} that took its place.
 *
 * @param <T> the type of the value
 */
public sealed interface XmlResult<T extends @Nullable Object> {
    /** Runs {@code action} and catches an {@link XmlException}. Other exceptions, I/O faults among them, pass. */
    static <T extends @Nullable Object> XmlResult<T> of(Supplier<? extends T> action) {
        try {
            return new Success<T>(action.get());
        } catch (XmlException e) {
            return new Failure<T>(e);
        }
    }

    /** Tells whether there is a value. */
    default boolean isSuccess() {
        return this instanceof Success<T>;
    }

    /** Returns the value, or throws the error. */
    T orElseThrow();

    /** Returns the value, or {@code fallback} after a failure. */
    default T orElse(T fallback) {
        return isSuccess() ? orElseThrow() : fallback;
    }

    /** Converts the value. An {@link XmlException} from {@code function} becomes a failure. */
    default <R extends @Nullable Object> XmlResult<R> map(Function<? super T, ? extends R> function) {
        return XmlResult.<R>of(() -> function.apply(orElseThrow()));
    }

    /** Goes on with a step that may fail too. */
    default <R extends @Nullable Object> XmlResult<R> flatMap(Function<? super T, XmlResult<R>> function) {
        return XmlResult.<R>of(() -> function.apply(orElseThrow()).orElseThrow());
    }

    /**
     * A result that has a value.
     *
     * @param <T> the type of the value
     * @param value the value
     */
    record Success<T extends @Nullable Object>(T value) implements XmlResult<T> {
        @Override
        public T orElseThrow() {
            return value;
        }
    }

    /**
     * A result that has an error.
     *
     * @param <T> the type that the value would have had
     * @param error what went wrong
     */
    record Failure<T extends @Nullable Object>(XmlException error) implements XmlResult<T> {
        /** Wraps an error. */
        public Failure {
            Objects.requireNonNull(error, "error");
        }

        @Override
        public T orElseThrow() {
            throw error;
        }
    }
}
