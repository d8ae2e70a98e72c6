package dev.brine.xml.pickle;

import dev.brine.xml.Attribute;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.NameSyntax;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A look at an element before it is read, for the test of {@link Picklers#choiceByChildren}. It works out only what it
 * is asked for, and is valid only during that test.
 */
public final class Outline {
    private final InputElement element;

    private Outline(InputElement element) {
        this.element = element;
    }

    static Iterable<Outline> of(Iterable<InputElement> elements) {
        return () -> new Iterator<>() {
            private final Iterator<InputElement> each = elements.iterator();

            @Override
            public boolean hasNext() {
                return each.hasNext();
            }

            @Override
            public Outline next() {
                return new Outline(each.next());
            }
        };
    }

    /** Returns the name. */
    public Name name() {
        return element.name();
    }

    /** Returns the attributes. Namespace declarations are none. */
    public List<Attribute> attributes() {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < element.attributeCount(); i++) {
            if (NameSyntax.declaredPrefix(element.attributeName(i)) == null) {
                attributes.add(Attribute.of(element.attributeName(i), element.attributeValue(i)));
            }
        }
        return attributes;
    }

    /** Tells whether text other than white space stands directly in the element. */
    public boolean hasText() {
        return element.hasText();
    }

    /** Returns the child elements. */
    public Iterable<Outline> children() {
        return of(element.children());
    }
}
