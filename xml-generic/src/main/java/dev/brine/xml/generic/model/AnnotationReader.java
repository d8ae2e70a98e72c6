package dev.brine.xml.generic.model;

import dev.brine.xml.generic.model.Structure.Component;
import org.jspecify.annotations.Nullable;

/** What Brine's annotations say. They are public, so the public package implements this. */
public interface AnnotationReader {
    /** Throws {@code IllegalArgumentException} if two annotations ask for different roles. */
    Role role(Component component);

    /** The value of {@code @XmlName}, if there is one. */
    @Nullable
    String name(Component component);

    /** The value of {@code @XmlName}, if there is one. */
    @Nullable
    String name(Class<?> type);

    /** The value of {@code @XmlItems}, for a component whose role is {@link Role#ITEMS}. */
    String itemName(Component component);

    /** Whether the class is marked {@code @XmlText}. */
    boolean isText(Class<?> type);
}
