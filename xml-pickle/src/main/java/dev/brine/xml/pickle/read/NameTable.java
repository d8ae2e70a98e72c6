package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A fixed map from names, with open addressing. Only a description's names are keys, so input cannot crowd it. */
final class NameTable<V> {
    private final @Nullable Name[] names;
    private final @Nullable Object[] values;

    NameTable(Map<Name, V> entries) {
        int size = Integer.highestOneBit(Math.max(1, entries.size())) * 8;
        names = new Name[size];
        values = new Object[size];
        for (Map.Entry<Name, V> entry : entries.entrySet()) {
            Name name = entry.getKey();
            int i = start(name);
            while (names[i] != null) {
                i = (i + 1) & (size - 1);
            }
            // The parser interns its strings too, so that most comparisons end at identity.
            names[i] = Name.of(name.namespace().intern(), name.local().intern());
            values[i] = entry.getValue();
        }
    }

    @SuppressWarnings("unchecked") // only the constructor fills the array
    @Nullable
    V get(Name name) {
        for (int i = start(name); ; i = (i + 1) & (names.length - 1)) {
            Name key = names[i];
            if (key == null || key.equals(name)) {
                return (V) values[i];
            }
        }
    }

    private int start(Name name) {
        int hash = name.hashCode();
        return (hash ^ (hash >>> 7)) & (names.length - 1);
    }
}
