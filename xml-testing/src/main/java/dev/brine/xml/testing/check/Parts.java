package dev.brine.xml.testing.check;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks inside a value whose type is known only at run time. */
final class Parts {
    private Parts() {}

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

    static @Nullable Shape shape(Object value, Deriver deriver) {
        return deriver.shape(TypeToken.of(value.getClass())).orElse(null);
    }

    static boolean definesEquals(Object value) {
        try {
            return value.getClass().getMethod("equals", Object.class).getDeclaringClass() != Object.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("every class has equals", e);
        }
    }
}
