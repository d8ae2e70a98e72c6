package dev.brine.xml.pickle.xsd;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An attribute of a type. {@code fallback} is its default, if it has one. */
record AttributeUse(
        TextType type, boolean required, @Nullable String fallback) {
    AttributeUse optional() {
        return new AttributeUse(type, false, fallback);
    }

    /** Returns the use that allows what each of these does. */
    static AttributeUse anyOf(List<AttributeUse> uses, boolean mayLack) {
        String fallback = uses.get(0).fallback;
        return new AttributeUse(
                TextType.anyOf(uses.stream().map(AttributeUse::type).toList()),
                !mayLack && uses.stream().allMatch(AttributeUse::required),
                uses.stream().allMatch(use -> Objects.equals(use.fallback, fallback)) ? fallback : null);
    }
}
