package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;

/** What a format may need to know about the place that it writes to. */
public interface WriteContext {
    /** Spells a name for use in a value, declaring its prefix if need be. */
    String qualify(Name name);

    /** Returns the most digits that a big number can have and still be read back. */
    long maxDigits();
}
