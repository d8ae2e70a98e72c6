package dev.brine.xml.pickle;

import dev.brine.xml.pickle.description.Conversion;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A pickler for one component of a larger value, and the way to get that component. Make one with {@link
 * Pickler#from}.
 *
 * @param <R> the type of the whole
 * @param <T> the type of the component
 */
public final class Field<R extends @Nullable Object, T extends @Nullable Object> {
    final Pickler<T> pickler;
    final Conversion getter;

    Field(Pickler<T> pickler, Function<R, ? extends T> getter) {
        this.pickler = pickler;
        this.getter = Conversion.of(getter);
    }

    /** Gives a value that was read for this field its type back. */
    @SuppressWarnings({"unchecked", "NullAway"}) // it is null only if the pickler gave null, and then T allows that
    T cast(@Nullable Object value) {
        return (T) value;
    }
}
