package dev.brine.xml.testing.check;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks inside a value whose type is known only at run time. */
final class Inspector {
    private final Deriver deriver;

    /** A deriver works a shape out anew each time, which is too slow for each item of a long list. */
    private final Map<Class<?>, Optional<Shape>> shapes = new HashMap<>();

    Inspector(Deriver deriver) {
        this.deriver = deriver;
    }

    /** The items of an array or a collection, and null for anything else. */
    static @Nullable List<?> items(Object value) {
        if (value instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        if (!value.getClass().isArray()) {
            return null;
        }
        List<@Nullable Object> items = new ArrayList<>();
        for (int i = 0; i < Array.getLength(value); i++) {
            items.add(Array.get(value, i));
        }
        return items;
    }

    @Nullable
    Shape shape(Object value) {
        return shapes.computeIfAbsent(value.getClass(), type -> deriver.shape(TypeToken.of(type)))
                .orElse(null);
    }

    static boolean definesEquals(Object value) {
        try {
            return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("every class has equals", e);
        }
    }
}
