package dev.brine.xml.testing.recipe;

import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.generic.XmlText;
import java.lang.annotation.Annotation;

/** Where annotations put a value, as far as that narrows what XML can hold there. */
enum Place {
    /** In an element of its own. */
    ANYWHERE,
    /** An attribute or an element's text, where a collection is separated by spaces. */
    SPELLED,
    /** The text of mixed content, which would vanish if it were empty. */
    NOT_EMPTY,
    /** An item of a list that is separated by spaces. */
    WORD,
    /** The rest of an element, which cannot hold a name that a component claims. */
    UNCLAIMED,
    /** A collection of a sealed type, which may be mixed content. */
    MIXED;

    /** The place of a component whose owner stands in this place. */
    Place of(Shape.Component component, Class<?> owner) {
        if (isText(owner)) {
            return this == ANYWHERE ? SPELLED : this;
        }
        for (Annotation annotation : component.annotations()) {
            if (annotation instanceof XmlRest) {
                return UNCLAIMED;
            }
            if (annotation instanceof XmlAttribute || annotation instanceof XmlText) {
                return SPELLED;
            }
        }
        return ANYWHERE;
    }

    /** Whether this record is written as bare text. As a case of a sealed type, it is the text of mixed content. */
    static boolean isText(Class<?> type) {
        return type.isAnnotationPresent(XmlText.class);
    }

    Place ofCase(Class<?> type) {
        return isText(type) ? NOT_EMPTY : this;
    }

    Place ofItems() {
        return this == SPELLED || this == NOT_EMPTY ? WORD : this;
    }
}
