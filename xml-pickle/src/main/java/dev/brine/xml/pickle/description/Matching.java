package dev.brine.xml.pickle.description;

/** How an element is read: whether what is unknown in it is refused, and whether a local name is enough to match. */
public enum Matching {
    USUAL(false, false),
    STRICT(true, false),
    LOCAL_NAMES(false, true),
    STRICT_LOCAL_NAMES(true, true);

    private final boolean strict;
    private final boolean localNames;

    Matching(boolean strict, boolean localNames) {
        this.strict = strict;
        this.localNames = localNames;
    }

    public boolean strict() {
        return strict;
    }

    public boolean localNames() {
        return localNames;
    }

    Matching and(Matching other) {
        if (this == other || other == USUAL) {
            return this;
        }
        return this == USUAL ? other : STRICT_LOCAL_NAMES;
    }
}
