package dev.brine.xml.render;

import dev.brine.xml.Name;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The attributes of the open start tag, in arrays that every tag reuses. */
final class Attributes {
    /** Up to here, comparing with each earlier name is quicker than hashing. */
    private static final int FEW = 16;

    private Name[] names = new Name[4];

    /** Null where the value is a number. */
    private @Nullable String[] values = new String[4];

    private long[] numbers = new long[4];
    private int size;
    private @Nullable Set<Name> seen;

    int size() {
        return size;
    }

    Name name(int index) {
        return names[index];
    }

    @Nullable
    String value(int index) {
        return values[index];
    }

    long number(int index) {
        return numbers[index];
    }

    /** Adds an attribute, or returns false if there is one of that name. */
    boolean add(Name name, @Nullable String value, long number) {
        if (size > 0 && !isNew(name)) {
            return false;
        }
        if (size == names.length) {
            grow();
        }
        names[size] = name;
        values[size] = value;
        numbers[size++] = number;
        return true;
    }

    void clear() {
        size = 0;
    }

    void sort(Name element, AttributeOrder order) {
        int[] sorted = IntStream.range(0, size)
                .boxed()
                .sorted((a, b) -> order.compare(element, names[a], names[b]))
                .mapToInt(Integer::intValue)
                .toArray();
        Name[] oldNames = Arrays.copyOf(names, size);
        @Nullable String[] oldValues = Arrays.copyOf(values, size);
        long[] oldNumbers = Arrays.copyOf(numbers, size);
        for (int i = 0; i < size; i++) {
            names[i] = oldNames[sorted[i]];
            values[i] = oldValues[sorted[i]];
            numbers[i] = oldNumbers[sorted[i]];
        }
    }

    private boolean isNew(Name name) {
        if (size >= FEW) {
            if (size == FEW || seen == null) {
                seen = new HashSet<>(Arrays.asList(names).subList(0, size));
            }
            return seen.add(name);
        }
        for (int i = 0; i < size; i++) {
            if (names[i].equals(name)) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        names = Arrays.copyOf(names, 2 * size);
        values = Arrays.copyOf(values, 2 * size);
        numbers = Arrays.copyOf(numbers, 2 * size);
    }
}
