package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.grammar.WriterFaults;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a writer the same {@link Name} for the same string, so that the name is checked and encoded only once. */
final class NameCache {
    private static final int MOST_NAMES = 1024;

    private final WriterFaults faults;
    private @Nullable Map<String, Name> names;

    NameCache(WriterFaults faults) {
        this.faults = faults;
    }

    Name of(String notation) {
        if (names == null || names.size() == MOST_NAMES) {
            names = new HashMap<>();
        }
        Name name = names.get(notation);
        if (name == null) {
            try {
                name = Name.of(notation);
            } catch (IllegalArgumentException e) {
                throw faults.refuse(String.valueOf(e.getMessage()));
            }
            names.put(notation, name);
        }
        return name;
    }
}
