package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.List;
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

    /** Returns this variant with its tag, for the records that were read with it, and then without, for all values. */
    public List<Alternative> withAndWithoutTag() {
        RecordMarks tagged = new RecordMarks();
        Description marking = Description.of(
                new Form.Mapped(description, new Conversion(tagged::mark), new Conversion(value -> value)));
        return List.of(
                new Alternative(marking, tagged::has, label, tag, openTag, naming),
                new Alternative(description, accepts, label));
    }

    Alternative withTag(Naming type) {
        return new Alternative(description, accepts, label, type.written(), type.isOpen(), type);
    }

    Alternative withDescription(Description other) {
        return new Alternative(other, accepts, label, tag, openTag, naming);
    }
}
