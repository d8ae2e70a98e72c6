package dev.brine.xml.pickle.description;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's function with its types erased. */
public record Conversion(Function<@Nullable Object, @Nullable Object> function) {
    @SuppressWarnings("unchecked") // the public combinators only pass it values of its own type
    public static Conversion of(Function<?, ?> function) {
        return new Conversion((Function<@Nullable Object, @Nullable Object>) function);
    }

    public @Nullable Object apply(@Nullable Object value) {
        return function.apply(value);
    }
}
