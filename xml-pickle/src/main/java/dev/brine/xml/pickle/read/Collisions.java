package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.text.Unfit;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the time that one set or map spends on keys with the same hash code. A hash table compares such a key with
 * each of the others, unless their class can sort them.
 */
final class Collisions {
    /** A smaller table cannot be slow, so its keys are not counted. */
    private static final int COUNTED_FROM = 1024;

    private static final long FREE_COMPARISONS = 1_000_000;
    private static final long COMPARISONS_FOR_EACH_KEY = 256;

    private @Nullable Map<Integer, Integer> keysByHash;
    private long comparisonsLeft = FREE_COMPARISONS;

    /** The class of all keys so far, if they have one and it is comparable to itself. */
    private @Nullable Class<?> sortingClass;

    /** Notes that {@code key} was looked up among {@code keys}, and throws {@link Unfit} once that has cost too much. */
    void count(@Nullable Object key, boolean added, Set<@Nullable Object> keys) {
        if (keys.size() < COUNTED_FROM || (key != null && key.getClass() == sortingClass)) {
            return;
        }
        if (keysByHash == null) {
            start(keys);
            return;
        }
        int sameHash = keysByHash.merge(Objects.hashCode(key), added ? 1 : 0, Integer::sum);
        comparisonsLeft += COMPARISONS_FOR_EACH_KEY - sameHash;
        if (comparisonsLeft < 0) {
            throw Unfit.pastLimit(sameHash + " items or keys have the same hash code, so reading would take quadratic"
                    + " time; read them as a list, or make their class Comparable");
        }
    }

    private void start(Set<@Nullable Object> keys) {
        Object first = keys.iterator().next();
        boolean oneClass =
                first != null && keys.stream().allMatch(key -> key != null && key.getClass() == first.getClass());
        sortingClass = oneClass && first != null && sortsItself(first.getClass()) ? first.getClass() : null;
        if (sortingClass == null) {
            keysByHash = new HashMap<>();
            for (Object key : keys) {
                keysByHash.merge(Objects.hashCode(key), 1, Integer::sum);
            }
        }
    }

    /** This is the test by which {@code HashMap} decides whether it may use {@code compareTo}. */
    private static boolean sortsItself(Class<?> type) {
        return Arrays.stream(type.getGenericInterfaces())
                .anyMatch(each -> each instanceof ParameterizedType generic
                        && generic.getRawType().equals(Comparable.class)
                        && generic.getActualTypeArguments()[0].equals(type));
    }
}
