package dev.brine.xml.pickle.read;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that only the reader can add to, so that it is handed out with no copy and no wrapper. */
final class ItemList extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
    private static final long serialVersionUID = 1;

    /** Being of the same class as the others keeps the calls of whoever walks these lists monomorphic. */
    static final ItemList EMPTY = new ItemList();

    private transient @Nullable Object[] items = new Object[4];
    private transient int size;

    static ItemList of(@Nullable Object first) {
        ItemList list = new ItemList();
        list.items[0] = first;
        list.size = 1;
        return list;
    }

    void append(@Nullable Object item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + Math.max(8, size >> 1));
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

    @Override
    public Iterator<@Nullable Object> iterator() {
        return new Iterator<@Nullable Object>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public @Nullable Object next() {
                if (next >= size) {
                    throw new NoSuchElementException();
                }
                return items[next++];
            }
        };
    }

    private Object writeReplace() {
        return Collections.unmodifiableList(new ArrayList<@Nullable Object>(this));
    }
}
