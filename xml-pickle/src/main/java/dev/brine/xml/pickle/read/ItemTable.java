package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import org.jspecify.annotations.Nullable;

/** Finds the reader for an element among several of one element each. */
record ItemTable(NameTable<ElementReader> named, @Nullable ElementReader wildcard) {
    @Nullable
    ElementReader find(Name name) {
        ElementReader reader = named.get(name);
        if (reader == null) {
            reader = named.getByLocalName(name);
        }
        return reader == null ? wildcard : reader;
    }
}
