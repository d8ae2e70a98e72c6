package dev.brine.xml.pickle;

import dev.brine.xml.pickle.datatype.Constraint;
import java.util.List;

/**
 * A limit on the texts of a codec, with the meaning that it has in XML Schema 1.0. {@link Codec#restricted} applies it.
 *
 * <p>A length counts the code points of a string, the octets of binary data or the items of a list. A bound is spelled
 * as in a document, and a value that is neither above nor below it nor equal to it, such as {@code NaN}, breaks it. A
 * negative count is an {@link IllegalArgumentException}.
 */
public final class Facet {
    final Constraint constraint;

    private Facet(Constraint.Kind kind, String... values) {
        this.constraint = new Constraint(kind, List.of(values));
    }

    /**
     * The whole text must match one of XML Schema's regular expressions, once its white space is treated as the codec
     * does. Matching takes time in proportion to the text.
     *
     * @throws IllegalArgumentException if there is no alternative, or one is no regular expression
     */
    public static Facet pattern(String... alternatives) {
        return new Facet(Constraint.Kind.PATTERN, alternatives);
    }

    /**
     * The value must equal one of these, however it is spelled. A qualified name is given as {@code {uri}local}.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Facet enumeration(String... values) {
        return new Facet(Constraint.Kind.ENUMERATION, values);
    }

    /** The length must be exactly this. */
    public static Facet length(long count) {
        return counting(Constraint.Kind.LENGTH, count, 0);
    }

    /** The length must be at least this. */
    public static Facet minLength(long count) {
        return counting(Constraint.Kind.MIN_LENGTH, count, 0);
    }

    /** The length must be at most this. */
    public static Facet maxLength(long count) {
        return counting(Constraint.Kind.MAX_LENGTH, count, 0);
    }

    /** A number, date, time or duration must be at least this. */
    public static Facet minInclusive(String bound) {
        return new Facet(Constraint.Kind.MIN_INCLUSIVE, bound);
    }

    /** A number, date, time or duration must be at most this. */
    public static Facet maxInclusive(String bound) {
        return new Facet(Constraint.Kind.MAX_INCLUSIVE, bound);
    }

    /** A number, date, time or duration must be above this. */
    public static Facet minExclusive(String bound) {
        return new Facet(Constraint.Kind.MIN_EXCLUSIVE, bound);
    }

    /** A number, date, time or duration must be below this. */
    public static Facet maxExclusive(String bound) {
        return new Facet(Constraint.Kind.MAX_EXCLUSIVE, bound);
    }

    /** An integer or decimal may need at most this many digits, which is at least 1. */
    public static Facet totalDigits(int count) {
        return counting(Constraint.Kind.TOTAL_DIGITS, count, 1);
    }

    /** An integer or decimal may need at most this many digits after its point. */
    public static Facet fractionDigits(int count) {
        return counting(Constraint.Kind.FRACTION_DIGITS, count, 0);
    }

    private static Facet counting(Constraint.Kind kind, long count, int least) {
        if (count < least) {
            throw new IllegalArgumentException(kind.local + " must be at least " + least + ", not " + count);
        }
        return new Facet(kind, Long.toString(count));
    }

    /** Shows the facet as error messages do: {@code maxLength 35}. */
    @Override
    public String toString() {
        return constraint.toString();
    }
}
