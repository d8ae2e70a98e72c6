package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the elements of one name in one place.
 *
 * @param untagged the type of those with no {@code xsi:type}, or null if each has one
 * @param tags the values of {@code xsi:type}
 * @param fallback the default of the text, or null
 */
record ElementSlot(
        @Nullable ContentType untagged,
        List<Name> tags,
        boolean nillable,
        @Nullable String fallback) {
    ElementSlot withUntagged(@Nullable ContentType type) {
        return new ElementSlot(type, tags, nillable, fallback);
    }
}
