package dev.brine.xml.pickle;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Descriptions;
import org.jspecify.annotations.Nullable;

/**
 * One case of a choice: a pickler, and which values it writes. Make one with {@link Picklers#variant} or {@link
 * Picklers#variantIf}.
 *
 * @param <T> the type of the whole choice
 */
public final class Variant<T extends @Nullable Object> {
    final boolean tagIsOptional;
    private final Alternative alternative;

    Variant(Alternative alternative) {
        this(alternative, false);
    }

    private Variant(Alternative alternative, boolean tagIsOptional) {
        this.alternative = alternative;
        this.tagIsOptional = tagIsOptional;
    }

    /**
     * Returns this variant with the attribute value that selects it. In a choice by type that is a type's name, {@code
     * local} or {@code {uri}local}, which inherits a namespace as the name of an element does.
     */
    public Variant<T> tagged(String tag) {
        return new Variant<>(alternative.withTag(tag, false));
    }

    /** Returns this variant with the name of the type that selects it. */
    public Variant<T> tagged(Name type) {
        return new Variant<>(alternative.withTag(type, Descriptions.isOpen(type)));
    }

    /**
     * Does as {@link #tagged(String)}, but the variant also stands for the attribute's absence, as the declared type of
     * an element does. The tag is then a spelling and no part of the value. It is written only for the very record that
     * this choice has read with it.
     */
    public Variant<T> taggedOptionally(String tag) {
        return new Variant<>(alternative.withTag(tag, false), true);
    }

    Alternative untagged() {
        if (alternative.tag() != null) {
            throw new IllegalArgumentException("a variant has the tag " + XmlException.quote("" + alternative.tag())
                    + ", but its choice has no attribute to hold it; use choiceByAttribute or choiceByType");
        }
        return alternative;
    }

    Alternative taggedByValue() {
        if (alternative.tag() instanceof Name name) {
            throw new IllegalArgumentException("a variant has the type " + name
                    + " as its tag, but its choice compares plain text; use choiceByType");
        }
        return alternative;
    }

    Alternative taggedByType() {
        return alternative.tag() instanceof String notation
                ? alternative.withTag(Name.of(notation), Descriptions.isOpen(notation))
                : alternative;
    }
}
