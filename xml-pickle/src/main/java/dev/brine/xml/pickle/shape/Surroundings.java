package dev.brine.xml.pickle.shape;

/**
 * What else is going on in the element that a shape stands in.
 *
 * @param others what the shape's sibling fields claim
 * @param rivals what all the variants claim of the sums that the shape is a variant of
 */
public record Surroundings(Matching matching, Claims others, Claims rivals) {
    /** Returns the surroundings of the whole content of an element. */
    public static Surroundings alone(Matching matching) {
        return new Surroundings(matching, Claims.NONE, Claims.NONE);
    }

    /** Returns the surroundings of {@code part}, which lies within {@code whole}, whose surroundings these are. */
    public Surroundings around(Shape part, Shape whole) {
        return beside(whole.claims().minus(part.claims()));
    }

    public Surroundings beside(Claims more) {
        return new Surroundings(matching, others.plus(more), rivals);
    }

    /** Returns the surroundings of the variants of {@code sum}, whose surroundings these are. */
    public Surroundings within(Shape sum) {
        return new Surroundings(matching, others, rivals.plus(sum.claims()));
    }
}
