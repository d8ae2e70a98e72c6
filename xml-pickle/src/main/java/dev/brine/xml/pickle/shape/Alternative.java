package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One variant of a sum.
 *
 * @param tag the value of the attribute that selects it: a {@code String}, a {@link Name}, or null for none
 * @param openTag whether the tag is a name that has yet to inherit a namespace
 */
public record Alternative(
        Shape shape,
        Predicate<@Nullable Object> accepts,
        String label,
        @Nullable Object tag,
        boolean openTag) {
    public Alternative withTag(Object newTag, boolean open) {
        return new Alternative(shape, accepts, label, newTag, open);
    }

    Alternative withShape(Shape newShape) {
        return new Alternative(newShape, accepts, label, tag, openTag);
    }
}
