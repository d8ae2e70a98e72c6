package dev.brine.xml.pickle;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values that were read for the fields of a {@link FieldsBuilder}.
 *
 * @param <R> the type of the whole
 */
public final class FieldValues<R> {
    private final Map<Field<R, ?>, Integer> positions;
    private final @Nullable Object[] values;

    FieldValues(Map<Field<R, ?>, Integer> positions, @Nullable Object[] values) {
        this.positions = positions;
        this.values = values;
    }

    /**
     * Returns the value of a field.
     *
     * @throws IllegalArgumentException if the field was not given to the builder
     */
    public <T extends @Nullable Object> T get(Field<R, T> field) {
        Integer position = positions.get(field);
        if (position == null) {
            throw new IllegalArgumentException(
                    "the field for " + field.pickler.description.claims().describe()
                            + " is asked for, but was not given to the builder");
        }
        return field.cast(values[position]);
    }
}
