package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a sum.
 *
 * @param accepts which values it writes
 * @param label what messages call it, or the empty string
 * @param tag the value of the attribute that selects it: a {@code String}, a {@link Name}, or null for none
 * @param openTag whether the tag is a name that has yet to inherit a namespace
 * @param naming where such a name comes from, or null if it has no versions
 */
public record Alternative(
        Description description,
        Predicate<@Nullable Object> accepts,
        String label,
        @Nullable Object tag,
        boolean openTag,
        @Nullable Naming naming) {
    public Alternative(Description description, Predicate<@Nullable Object> accepts, String label) {
        this(description, accepts, label, null, false, null);
    }

    public Alternative withTag(Object newTag, boolean open) {
        return new Alternative(description, accepts, label, newTag, open, null);
    }

    Alternative withTag(Naming type) {
        return new Alternative(description, accepts, label, type.written(), type.isOpen(), type);
    }

    Alternative withDescription(Description other) {
        return new Alternative(other, accepts, label, tag, openTag, naming);
    }
}
