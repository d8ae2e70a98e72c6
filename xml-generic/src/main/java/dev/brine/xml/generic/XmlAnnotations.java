package dev.brine.xml.generic;

import dev.brine.xml.generic.model.AnnotationReader;
import dev.brine.xml.generic.model.Role;
import dev.brine.xml.generic.model.Structure.Component;
import java.lang.annotation.Annotation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of this package for the layouts. */
final class XmlAnnotations implements AnnotationReader {
    @Override
    public Role role(Component component) {
        Role role = Role.ELEMENT;
        Annotation chosen = null;
        for (Annotation annotation : component.annotations()) {
            Role asked = askedBy(annotation);
            if (asked != Role.ELEMENT) {
                if (chosen != null) {
                    throw clash(chosen, annotation);
                }
                role = asked;
                chosen = annotation;
            }
        }
        XmlName name = find(XmlName.class, component);
        if (chosen != null && name != null && role != Role.ITEMS && role != Role.ATTRIBUTE) {
            throw clash(name, chosen);
        }
        return role;
    }

    @Override
    public @Nullable String name(Component component) {
        XmlName name = find(XmlName.class, component);
        return name == null ? null : name.value();
    }

    @Override
    public @Nullable String name(Class<?> type) {
        XmlName name = type.getAnnotation(XmlName.class);
        return name == null ? null : name.value();
    }

    @Override
    public String itemName(Component component) {
        return Objects.requireNonNull(find(XmlItems.class, component)).value();
    }

    @Override
    public boolean isText(Class<?> type) {
        return type.isAnnotationPresent(XmlText.class);
    }

    private static Role askedBy(Annotation annotation) {
        if (annotation instanceof XmlItems) {
            return Role.ITEMS;
        }
        if (annotation instanceof XmlAttribute) {
            return Role.ATTRIBUTE;
        }
        if (annotation instanceof XmlText) {
            return Role.TEXT;
        }
        if (annotation instanceof XmlInline) {
            return Role.INLINE;
        }
        return annotation instanceof XmlRest ? Role.REST : Role.ELEMENT;
    }

    private static <A extends Annotation> @Nullable A find(Class<A> wanted, Component component) {
        for (Annotation annotation : component.annotations()) {
            if (wanted.isInstance(annotation)) {
                return wanted.cast(annotation);
            }
        }
        return null;
    }

    private static IllegalArgumentException clash(Annotation one, Annotation other) {
        return new IllegalArgumentException("@" + one.annotationType().getSimpleName() + " and @"
                + other.annotationType().getSimpleName() + " cannot be on one component");
    }
}
