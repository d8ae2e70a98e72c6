package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A fixed map from names, with open addressing. Only a description's names are keys, so input cannot crowd it. */
final class NameTable<V> {

    /** An entry that is recognised by the identity of its strings, which works because the parser interns them too. */
    record Shortcut<V>(@Nullable String namespace, @Nullable String local, V value) {
        @SuppressWarnings("ReferenceEquality") // a miss only leads to the table
        boolean is(Name name) {
            return local != null && name.local() == local && name.namespace() == namespace;
        }
    }

    private final @Nullable Name[] names;
    private final @Nullable Object[] values;
    private final Map<String, V> byLocalName = new HashMap<>();

    NameTable(Map<Name, V> entries, Predicate<Name> matchesLocally) {
        int size = Integer.highestOneBit(Math.max(1, entries.size())) * 8;
        names = new Name[size];
        values = new Object[size];
        for (Map.Entry<Name, V> entry : entries.entrySet()) {
            Name name = entry.getKey();
            int i = start(name);
            while (names[i] != null) {
                i = (i + 1) & (size - 1);
            }
            names[i] = Name.of(name.namespace().intern(), name.local().intern());
            values[i] = entry.getValue();
            if (matchesLocally.test(name)) {
                byLocalName.putIfAbsent(name.local(), entry.getValue());
            }
        }
    }

    /** Returns the first entries. Those that are missing never match, and hold {@code padding}. */
    static <V> Eight<Shortcut<V>> shortcuts(Map<Name, V> entries, V padding) {
        List<Shortcut<V>> all = new ArrayList<>();
        for (Map.Entry<Name, V> entry : entries.entrySet()) {
            Name name = entry.getKey();
            all.add(new Shortcut<>(name.namespace().intern(), name.local().intern(), entry.getValue()));
        }
        return Eight.of(all, new Shortcut<>(null, null, padding));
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

    /** Looks among the names that match whatever their namespace. */
    @Nullable
    V getByLocalName(Name name) {
        return byLocalName.get(name.local());
    }

    private int start(Name name) {
        int hash = name.hashCode();
        return (hash ^ (hash >>> 7)) & (names.length - 1);
    }
}
