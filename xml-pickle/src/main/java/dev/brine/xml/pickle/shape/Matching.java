package dev.brine.xml.pickle.shape;

/** How an element is read: whether what is unknown in it is refused, and whether a local name is enough to match. */
public record Matching(boolean strict, boolean localNames) {
    public static final Matching USUAL = new Matching(false, false);

    public Matching and(Matching other) {
        return new Matching(strict || other.strict, localNames || other.localNames);
    }

    boolean includes(Matching other) {
        return (strict || !other.strict) && (localNames || !other.localNames);
    }
}
