package dev.brine.xml.pickle;

import dev.brine.xml.Name;

/** Names as picklers take them. A name is open if it is to inherit its namespace. */
final class Names {
    private Names() {}

    /** Empty braces say that there is no namespace, whatever the surroundings. */
    static boolean isOpen(String notation) {
        return !notation.startsWith("{") && isOpen(Name.of(notation));
    }

    static boolean isOpen(Name name) {
        return name.namespace().isEmpty();
    }
}
