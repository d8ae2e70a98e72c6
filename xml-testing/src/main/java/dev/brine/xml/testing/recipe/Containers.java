package dev.brine.xml.testing.recipe;

import dev.brine.xml.Attribute;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Recipes for what holds any number of values of one type. Each is simplest when it holds none. */
final class Containers {
    private Containers() {}

    @SuppressWarnings("NullAway") // On JDK 17 it does not see that the type argument is nullable.
    static Recipe<@Nullable Object> nullable(Recipe<?> value) {
        return choices -> choices.present() ? choices.make(value) : null;
    }

    static Recipe<Object> optional(Recipe<?> value) {
        return choices -> choices.present() ? Optional.ofNullable(choices.make(value)) : Optional.empty();
    }

    static Recipe<List<?>> list(Recipe<?> item, Place place) {
        return choices -> {
            List<@Nullable Object> items = new ArrayList<>();
            if (place == Place.NOT_EMPTY) {
                items.add(choices.make(item));
            }
            for (Object next : choices.list(item)) {
                if (canFollow(items, next, place)) {
                    items.add(next);
                }
            }
            return Collections.unmodifiableList(items);
        };
    }

    static Recipe<Object> set(Recipe<?> item, Place place) {
        Recipe<List<?>> list = list(item, place);
        return choices -> Collections.unmodifiableSet(new LinkedHashSet<>(list.make(choices)));
    }

    static Recipe<Object> map(Recipe<?> key, Recipe<?> value) {
        record Entry(@Nullable Object key, @Nullable Object value) {}
        Recipe<Entry> entry = choices -> new Entry(choices.make(key), choices.make(value));
        return choices -> {
            Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
            choices.list(entry).forEach(each -> map.put(each.key(), each.value()));
            return Collections.unmodifiableMap(map);
        };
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
