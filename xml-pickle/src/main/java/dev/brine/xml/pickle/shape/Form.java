package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.Format;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The kinds of description. Types are erased here; the public classes keep them straight. */
public sealed interface Form {
    /** An element of one name. Its name is {@code open} while it has yet to inherit a namespace. */
    record Named(Name name, boolean open, Matching matching, Shape content) implements Form {}

    /** An element of any name. Its value is a {@code Map.Entry} of the name and the content's value. */
    record AnyNamed(Matching matching, Shape content) implements Form {}

    /** An element of any name, as a tree. */
    record Tree() implements Form {}

    record Attribute(Name name, Format<Object> format) implements Form {}

    record Text(Format<Object> format, boolean cdata) implements Form {}

    record Constant(@Nullable Object value) implements Form {}

    /** With {@code takesNull} the getters are asked for null too. */
    record Product(
            List<Shape> parts, List<Conversion> getters, Function<@Nullable Object[], ?> constructor, boolean takesNull)
            implements Form {}

    record Mapped(Shape inner, Conversion to, Conversion from) implements Form {}

    /** Something that may be absent, and then reads as {@code absent}. */
    record Fallback(Shape inner, Absence absence, @Nullable Object absent) implements Form {}

    /** Content that is null when its element has {@code xsi:nil}. */
    record Nillable(Shape inner) implements Form {}

    record Repeated(Shape item, Gathering gathering) implements Form {}

    /** One of several things, told apart by the names that are present. */
    record Choice(List<Alternative> alternatives) implements Form {}

    /** The first of several things that reads. */
    record FirstOf(List<Alternative> alternatives) implements Form {}

    /** One of several things, told apart by an attribute, whose value is a qualified name if {@code byName}. */
    record Tagged(Name attribute, boolean byName, List<Alternative> alternatives) implements Form {}

    record Mixed(List<Alternative> alternatives) implements Form {}

    record RestAttributes() implements Form {}

    /** The nodes that nothing else claims, or with {@code all} every node, white space included. */
    record RestNodes(boolean all) implements Form {}

    record Deferred(Knot knot) implements Form {}

    /** How a {@link Fallback} shows absence in its value. */
    enum Absence {
        OPTIONAL("optional()"),
        NULLABLE("nullable()"),
        DEFAULT("orElse()"),
        OMITTED_DEFAULT("orElseOmit()");

        final String combinator;

        Absence(String combinator) {
            this.combinator = combinator;
        }
    }

    /** What the items of a {@link Repeated} are gathered in. Those of a map are {@code Map.Entry}s. */
    enum Gathering {
        LIST,
        LIST_UNTIL_FAILURE,
        SET,
        MAP
    }
}
