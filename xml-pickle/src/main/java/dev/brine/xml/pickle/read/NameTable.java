package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fixed map from names. Only a description's names are keys, so input cannot crowd it. */
final class NameTable<V> {
    private final @Nullable Entry<V>[] buckets;

    /** It holds the parts of its name itself, which saves a step on the hottest path of reading. */
    private record Entry<V>(
            String local,
            String namespace,
            V value,
            @Nullable Entry<V> next) {}

    @SuppressWarnings("unchecked") // only this constructor fills the array
    NameTable(Map<Name, V> entries) {
        buckets = (Entry<V>[]) new Entry<?>[Integer.highestOneBit(Math.max(1, entries.size())) * 8];
        for (Map.Entry<Name, V> entry : entries.entrySet()) {
            Name name = entry.getKey();
            int bucket = bucket(name);
            // The parser interns its strings too, so that most comparisons end at identity.
            buckets[bucket] =
                    new Entry<>(name.local().intern(), name.namespace().intern(), entry.getValue(), buckets[bucket]);
        }
    }

    @Nullable
    V get(Name name) {
        Entry<V> entry = buckets[bucket(name)];
        while (entry != null && !(entry.local.equals(name.local()) && entry.namespace.equals(name.namespace()))) {
            entry = entry.next;
        }
        return entry == null ? null : entry.value;
    }

    private int bucket(Name name) {
        int hash = name.hashCode();
        return (hash ^ (hash >>> 7)) & (buckets.length - 1);
    }
}
