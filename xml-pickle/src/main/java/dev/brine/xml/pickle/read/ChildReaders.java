package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import org.jspecify.annotations.Nullable;

/** The readers of several descriptions that are one element each. */
record ChildReaders(NameTable<ChildReader> named, @Nullable ChildReader wildcard) {
    /** Finds the reader for a claimed name, or for null the one that takes any element. */
    @Nullable
    ChildReader find(@Nullable Name claimed) {
        return claimed == null ? wildcard : named.get(claimed);
    }
}
