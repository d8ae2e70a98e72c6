package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Leads from the names that are only read to those that are written. It never changes once it has been filled. */
public final class AliasTable {
    private final Map<Name, Name> writtenByAlias = new LinkedHashMap<>();

    /** The aliases whose namespace is a pattern, by their local name. */
    private final Map<String, List<Map.Entry<Name, Name>>> patterns = new HashMap<>();

    private AliasTable() {}

    /** Returns the table of the types that select some variants, or null if none has another name. */
    public static @Nullable AliasTable ofTags(List<Alternative> variants) {
        AliasTable table = null;
        for (Alternative variant : variants) {
            table = adding(table, variant.naming());
        }
        return table;
    }

    /** Adds to a table that is being filled. It is null until it has an entry. */
    static @Nullable AliasTable adding(@Nullable AliasTable table, @Nullable Naming naming) {
        AliasTable filled = table;
        if (naming != null) {
            Name written = naming.written();
            for (Name alias : naming.accepted()) {
                filled = alias.equals(written) ? filled : adding(filled, alias, written);
            }
        }
        return filled;
    }

    /** Adds the aliases of those names that are {@code wanted}. */
    static @Nullable AliasTable adding(@Nullable AliasTable table, AliasTable other, Set<Name> wanted) {
        AliasTable filled = table;
        for (Map.Entry<Name, Name> entry : other.writtenByAlias.entrySet()) {
            filled = wanted.contains(entry.getValue()) ? adding(filled, entry.getKey(), entry.getValue()) : filled;
        }
        return filled;
    }

    private static AliasTable adding(@Nullable AliasTable table, Name alias, Name written) {
        AliasTable filled = table == null ? new AliasTable() : table;
        if (filled.writtenByAlias.putIfAbsent(alias, written) == null && Versions.isPattern(alias.namespace())) {
            filled.patterns
                    .computeIfAbsent(alias.local(), local -> new ArrayList<>())
                    .add(Map.entry(alias, written));
        }
        return filled;
    }

    /** Returns the written name that {@code found} is an alias of, or null. */
    public @Nullable Name find(Name found) {
        Name written = writtenByAlias.get(found);
        if (written != null || patterns.isEmpty()) {
            return written;
        }
        for (Map.Entry<Name, Name> pattern : patterns.getOrDefault(found.local(), List.of())) {
            if (Versions.matches(pattern.getKey().namespace(), found.namespace())) {
                return pattern.getValue();
            }
        }
        return null;
    }

    /** Tells whether an alias of a name is {@code present}. A pattern is tried in the namespace of {@code owner}. */
    boolean hasAlias(Name written, Name owner, Predicate<Name> present) {
        for (Name alias : aliases()) {
            Name name = Versions.isPattern(alias.namespace()) ? Versions.moved(alias, owner.namespace()) : alias;
            if (written.equals(find(name)) && present.test(name)) {
                return true;
            }
        }
        return false;
    }

    /** A namespace in an alias may be a pattern. */
    Set<Name> aliases() {
        return writtenByAlias.keySet();
    }
}
