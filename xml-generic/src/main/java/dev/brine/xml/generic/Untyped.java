package dev.brine.xml.generic;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Variant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The casts of derivation, where types are values and so beyond the compiler's sight. */
@SuppressWarnings("unchecked") // A pickler or codec is only ever used for the token it was made for.
final class Untyped {
    private Untyped() {}

    static Pickler<@Nullable Object> pickler(Pickler<?> pickler) {
        return (Pickler<@Nullable Object>) pickler;
    }

    static <T extends @Nullable Object> Pickler<T> typed(Pickler<?> pickler) {
        return (Pickler<T>) pickler;
    }

    static <T> Codec<T> codec(Codec<?> codec) {
        return (Codec<T>) codec;
    }

    static <T> TypeToken<T> token(TypeToken<?> token) {
        return (TypeToken<T>) token;
    }

    static Variant<@Nullable Object> variant(TypeToken<?> type, Pickler<@Nullable Object> pickler) {
        return Picklers.variant((Class<Object>) type.rawType(), pickler);
    }

    /** Turns a pickler for which null is absence into one of {@code type}, which is nullable or an Optional. */
    static Pickler<@Nullable Object> asMaybe(TypeToken<?> type, Pickler<@Nullable Object> orNull) {
        if (type.isNullable()) {
            return orNull;
        }
        return orNull.map(
                read -> read == Shape.Product.DEFAULT ? read : Optional.ofNullable(read),
                value -> ((Optional<?>) notNull(value)).orElse(null));
    }

    /** Makes a part one that may be left out, for a {@code type} that is nullable or an Optional. */
    static Pickler<@Nullable Object> omissible(TypeToken<?> type, Pickler<@Nullable Object> present) {
        return type.isNullable() ? present.nullable() : pickler(present.optional());
    }

    /** For functions that run while a value is written, where an exception becomes an error with the path. */
    static Object notNull(@Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException("expected a value, found null; mark the type @Nullable to allow it");
        }
        return value;
    }
}
