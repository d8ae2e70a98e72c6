package dev.brine.xml.testing.recipe;

import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import dev.brine.xml.testing.choice.Rejected;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The recipe for one type. It exists before it is defined, so that a type can refer to itself, and it knows how deep
 * its smallest value is, so that recursion can end.
 */
final class TypeRecipe implements Recipe<@Nullable Object> {
    private static final int ENDLESS = Integer.MAX_VALUE;
    private static final int CONSTRUCTOR_ATTEMPTS = 40;

    private final TypeToken<?> type;
    private final List<TypeRecipe> parts = new ArrayList<>();
    private Recipe<?> body = choices -> {
        throw new IllegalStateException("used before it was defined");
    };
    private boolean isSum;
    private int height = ENDLESS;

    TypeRecipe(TypeToken<?> type) {
        this.type = type;
    }

    /** For a type that has a value with no other type's value in it. */
    void define(Recipe<?> recipe) {
        body = recipe;
    }

    void defineProduct(List<TypeRecipe> components, Function<@Nullable Object[], Object> constructor) {
        parts.addAll(components);
        body = choices -> choices.retry(CONSTRUCTOR_ATTEMPTS, again -> construct(again, constructor));
    }

    void defineSum(List<TypeRecipe> cases) {
        parts.addAll(cases);
        isSum = true;
        body = choices -> {
            int lowest = parts.get(0).height;
            int ending =
                    (int) parts.stream().filter(part -> part.height == lowest).count();
            return choices.make(parts.get(choices.branch(parts.size(), ending)));
        };
    }

    /** Works the height out from the parts' heights so far, and says whether it changed. */
    boolean settle() {
        int inner;
        if (isSum) {
            parts.sort(Comparator.comparingInt(part -> part.height));
            inner = parts.isEmpty() ? ENDLESS : parts.get(0).height;
        } else {
            inner = parts.stream().mapToInt(part -> part.height).max().orElse(0);
        }
        int before = height;
        height = inner == ENDLESS ? ENDLESS : inner + 1;
        return height != before;
    }

    void requireFiniteValue() {
        if (height == ENDLESS) {
            throw new IllegalArgumentException("cannot generate " + type + ": it has no finite value");
        }
    }

    @Override
    @SuppressWarnings("NullAway") // On JDK 17 it does not see that the type argument is nullable.
    public @Nullable Object make(Choices choices) {
        return body.make(choices);
    }

    private Object construct(Choices choices, Function<@Nullable Object[], Object> constructor) {
        @Nullable Object[] values = new Object[parts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = choices.make(parts.get(i));
        }
        try {
            return constructor.apply(values);
        } catch (Exception e) {
            // Kotlin's constructors can throw checked exceptions too.
            throw new Rejected(type + " refused its arguments (" + e + "); give it a generator with withArbitrary", e);
        }
    }
}
