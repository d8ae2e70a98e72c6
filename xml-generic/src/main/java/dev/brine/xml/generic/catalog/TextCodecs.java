package dev.brine.xml.generic.catalog;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Codec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** The codec of a type that stands where only text can: in an attribute, or as the text of an element. */
public final class TextCodecs {
    private static final int MOST_WITH_ONE_HASH_CODE = 1024;

    private TextCodecs() {}

    public static Codec<Object> codec(Catalog catalog, JavaType type) {
        JavaType core = catalog.unwrapped(type);
        TypeKind kind = catalog.kind(core);
        boolean spaced = (kind == TypeKind.LIST || kind == TypeKind.SET) && isText(catalog, core.argument(0));
        if (!kind.isText() && !spaced) {
            throw new IllegalArgumentException(type + " has no spelling as text; register a codec for it");
        }
        if (catalog.kind(type) == TypeKind.WRAPPER) {
            Structure.Wrapper wrapper = catalog.wrapper(type);
            return codec(catalog, wrapper.inner())
                    .map(
                            wrapper.wrap(),
                            value -> Untyped.notNull(wrapper.unwrap().apply(value)));
        }
        if (kind.isText()) {
            return catalog.codec(type);
        }
        Codec<List<Object>> list = codec(catalog, type.argument(0)).list();
        return kind == TypeKind.LIST
                ? Untyped.codec(list)
                : list.map(TextCodecs::toSet, set -> new ArrayList<>((Set<?>) set));
    }

    /** Whether one value of the type is one piece of text. */
    public static boolean isText(Catalog catalog, JavaType type) {
        return catalog.kind(catalog.unwrapped(type)).isText();
    }

    /** A hash table compares an item with all others of its hash code, unless it can sort them. */
    private static void refuseCollisions(List<Object> items) {
        if (items.size() <= MOST_WITH_ONE_HASH_CODE) {
            return;
        }
        Map<Integer, Integer> counts = new HashMap<>();
        for (Object item : items) {
            boolean sortable = item instanceof String || item instanceof Number || item instanceof UUID;
            if (!sortable && counts.merge(item.hashCode(), 1, Integer::sum) > MOST_WITH_ONE_HASH_CODE) {
                String reason =
                        "more than " + MOST_WITH_ONE_HASH_CODE + " items of a set have one hash code; use a List";
                throw XmlException.of(XmlException.Kind.LIMIT, reason, null, null, "", null);
            }
        }
    }

    private static Object toSet(List<Object> items) {
        refuseCollisions(items);
        Set<Object> set = new LinkedHashSet<>(items);
        if (set.size() < items.size()) {
            throw new IllegalArgumentException("an item of the set is repeated");
        }
        return Collections.unmodifiableSet(set);
    }
}
