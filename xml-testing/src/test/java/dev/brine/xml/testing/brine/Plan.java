package dev.brine.xml.testing.brine;

import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.testing.choice.Recipe;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A pickler that is not built yet, as building may be refused, with its source text and a recipe for its values. */
record Plan<T extends @Nullable Object>(String source, Supplier<Pickler<T>> builder, Recipe<T> values) {
    Pickler<T> build() {
        return builder.get();
    }

    /** The plan with a method called on it that keeps the type of its values. */
    Plan<T> then(String call, UnaryOperator<Pickler<T>> method) {
        return then(call, method, values);
    }

    <U extends @Nullable Object> Plan<U> then(String call, Function<Pickler<T>, Pickler<U>> method, Recipe<U> results) {
        return new Plan<>(source + "." + call, () -> method.apply(build()), results);
    }

    @Override
    public String toString() {
        return source;
    }
}
