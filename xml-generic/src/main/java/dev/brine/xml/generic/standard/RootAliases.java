package dev.brine.xml.generic.standard;

import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.model.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The roots under which a collection is read. What was written as one class of it should read as any other. */
final class RootAliases {
    private static final List<String> ANY_COLLECTION = List.of("Collection", "Iterable", "SequencedCollection");
    private static final List<String> LISTS =
            List.of("List", "ArrayList", "LinkedList", "CopyOnWriteArrayList", "Queue", "Deque", "ArrayDeque", "Array");
    private static final List<String> SETS = List.of(
            "Set", "HashSet", "LinkedHashSet", "SequencedSet", "SortedSet", "NavigableSet", "TreeSet", "EnumSet");
    private static final List<String> MAPS = List.of(
            "Map",
            "HashMap",
            "LinkedHashMap",
            "SequencedMap",
            "SortedMap",
            "NavigableMap",
            "TreeMap",
            "EnumMap",
            "ConcurrentMap",
            "ConcurrentHashMap");

    private RootAliases() {}

    /** Empty for any other type, such as a class of the user's that wraps a collection. */
    static List<String> of(JavaType root, Catalog catalog, StandardNames names) {
        Class<?> raw = root.rawType();
        if (!raw.isArray() && !Iterable.class.isAssignableFrom(raw) && !Map.class.isAssignableFrom(raw)) {
            return List.of();
        }
        // A set does not take a list, whose repeated items it would drop.
        List<List<String>> families = switch (catalog.kind(catalog.unwrapped(root.withNullable(false)))) {
            case LIST -> List.of(ANY_COLLECTION, LISTS, SETS);
            case SET -> List.of(ANY_COLLECTION, SETS);
            case MAP -> List.of(MAPS);
            default -> List.of();
        };
        List<String> aliases = new ArrayList<>();
        for (List<String> family : families) {
            for (String className : family) {
                StandardNames.ifNamed(() -> names.ofClassName(className, true)).ifPresent(aliases::add);
            }
        }
        return aliases;
    }
}
