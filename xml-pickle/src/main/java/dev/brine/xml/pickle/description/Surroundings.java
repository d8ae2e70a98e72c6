package dev.brine.xml.pickle.description;

/**
 * What else is claimed in the element that a description stands in.
 *
 * @param others what the fields beside it claim
 * @param rivals what all the variants claim, if it is a variant itself or lies within one
 */
public record Surroundings(Matching matching, Claims others, Claims rivals) {
    /** Returns the surroundings of the whole content of an element. */
    public static Surroundings alone(Matching matching) {
        return new Surroundings(matching, Claims.NONE, Claims.NONE);
    }

    /** Given the surroundings of {@code whole}, returns those of a part of it. */
    public Surroundings ofPart(Description part, Description whole) {
        return beside(whole.claims().minus(part.claims()));
    }

    /** Given the surroundings of {@code sum}, returns those of its variants. */
    public Surroundings ofVariants(Description sum) {
        Surroundings inner = new Surroundings(matching, others, rivals.plus(sum.claims()));
        return sum.form() instanceof Form.Tagged tagged ? inner.beside(Claims.ofTag(tagged)) : inner;
    }

    public Surroundings beside(Claims more) {
        return new Surroundings(matching, others.plus(more), rivals);
    }
}
