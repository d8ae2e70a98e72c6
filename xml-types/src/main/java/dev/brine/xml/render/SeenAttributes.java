package dev.brine.xml.render;

import dev.brine.xml.Name;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of the open start tag's attributes, kept to find duplicates. */
final class SeenAttributes {
    /** Up to here, comparing with each earlier name is quicker than hashing. */
    private static final int FEW = 32;

    private final Name[] few = new Name[FEW];
    private int size;

    /** One bit for each of the few, chosen by its hash. A name whose bit is clear need not be compared with any. */
    private long hashBits;

    private @Nullable Set<Name> many;

    /** Adds a name, or returns false if it is there. */
    boolean add(Name name) {
        if (size >= FEW) {
            return addToMany(name);
        }
        long bit = 1L << name.hashCode();
        if ((hashBits & bit) != 0 && isAmongFew(name)) {
            return false;
        }
        hashBits |= bit;
        few[size++] = name;
        return true;
    }

    void clear() {
        size = 0;
        hashBits = 0;
    }

    private boolean isAmongFew(Name name) {
        for (int i = size; i-- != 0; ) {
            if (few[i].hashCode() == name.hashCode() && few[i].equals(name)) {
                return true;
            }
        }
        return false;
    }

    private boolean addToMany(Name name) {
        if (size++ == FEW || many == null) {
            many = new HashSet<>(Arrays.asList(few));
        }
        return many.add(name);
    }
}
