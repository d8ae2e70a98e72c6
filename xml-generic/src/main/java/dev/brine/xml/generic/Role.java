package dev.brine.xml.generic;

import java.lang.annotation.Annotation;

/** Where a component's annotations put it in the standard layout. */
enum Role {
    ELEMENT,
    ITEMS,
    ATTRIBUTE,
    TEXT,
    INLINE,
    REST;

    static Role of(Shape.Component component) {
        Role role = ELEMENT;
        Annotation chosen = null;
        for (Annotation annotation : component.annotations()) {
            Role asked = askedBy(annotation);
            if (asked != ELEMENT) {
                if (chosen != null) {
                    throw clash(chosen, annotation);
                }
                role = asked;
                chosen = annotation;
            }
        }
        XmlName name = component.annotation(XmlName.class);
        if (chosen != null && name != null && role != ITEMS && role != ATTRIBUTE) {
            throw clash(name, chosen);
        }
        return role;
    }

    private static Role askedBy(Annotation annotation) {
        if (annotation instanceof XmlItems) {
            return ITEMS;
        }
        if (annotation instanceof XmlAttribute) {
            return ATTRIBUTE;
        }
        if (annotation instanceof XmlText) {
            return TEXT;
        }
        if (annotation instanceof XmlInline) {
            return INLINE;
        }
        return annotation instanceof XmlRest ? REST : ELEMENT;
    }

    private static IllegalArgumentException clash(Annotation one, Annotation other) {
        return new IllegalArgumentException("@" + one.annotationType().getSimpleName() + " and @"
                + other.annotationType().getSimpleName() + " cannot be on one component");
    }
}
