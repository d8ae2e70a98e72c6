package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Format;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of description. Types are erased here; the public classes keep them straight. A name is the one that is
 * written, and its {@link Naming} is null unless it has aliases or versions.
 */
public sealed interface Form {
    /** An element with described content. */
    sealed interface WithContent extends Form {
        Matching matching();

        Description content();
    }

    /** A form that changes the meaning of one other in the same element. */
    sealed interface Around extends Form {
        Description inner();
    }

    /** A form with variants. */
    sealed interface Sum extends Form {
        List<Alternative> alternatives();
    }

    /** An element of one name. The name is {@code open} while it has yet to inherit a namespace. */
    record Named(
            Name name,
            boolean open,
            Matching matching,
            Description content,
            @Nullable Naming naming) implements WithContent {
        public Named(Name name, boolean open, Matching matching, Description content) {
            this(name, open, matching, content, null);
        }

        static Named of(Naming naming, Matching matching, Description content) {
            return new Named(naming.written(), naming.isOpen(), matching, content, naming);
        }
    }

    /** An element of any name. Its value is a {@code Map.Entry} of the name and the content's value. */
    record AnyNamed(Matching matching, Description content) implements WithContent {}

    /** An element of any name, kept as a tree. */
    record Tree() implements Form {}

    record Attribute(
            Name name, Format<Object> format, @Nullable Naming naming) implements Form {
        public Attribute(Name name, Format<Object> format) {
            this(name, format, null);
        }
    }

    record Text(Format<Object> format, boolean cdata) implements Form {}

    record Constant(@Nullable Object value) implements Form {}

    /**
     * Fields in one element.
     *
     * @param marked whether this is only a marker and then a value, which passes through unchanged and may be null
     * @param ordered whether the parts are elements that are told apart by their position
     */
    record Product(
            List<Description> parts,
            List<Conversion> getters,
            Function<@Nullable Object[], ?> constructor,
            boolean marked,
            boolean ordered)
            implements Form {}

    record Mapped(Description inner, Conversion to, Conversion from) implements Around {}

    /** Something that may be absent, and then reads as {@code absent}. */
    record Fallback(
            Description inner, Absence absence, @Nullable Object absent) implements Around {}

    /** Content that is null when its element has {@code xsi:nil}. */
    record Nillable(Description inner) implements Around {}

    /** Any number of {@code inner}. */
    record Repeated(Description inner, Gathering gathering) implements Around {}

    /** One of several things, told apart by the names that are present. */
    record Choice(List<Alternative> alternatives) implements Sum {}

    /** The first of several things that reads. */
    record FirstOf(List<Alternative> alternatives) implements Sum {}

    /** One of several things, told apart by an attribute, whose value is a qualified name if {@code byName}. */
    record Tagged(
            Name attribute,
            boolean byName,
            List<Alternative> alternatives,
            @Nullable Naming naming) implements Sum {
        public Tagged(Name attribute, boolean byName, List<Alternative> alternatives) {
            this(attribute, byName, alternatives, null);
        }
    }

    /** The first of two things if the children that either names pass the test, and otherwise the second. */
    record Tested(Predicate<Iterable<InputElement>> test, List<Alternative> alternatives) implements Sum {}

    /** Text and elements in document order. */
    record Mixed(List<Alternative> alternatives) implements Sum {}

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

        public final String combinator;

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
