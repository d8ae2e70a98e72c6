package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/** An attribute of an {@link ElementView}. Two views are equal if they stand at the same place. */
public final class AttributeView implements XmlView {
    final int index;

    private final ElementView element;

    AttributeView(ElementView element, int index) {
        this.element = element;
        this.index = index;
    }

    /** Returns the element that has this attribute. */
    public ElementView element() {
        return element;
    }

    /** Returns the name. */
    public Name name() {
        return element.attributeName(index);
    }

    /**
     * Returns the value, with references resolved and white space normalised.
     *
     * @throws XmlException if it refers to an entity that is not resolved
     */
    public String value() {
        return element.attributeValue(index);
    }

    /** Returns exactly what stands between the quotes. For a default from the DTD, that is its value. */
    public String rawValue() {
        return isSpecified() ? Spans.verbatim(element.segment.bytes, field(Tape.START), field(Tape.END)) : value();
    }

    /** Tells whether the attribute stands in the tag, rather than being a default from the DTD. */
    public boolean isSpecified() {
        return field(Tape.START) != Tape.NOWHERE;
    }

    /** Returns the span from the name to the closing quote. A default has its element's location. */
    @Override
    public Location location() {
        if (!isSpecified()) {
            return element.location();
        }
        Segment segment = element.segment;
        int start = Tape.attributeStart(segment.bytes, field(Tape.START));
        return element.document().locate(segment.startInDocument(start), segment.endInDocument(field(Tape.END) + 1));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AttributeView that && element.equals(that.element) && index == that.index;
    }

    @Override
    public int hashCode() {
        return 31 * element.hashCode() + index;
    }

    /** Returns the attribute's path. */
    @Override
    public String toString() {
        return element.path() + "/@" + name().qualified();
    }

    XmlException unknownEntity() {
        DocumentView document = element.document();
        String entity = document.tape.unknownEntity(Tape.attribute(element.entry, index));
        return document.error(Dtd.unresolved(entity), location(), toString());
    }

    private int field(int field) {
        return element.document().ints[Tape.attribute(element.entry, index) + field];
    }
}
