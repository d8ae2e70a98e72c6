package dev.brine.xml.testing;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.testing.recipe.RecipeBuilder;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * Makes jqwik generators for the types that a {@link Deriver} derives, recursive and sealed ones included. Values stay
 * within what XML can hold in the place that their annotations give them. When a constructor throws, other arguments
 * are tried. If that leaves an optional part, an item or a case that can never be made, drawing a value throws an
 * {@link AssertionError} that names it. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Arbitrary<Book> books = ValueGenerator.standard().withArbitrary(Isbn.class, isbns).arbitrary(Book.class);
 * }</pre>
 */
public final class ValueGenerator {
    private static final ValueGenerator STANDARD = new ValueGenerator(Deriver.standard(), Map.of());

    private final Deriver deriver;
    private final Map<TypeToken<?>, Arbitrary<?>> overrides;

    private ValueGenerator(Deriver deriver, Map<TypeToken<?>, Arbitrary<?>> overrides) {
        this.deriver = deriver;
        this.overrides = overrides;
    }

    /** Returns the generator that sees types as {@link Deriver#standard()} does. */
    public static ValueGenerator standard() {
        return STANDARD;
    }

    /** Returns a copy that looks into types through this deriver, with its lookups and shape providers. */
    public ValueGenerator withDeriver(Deriver deriver) {
        return new ValueGenerator(Objects.requireNonNull(deriver, "deriver"), overrides);
    }

    /**
     * Returns a copy that takes every value of this class from {@code values}, at any depth and whatever its type
     * arguments. A primitive class and its box count as one.
     */
    public <T> ValueGenerator withArbitrary(Class<T> type, Arbitrary<? extends T> values) {
        return withArbitrary(TypeToken.of(type), values);
    }

    /** Returns a copy that takes every value of exactly this type from {@code values}. It wins over a class's. */
    public <T> ValueGenerator withArbitrary(TypeToken<T> type, Arbitrary<? extends T> values) {
        Map<TypeToken<?>, Arbitrary<?>> more = new HashMap<>(overrides);
        more.put(type.withNullable(false), Objects.requireNonNull(values, "values"));
        return new ValueGenerator(deriver, Map.copyOf(more));
    }

    /**
     * Returns values of a class.
     *
     * @throws IllegalArgumentException if a part of it cannot be generated; the message gives the chain of components
     */
    public <T> Arbitrary<T> arbitrary(Class<T> type) {
        return arbitrary(TypeToken.of(type));
    }

    /**
     * Returns values of a generic type.
     *
     * @throws IllegalArgumentException if a part of it cannot be generated; the message gives the chain of components
     */
    public <T extends @Nullable Object> Arbitrary<T> arbitrary(TypeToken<T> type) {
        return RecipeBuilder.recipe(type, deriver, overrides).arbitraryOfAllParts();
    }
}
