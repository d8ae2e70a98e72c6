package dev.brine.xml.pickle.read;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.Spliterator;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable set that remembers its hash code. Where sets hold records that hold sets, hashing one item would
 * otherwise walk all that lies below it, on the stack and again at every level.
 */
final class ItemSet extends AbstractSet<@Nullable Object> implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Set<@Nullable Object> items;

    /** Zero until it is first asked for. Threads that race store the same value. */
    private transient int hash;

    private transient boolean hashIsZero;

    ItemSet(Set<@Nullable Object> items) {
        this.items = Collections.unmodifiableSet(items);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return items.iterator();
    }

    @Override
    public Spliterator<@Nullable Object> spliterator() {
        return items.spliterator();
    }

    @Override
    public int size() {
        return items.size();
    }

    @Override
    public boolean contains(@Nullable Object item) {
        return items.contains(item);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return super.equals(other);
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0 && !hashIsZero) {
            known = items.hashCode();
            hash = known;
            hashIsZero = known == 0;
        }
        return known;
    }

    private Object writeReplace() {
        return Collections.unmodifiableSet(new LinkedHashSet<@Nullable Object>(items));
    }
}
