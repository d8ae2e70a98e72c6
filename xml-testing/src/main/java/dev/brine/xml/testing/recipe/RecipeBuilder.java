package dev.brine.xml.testing.recipe;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.OpenEnum;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/** Builds the recipe for a type from the shapes that a deriver sees in it. */
public final class RecipeBuilder {
    /** A longer chain of components means a type that grows without end, such as {@code Nest<List<T>>} in Nest. */
    private static final int LONGEST_CHAIN = 200;

    /** Words that an enum is unlikely to have. None holds a space, so they also serve in a list. */
    private static final List<String> UNKNOWN_WORDS = List.of("no-such-constant", "<é&>", "-0.5?");

    private record Key(
            TypeToken<?> type, Place place, @Nullable TimeFitter fitter) {}

    private final Deriver deriver;
    private final Map<TypeToken<?>, Arbitrary<?>> overrides;
    private final Map<Key, TypeRecipe> recipes = new LinkedHashMap<>();
    private final List<String> chain = new ArrayList<>();

    /** That of the component whose recipe is being built, if it has a spelling of its own. */
    private @Nullable TimeFitter fitter;

    private RecipeBuilder(Deriver deriver, Map<TypeToken<?>, Arbitrary<?>> overrides) {
        this.deriver = deriver;
        this.overrides = overrides;
    }

    /** Throws {@link IllegalArgumentException} if some part of the type has no recipe. */
    @SuppressWarnings("unchecked") // The recipe is built from the token's own shape.
    public static <T extends @Nullable Object> Recipe<T> recipe(
            TypeToken<T> type, Deriver deriver, Map<TypeToken<?>, Arbitrary<?>> overrides) {
        RecipeBuilder builder = new RecipeBuilder(deriver, overrides);
        TypeRecipe recipe = builder.recipe(type, Place.ANYWHERE);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (TypeRecipe each : builder.recipes.values()) {
                changed |= each.settle();
            }
        }
        builder.recipes.values().forEach(TypeRecipe::finish);
        return (Recipe<T>) recipe;
    }

    private TypeRecipe recipe(TypeToken<?> type, Place place) {
        Key key = new Key(type, place, fitter);
        TypeRecipe recipe = recipes.get(key);
        if (recipe == null) {
            recipe = new TypeRecipe(type);
            recipes.put(key, recipe);
            Recipe<?> direct = direct(type, place);
            if (direct != null) {
                recipe.define(direct);
            } else {
                defineByShape(recipe, type, place);
            }
        }
        return recipe;
    }

    private @Nullable Recipe<?> direct(TypeToken<?> type, Place place) {
        if (type.isNullable()) {
            return ContainerRecipes.nullable(recipe(type.withNullable(false), place));
        }
        Class<?> raw = type.rawType();
        Arbitrary<?> override = overrides.getOrDefault(type, overrides.get(TypeToken.of(raw)));
        if (override != null) {
            return choices -> choices.from(override);
        }
        if (raw.isEnum()) {
            List<Object> constants = List.of((Object[]) raw.getEnumConstants());
            if (constants.isEmpty()) {
                throw refusal(type, "it has no constants", null);
            }
            Fork fork = new Fork(Collections.nCopies(constants.size(), Fork.Branch.OPTION));
            return choices -> constants.get(choices.choose(fork, random -> random.nextInt(constants.size())));
        }
        if (raw == Optional.class) {
            return ContainerRecipes.optional(argument(type, 0, place));
        }
        if (raw == List.class) {
            return ContainerRecipes.list(argument(type, 0, place.ofItems()), ofCollection(type, place));
        }
        if (raw == Set.class) {
            return ContainerRecipes.set(argument(type, 0, place.ofItems()), ofCollection(type, place));
        }
        if (raw == Map.class) {
            return ContainerRecipes.map(argument(type, 0, Place.ANYWHERE), argument(type, 1, Place.ANYWHERE));
        }
        if (raw == OpenEnum.class) {
            return openEnum(argument(type, 0, place));
        }
        Recipe<?> leaf = LeafRecipes.find(raw, place);
        if (leaf == null || fitter == null) {
            return leaf;
        }
        return fitter.fitting(type, CodecRecipes.fitting(fitter.spelling().codec(), raw, leaf));
    }

    @SuppressWarnings("unchecked") // The constants are those of the open enum's type argument.
    private static <E extends Enum<E>> Recipe<OpenEnum<E>> openEnum(TypeRecipe constants) {
        Fork fork = new Fork(Collections.nCopies(2, Fork.Branch.OPTION));
        return choices -> choices.choose(fork, random -> random.nextInt(2)) == 0
                ? OpenEnum.of((E) Objects.requireNonNull(choices.make(constants)))
                : OpenEnum.ofUnknown(choices.oneOf(UNKNOWN_WORDS));
    }

    private Place ofCollection(TypeToken<?> type, Place place) {
        return deriver.shape(type.arguments().get(0)).orElse(null) instanceof Shape.Sum ? Place.MIXED : place;
    }

    private TypeRecipe argument(TypeToken<?> type, int index, Place place) {
        return recipe(type.arguments().get(index), place);
    }

    private void defineByShape(TypeRecipe recipe, TypeToken<?> type, Place place) {
        Shape shape = deriver.shape(type).orElseThrow(() -> noShape(type));
        if (shape instanceof Shape.Product product) {
            recipe.defineProduct(product, components(type, product, place));
        } else if (shape instanceof Shape.Wrapper wrapper) {
            recipe.defineWrapper(wrapper, recipe(wrapper.inner(), place));
        } else {
            List<TypeRecipe> cases = new ArrayList<>();
            ((Shape.Sum) shape).cases().forEach(each -> cases.add(recipe(each, place.ofCase(each.rawType()))));
            recipe.defineSum(cases);
        }
    }

    private List<TypeRecipe> components(TypeToken<?> type, Shape.Product product, Place place) {
        if (chain.size() > LONGEST_CHAIN) {
            throw new IllegalArgumentException(
                    "cannot generate " + type.rawType().getSimpleName() + ": its type arguments grow without end");
        }
        List<TypeRecipe> components = new ArrayList<>();
        TimeFitter outer = fitter;
        for (Shape.Component component : product.components()) {
            fitter = TimeFitter.of(deriver, type, component);
            chain.add(type.rawType().getSimpleName() + "." + component.name());
            components.add(
                    component.isWritten()
                            ? recipe(component.type(), place.of(component, type.rawType()))
                            : TypeRecipe.defaultOf(component));
            chain.remove(chain.size() - 1);
        }
        fitter = outer;
        return components;
    }

    /** The cause is the deriver's own refusal, which says why it cannot look into the type. */
    private IllegalArgumentException noShape(TypeToken<?> type) {
        IllegalArgumentException cause = null;
        try {
            deriver.content(type);
        } catch (IllegalArgumentException e) {
            cause = e;
        }
        return refusal(
                type,
                "its structure is not known; give ValueGenerator its values (withArbitrary) or a deriver that sees into it (withDeriver)",
                cause);
    }

    private IllegalArgumentException refusal(TypeToken<?> type, String reason, @Nullable Throwable cause) {
        String where = chain.isEmpty() ? "" : " for " + String.join(" > ", chain);
        return new IllegalArgumentException("cannot generate " + type + where + ": " + reason, cause);
    }
}
