package dev.brine.xml.pickle.read;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that only the reader can add to, so that it is handed out with no copy and no wrapper. */
final class ItemList extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    // Most lists are short, and two references fit in the smallest array.
    private transient @Nullable Object[] items = new Object[2];
    private transient int size;

    void append(@Nullable Object item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size < 8 ? size + 6 : size + (size >> 1));
        }
        items[size++] = item;
    }

    @Override
    public @Nullable Object get(int index) {
        return items[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }

    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<@Nullable Object>(this));
    }
}
