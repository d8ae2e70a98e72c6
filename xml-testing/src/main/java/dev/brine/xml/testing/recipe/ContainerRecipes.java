package dev.brine.xml.testing.recipe;

import dev.brine.xml.Attribute;
import dev.brine.xml.testing.choice.Address;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Fork.Branch;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Recipes for what holds any number of values of one type. Each is simplest when it holds none. */
final class ContainerRecipes {
    /** Past the sizes at which buffers and batches tend to end. */
    private static final int LONGEST_LIST = 1100;

    /** Longer, since equal items count once. */
    private static final int LONGEST_SET = 2000;

    // The branches of a collection's fork.
    private static final int EMPTY = 0;
    private static final int SHORT = 1;
    private static final int LONGEST = 2;
    private static final int REPEATING = 3;
    private static final int LONG = 4;

    private ContainerRecipes() {}

    @SuppressWarnings("NullAway") // On JDK 17 it does not see that the type argument is nullable.
    static Recipe<@Nullable Object> nullable(TypeRecipe value) {
        Fork presence = new Fork(List.of(Branch.OPTION, Branch.part(value.toString())));
        return choices -> choices.choose(presence, choices::usualPresence) == 1 ? choices.make(value) : null;
    }

    static Recipe<Object> optional(TypeRecipe value) {
        Recipe<@Nullable Object> nullable = nullable(value);
        return choices -> Optional.ofNullable(nullable.make(choices));
    }

    static Recipe<List<?>> list(TypeRecipe item, Place place) {
        return list(item, place, LONGEST_LIST);
    }

    static Recipe<Object> set(TypeRecipe item, Place place) {
        Recipe<List<?>> list = list(item, place, LONGEST_SET);
        return choices -> Collections.unmodifiableSet(new LinkedHashSet<>(list.make(choices)));
    }

    static Recipe<Object> map(TypeRecipe key, TypeRecipe value) {
        record Entry(@Nullable Object key, @Nullable Object value) {}
        Recipe<Entry> entry = choices -> new Entry(choices.makeAt(Address::ofKeys, key), choices.make(value));
        Recipe<List<Entry>> entries = repeated(entry, "an entry of " + key + " and " + value, LONGEST_SET);
        return choices -> {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            entries.make(choices).forEach(each -> map.put(each.key(), each.value()));
            return Collections.unmodifiableMap(map);
        };
    }

    private static Recipe<List<?>> list(TypeRecipe item, Place place, int longest) {
        Recipe<? extends List<?>> candidates = repeated(item, item.toString(), longest);
        return choices -> {
            List<@Nullable Object> items = new ArrayList<>();
            if (place == Place.NOT_EMPTY) {
                items.add(choices.make(item));
            }
            for (Object next : candidates.make(choices)) {
                if (canFollow(items, next, place)) {
                    items.add(next);
                }
            }
            return Collections.unmodifiableList(items);
        };
    }

    private static <T extends @Nullable Object> Recipe<List<T>> repeated(Recipe<T> item, String name, int longest) {
        Fork size = new Fork(List.of(Branch.OPTION, Branch.part(name), Branch.LONGEST, Branch.OPTION, Branch.OPTION));
        return choices -> {
            int branch = choices.turn(size, random -> usualSize(choices, random));
            List<T> items = switch (branch) {
                case LONGEST -> choices.longestList(item, longest);
                case LONG -> choices.list(item, random -> 11 + random.nextInt(14));
                case EMPTY -> choices.list(item, random -> 0);
                default -> choices.list(item, random -> Math.max(1, choices.usualLength(random)));
            };
            if (choices.pick(1, random -> branch == REPEATING ? 1 : 0) == 1 && !items.isEmpty()) {
                items.add(items.get(0));
            }
            return items;
        };
    }

    private static int usualSize(Choices choices, Random random) {
        if (choices.usualLength(random) == 0) {
            return EMPTY;
        }
        return choices.isTimeForLength(random, 12) ? LONG : SHORT;
    }

    /** Two texts in a row would read back as one, and an element has each attribute once. */
    private static boolean canFollow(List<@Nullable Object> items, @Nullable Object next, Place place) {
        if (place == Place.UNCLAIMED && next instanceof Attribute attribute) {
            return items.stream()
                    .noneMatch(item ->
                            item instanceof Attribute other && other.name().equals(attribute.name()));
        }
        return place != Place.MIXED || items.isEmpty() || !isText(next) || !isText(items.get(items.size() - 1));
    }

    private static boolean isText(@Nullable Object item) {
        return item != null && Place.isText(item.getClass());
    }
}
