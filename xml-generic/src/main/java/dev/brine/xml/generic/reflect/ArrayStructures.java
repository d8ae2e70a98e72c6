package dev.brine.xml.generic.reflect;

import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Arrays, as wrappers of lists. */
public final class ArrayStructures {
    private ArrayStructures() {}

    public static Structure.Wrapper describe(JavaType type) {
        JavaType list = JavaType.of(List.class, type.arguments());
        Class<?> item = type.rawType().getComponentType();
        return switch (item.getName()) {
            case "boolean" ->
                primitive(list, boolean[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Boolean) v);
            case "char" ->
                primitive(list, char[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Character) v);
            case "short" -> primitive(list, short[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Short) v);
            case "int" -> primitive(list, int[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Integer) v);
            case "long" -> primitive(list, long[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Long) v);
            case "float" -> primitive(list, float[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Float) v);
            case "double" ->
                primitive(list, double[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Double) v);
            case "byte" -> primitive(list, byte[]::new, a -> a.length, (a, i) -> a[i], (a, i, v) -> a[i] = (Byte) v);
            default -> {
                Object[] empty = (Object[]) Array.newInstance(item, 0);
                yield new Structure.Wrapper(
                        list, items -> listOf(items).toArray(empty), array -> Arrays.asList((Object[]) array));
            }
        };
    }

    private static <A> Structure.Wrapper primitive(
            JavaType list, IntFunction<A> create, ToIntFunction<A> length, Loader<A> loader, Storer<A> storer) {
        return new Structure.Wrapper(
                list,
                items -> {
                    A array = create.apply(listOf(items).size());
                    int index = 0;
                    for (Object item : listOf(items)) {
                        storer.store(array, index++, item);
                    }
                    return array;
                },
                value -> {
                    @SuppressWarnings("unchecked") // A wrapper is only given values of the type it describes.
                    A array = (A) value;
                    List<Object> items = new ArrayList<>(length.applyAsInt(array));
                    for (int i = 0; i < length.applyAsInt(array); i++) {
                        items.add(loader.load(array, i));
                    }
                    return items;
                });
    }

    private static List<?> listOf(@Nullable Object items) {
        return (List<?>) Objects.requireNonNull(items);
    }

    private interface Loader<A> {
        Object load(A array, int index);
    }

    private interface Storer<A> {
        void store(A array, int index, Object item);
    }
}
