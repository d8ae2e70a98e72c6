package dev.brine.xml;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One step through a document. Nodes that have no children are their own events. A CDATA section is a {@link
 * CdataStart}, any number of {@link Text} events and a {@link CdataEnd}.
 *
 * @see Document#events()
 * @see TreeBuilder
 */
public sealed interface Event
        permits Declaration,
                Doctype,
                Event.Start,
                Event.End,
                Text,
                Event.CdataStart,
                Event.CdataEnd,
                Comment,
                Instruction,
                EntityRef {

    /** The start of an element. Equality ignores namespace declarations and the order of attributes. */
    final class Start implements Event {
        private final Name name;
        private final List<Namespace> namespaces;
        private final List<Attribute> attributes;

        private Start(Name name, List<Namespace> namespaces, List<Attribute> attributes) {
            this.name = Objects.requireNonNull(name, "name");
            this.namespaces = List.copyOf(namespaces);
            this.attributes = List.copyOf(attributes);
        }

        /** Returns the start of an element. */
        public static Start of(Name name, List<Namespace> namespaces, List<Attribute> attributes) {
            return new Start(name, namespaces, attributes);
        }

        /** Returns the element's name. */
        public Name name() {
            return name;
        }

        /** Returns the namespaces declared on the element. */
        public List<Namespace> namespaces() {
            return namespaces;
        }

        /** Returns the element's attributes. */
        public List<Attribute> attributes() {
            return attributes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Start that
                    && name.equals(that.name)
                    && TreeEquality.sameAttributes(attributes, that.attributes);
        }

        @Override
        public int hashCode() {
            return TreeEquality.hashTag(name, attributes);
        }

        @Override
        public String toString() {
            return "#start(" + name + (attributes.isEmpty() ? "" : ", " + attributes) + ")";
        }
    }

    /** The end of an element. */
    final class End implements Event {
        private final Name name;

        private End(Name name) {
            this.name = Objects.requireNonNull(name, "name");
        }

        /** Returns the end of the element with this name. */
        public static End of(Name name) {
            return new End(name);
        }

        /** Returns the element's name. */
        public Name name() {
            return name;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof End that && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return "#end(" + name + ")";
        }
    }

    /** The start of a CDATA section. */
    enum CdataStart implements Event {
        /** The only value. */
        INSTANCE;

        @Override
        public String toString() {
            return "#cdata-start";
        }
    }

    /** The end of a CDATA section. */
    enum CdataEnd implements Event {
        /** The only value. */
        INSTANCE;

        @Override
        public String toString() {
            return "#cdata-end";
        }
    }
}
