package dev.brine.xml.pickle.description;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Marks single instances of records, without keeping them alive. Other values may be shared, so they get no mark. */
final class RecordMarks {
    private final Set<Instance> marked = ConcurrentHashMap.newKeySet();
    private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

    private static final class Instance extends WeakReference<Object> {
        private final int hash;

        Instance(Object value, @Nullable ReferenceQueue<Object> queue) {
            super(value, queue);
            hash = System.identityHashCode(value);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            Object value = get();
            return this == other || (value != null && other instanceof Instance that && that.refersTo(value));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }

    /** Returns the value. */
    @Nullable
    Object mark(@Nullable Object value) {
        for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
            marked.remove(gone);
        }
        if (value instanceof Record) {
            marked.add(new Instance(value, collected));
        }
        return value;
    }

    boolean has(@Nullable Object value) {
        return value != null && !marked.isEmpty() && marked.contains(new Instance(value, null));
    }
}
