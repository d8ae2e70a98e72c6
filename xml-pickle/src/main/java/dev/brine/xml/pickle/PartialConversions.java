package dev.brine.xml.pickle;

import dev.brine.xml.pickle.text.Unfit;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The two directions of a conversion that can fail. */
final class PartialConversions {
    private PartialConversions() {}

    static <T extends @Nullable Object, U> U required(String expected, Function<? super T, Optional<U>> to, T value) {
        return to.apply(value)
                .orElseThrow(() -> Unfit.because("expected " + expected + ", found " + Unfit.show(value)));
    }

    /** Converts a value for writing, and refuses it if reading would reject the result. */
    static <T extends @Nullable Object, U> T reversible(
            String expected, Function<? super T, Optional<U>> to, Function<? super U, ? extends T> from, U value) {
        T plain = from.apply(value);
        PartialConversions.<T, U>required(expected, to, plain);
        return plain;
    }
}
