package dev.brine.xml.generic.reflect;

import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.pickle.Pair;
import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The JDK's other containers, as wrappers of the four that layouts know: List, Set, Map and Optional. */
public final class ContainerStructures {
    private ContainerStructures() {}

    // Classes are told by name, because the sequenced collections are newer than Java 17.
    @SuppressWarnings("JdkObsolete") // LinkedList is the one queue whose equals compares items.
    public static @Nullable Structure describe(JavaType type) {
        if (type.rawType().isArray()) {
            return ArrayStructures.describe(type);
        }
        return switch (type.rawType().getName()) {
            case "java.lang.Iterable", "java.util.Collection", "java.util.SequencedCollection", "java.util.ArrayList" ->
                list(type, ArrayList::new);
            case "java.util.Queue", "java.util.Deque", "java.util.LinkedList" -> list(type, LinkedList::new);
            case "java.util.ArrayDeque" -> list(withoutNulls(type), ArrayDeque::new);
            case "java.util.concurrent.CopyOnWriteArrayList" -> list(type, CopyOnWriteArrayList::new);
            case "java.util.HashSet", "java.util.LinkedHashSet", "java.util.SequencedSet" ->
                set(type, LinkedHashSet::new);
            case "java.util.SortedSet", "java.util.NavigableSet", "java.util.TreeSet" ->
                set(sorted(type), TreeSet::new);
            case "java.util.EnumSet" -> set(type, enumSet(enumOf(type)));
            case "java.util.HashMap", "java.util.LinkedHashMap", "java.util.SequencedMap" ->
                map(type, LinkedHashMap::new);
            case "java.util.SortedMap", "java.util.NavigableMap", "java.util.TreeMap" ->
                map(sorted(type), TreeMap::new);
            case "java.util.EnumMap" -> map(type, enumMap(enumOf(type)));
            case "java.util.concurrent.ConcurrentMap", "java.util.concurrent.ConcurrentHashMap" ->
                map(withoutNulls(type), ConcurrentHashMap::new);
            case "java.util.Map$Entry" -> entry(type);
            case "java.util.OptionalInt" ->
                optional(Integer.class, OptionalInt.empty(), OptionalInt::of, v -> ((OptionalInt) v).getAsInt());
            case "java.util.OptionalLong" ->
                optional(Long.class, OptionalLong.empty(), OptionalLong::of, v -> ((OptionalLong) v).getAsLong());
            case "java.util.OptionalDouble" ->
                optional(
                        Double.class,
                        OptionalDouble.empty(),
                        OptionalDouble::of,
                        v -> ((OptionalDouble) v).getAsDouble());
            default -> null;
        };
    }

    private static Structure list(JavaType type, Supplier<Collection<@Nullable Object>> create) {
        return new Structure.Wrapper(JavaType.of(List.class, type.arguments()), items -> fill(create, items), value -> {
            if (value instanceof List) {
                return value;
            }
            List<@Nullable Object> items = new ArrayList<>();
            ((Iterable<?>) value).forEach(items::add);
            return items;
        });
    }

    private static Structure set(JavaType type, Supplier<Collection<@Nullable Object>> create) {
        return new Structure.Wrapper(
                JavaType.of(Set.class, type.arguments()), items -> fill(create, items), set -> set);
    }

    private static Object fill(Supplier<Collection<@Nullable Object>> create, @Nullable Object read) {
        Collection<?> items = (Collection<?>) Objects.requireNonNull(read);
        Collection<@Nullable Object> filled = create.get();
        filled.addAll(items);
        requireAllKept(items.size(), filled.size());
        return filled;
    }

    private static Structure map(JavaType type, Supplier<Map<@Nullable Object, @Nullable Object>> create) {
        return new Structure.Wrapper(
                JavaType.of(Map.class, type.arguments()),
                read -> {
                    Map<?, ?> entries = (Map<?, ?>) Objects.requireNonNull(read);
                    Map<@Nullable Object, @Nullable Object> filled = create.get();
                    filled.putAll(entries);
                    requireAllKept(entries.size(), filled.size());
                    return filled;
                },
                map -> map);
    }

    // A sorted collection keeps only one of 1.0 and 1.00, though they are not equal.
    private static void requireAllKept(int read, int kept) {
        if (kept != read) {
            throw new IllegalArgumentException("two items or keys are the same in their natural order");
        }
    }

    private static Structure entry(JavaType type) {
        return new Structure.Wrapper(
                JavaType.of(Pair.class, type.arguments()),
                read -> {
                    Pair<?, ?> pair = (Pair<?, ?>) Objects.requireNonNull(read);
                    return new AbstractMap.SimpleImmutableEntry<>(pair.first(), pair.second());
                },
                entry -> new Pair<>(((Map.Entry<?, ?>) entry).getKey(), ((Map.Entry<?, ?>) entry).getValue()));
    }

    private static <N> Structure optional(
            Class<N> number, Object empty, Function<N, Object> wrap, Function<Object, N> unwrap) {
        return new Structure.Wrapper(
                JavaType.of(Optional.class, List.of(JavaType.of(number))),
                read -> ((Optional<?>) Objects.requireNonNull(read))
                        .map(number::cast)
                        .map(wrap)
                        .orElse(empty),
                value -> value.equals(empty) ? Optional.empty() : Optional.of(unwrap.apply(value)));
    }

    private static JavaType sorted(JavaType type) {
        JavaType key = type.argument(0);
        if (key.isNullable() || !Comparable.class.isAssignableFrom(key.rawType())) {
            throw new IllegalArgumentException(type + " is read in natural order, and " + key + " has none");
        }
        return type;
    }

    private static JavaType withoutNulls(JavaType type) {
        if (type.arguments().stream().anyMatch(JavaType::isNullable)) {
            throw new IllegalArgumentException(type + " cannot hold null");
        }
        return type;
    }

    private static Class<?> enumOf(JavaType type) {
        JavaType key = type.argument(0);
        if (key.isNullable() || !key.rawType().isEnum()) {
            throw new IllegalArgumentException(type + " needs an enum that is not nullable, not " + key);
        }
        return key.rawType();
    }

    @SuppressWarnings("unchecked") // enumOf checked the class, and the set checks its items.
    private static <E extends Enum<E>> Supplier<Collection<@Nullable Object>> enumSet(Class<?> type) {
        return () -> (Collection<@Nullable Object>) (Collection<?>) EnumSet.noneOf((Class<E>) type);
    }

    @SuppressWarnings("unchecked") // enumOf checked the class, and the map checks its keys.
    private static <E extends Enum<E>> Supplier<Map<@Nullable Object, @Nullable Object>> enumMap(Class<?> type) {
        return () -> (Map<@Nullable Object, @Nullable Object>) (Map<?, ?>) new EnumMap<E, Object>((Class<E>) type);
    }
}
