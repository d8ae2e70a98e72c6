package dev.brine.xml.testing.recipe;

import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.testing.choice.Address;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Recipe;
import dev.brine.xml.testing.choice.Rejected;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The recipe for one type. It exists before it is defined, so that a type can refer to itself, and it knows how deep
 * its smallest value is, so that recursion can end.
 */
final class TypeRecipe implements Recipe<@Nullable Object> {
    private static final int ENDLESS = Integer.MAX_VALUE;
    private static final int CONSTRUCTOR_ATTEMPTS = 40;

    /** A component as a part of an {@link Address}. */
    private record Label(TypeToken<?> owner, String name) {
        @Override
        public String toString() {
            return owner.rawType().getSimpleName() + "." + name;
        }
    }

    private final TypeToken<?> type;
    private final List<TypeRecipe> parts = new ArrayList<>();
    private Recipe<?> body = choices -> {
        throw new IllegalStateException("used before it was defined");
    };
    private boolean isSum;

    /** The depth of the shallowest value. */
    private int height = ENDLESS;

    TypeRecipe(TypeToken<?> type) {
        this.type = type;
    }

    /** For a component that is never written: only its default can come back. */
    static TypeRecipe defaultOf(Shape.Component component) {
        TypeRecipe recipe = new TypeRecipe(component.type());
        recipe.define(choices -> Shape.Product.DEFAULT);
        recipe.settle();
        return recipe;
    }

    /** For a leaf, and for a container, which can be empty. Neither needs a value of another type. */
    void define(Recipe<?> recipe) {
        body = recipe;
    }

    void defineProduct(Shape.Product product, List<TypeRecipe> components) {
        List<UnaryOperator<Address>> moves = new ArrayList<>();
        for (Shape.Component component : product.components()) {
            Label label = new Label(type, component.name());
            moves.add(address -> address.inside(label));
        }
        defineConstructed(components, moves, product::construct);
    }

    void defineWrapper(Shape.Wrapper wrapper, TypeRecipe inner) {
        defineConstructed(List.of(inner), List.of(UnaryOperator.identity()), values -> wrapper.wrap(values[0]));
    }

    /** The body waits for {@link #finish}, when the cases are in order of height. */
    void defineSum(List<TypeRecipe> cases) {
        parts.addAll(cases);
        isSum = true;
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

    /** For when no height changes any more. Throws {@link IllegalArgumentException} if the type has no finite value. */
    void finish() {
        if (height == ENDLESS) {
            throw new IllegalArgumentException("cannot generate " + type + ": it has no finite value");
        }
        if (isSum) {
            Fork cases = new Fork(parts.stream()
                    .map(part -> Fork.Branch.ofCase("the case " + part.nestedName() + " of " + type))
                    .toList());
            int ending = (int)
                    parts.stream().filter(part -> part.height == height - 1).count();
            body = choices -> {
                int index = choices.choose(cases, random -> choices.usualBranch(random, parts.size(), ending));
                return choices.makeAt(address -> Address.ROOT, parts.get(index));
            };
        }
    }

    @Override
    @SuppressWarnings("NullAway") // On JDK 17 it does not see that the type argument is nullable.
    public @Nullable Object make(Choices choices) {
        return body.make(choices);
    }

    @Override
    public String toString() {
        return type.toString();
    }

    /** Two cases may share a simple name. */
    private String nestedName() {
        String name = type.rawType().getName();
        return name.substring(name.lastIndexOf('.') + 1).replace('$', '.');
    }

    private void defineConstructed(
            List<TypeRecipe> arguments,
            List<UnaryOperator<Address>> moves,
            Function<@Nullable Object[], Object> constructor) {
        parts.addAll(arguments);
        body = choices -> choices.retry(CONSTRUCTOR_ATTEMPTS, again -> construct(again, moves, constructor));
    }

    private Object construct(
            Choices choices, List<UnaryOperator<Address>> moves, Function<@Nullable Object[], Object> constructor) {
        @Nullable Object[] values = new Object[parts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = choices.makeAt(moves.get(i), parts.get(i));
        }
        try {
            return constructor.apply(values);
        } catch (Exception | StackOverflowError e) {
            // Kotlin's constructors can throw checked exceptions too, and a regex may overflow on the longest text.
            throw new Rejected(type + " refused its arguments (" + e + ")", e);
        }
    }
}
