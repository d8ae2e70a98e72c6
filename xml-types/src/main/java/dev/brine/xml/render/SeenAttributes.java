package dev.brine.xml.render;

import dev.brine.xml.Name;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the open start tag's attributes, kept to find duplicates. */
final class SeenAttributes {
    /** Up to here, comparing with each earlier name is quicker than hashing. */
    private static final int FEW = 16;

    private final Name[] few = new Name[FEW];
    private int size;
    private @Nullable Set<Name> many;

    /** Adds a name, or returns false if it is there. */
    boolean add(Name name) {
        if (size >= FEW) {
            return addToMany(name);
        }
        for (int i = size; i-- != 0; ) {
            if (few[i].hashCode() == name.hashCode() && few[i].equals(name)) {
                return false;
            }
        }
        few[size++] = name;
        return true;
    }

    void clear() {
        size = 0;
    }

    private boolean addToMany(Name name) {
        if (size++ == FEW || many == null) {
            many = new HashSet<>(Arrays.asList(few));
        }
        return many.add(name);
    }
}
