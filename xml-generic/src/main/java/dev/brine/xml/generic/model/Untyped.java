package dev.brine.xml.generic.model;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Picklers and codecs of {@code Object}, as derivation learns its types only at run time. */
@SuppressWarnings("unchecked") // A pickler or codec is only ever used for the type it was made for.
public final class Untyped {
    private Untyped() {}

    public static Pickler<@Nullable Object> pickler(Pickler<?> pickler) {
        return (Pickler<@Nullable Object>) pickler;
    }

    public static <T extends @Nullable Object> Pickler<T> typed(Pickler<?> pickler) {
        return (Pickler<T>) pickler;
    }

    public static <T> Codec<T> codec(Codec<?> codec) {
        return (Codec<T>) codec;
    }

    public static Variant<@Nullable Object> variant(JavaType type, Pickler<@Nullable Object> pickler) {
        return Picklers.variant((Class<Object>) type.rawType(), pickler);
    }

    /** Two variants, of which the first writes the values that pass the test, and the second all others. */
    public static List<Variant<@Nullable Object>> firstIf(
            Predicate<@Nullable Object> test, Pickler<@Nullable Object> first, Pickler<@Nullable Object> second) {
        List<Variant<@Nullable Object>> variants = new ArrayList<>();
        variants.add(Picklers.variantIf(test, first));
        variants.add(Picklers.variantIf(other -> true, second));
        return variants;
    }

    /** Returns a variant that is read but never written. */
    @SuppressWarnings({"unchecked", "NullAway"}) // no value is a Void, so the variant is given none
    public static Variant<@Nullable Object> readOnly(Pickler<@Nullable Object> pickler) {
        return Picklers.variant((Class<Object>) (Class<?>) Void.class, pickler);
    }

    /** Turns a pickler for which null is absence into one of {@code type}, which is nullable or an Optional. */
    public static Pickler<@Nullable Object> asMaybe(JavaType type, Pickler<@Nullable Object> orNull) {
        if (type.isNullable()) {
            return orNull;
        }
        return orNull.map(
                read -> read == Structure.DEFAULT ? read : Optional.ofNullable(read),
                value -> ((Optional<?>) notNull(value)).orElse(null));
    }

    /** Makes a part one that may be left out, for a {@code type} that is nullable or an Optional. */
    public static Pickler<@Nullable Object> omissible(JavaType type, Pickler<@Nullable Object> present) {
        return type.isNullable() ? present.nullable() : pickler(present.optional());
    }

    /** For functions that run while a value is written, where an exception becomes an error with the path. */
    public static Object notNull(@Nullable Object value) {
        if (value == null) {
            throw new IllegalArgumentException("expected a value, found null; mark the type @Nullable to allow it");
        }
        return value;
    }
}
