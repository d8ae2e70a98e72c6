package dev.brine.xml.spark.typed;

import java.util.function.Function;
import org.apache.spark.sql.catalyst.encoders.AgnosticEncoder;
import org.jspecify.annotations.Nullable;

/**
 * How a column keeps the values of a type: as other values, for which Spark has an encoder.
 *
 * @param ofNull the value that a null in the column stands for
 */
record StoredForm(
        AgnosticEncoder<?> encoder,
        Function<Object, @Nullable Object> toStored,
        Function<Object, @Nullable Object> fromStored,
        @Nullable Object ofNull) {

    static StoredForm asItIs(AgnosticEncoder<?> encoder) {
        return new StoredForm(encoder, value -> value, stored -> stored, null);
    }

    @Nullable
    Object store(@Nullable Object value) {
        return value == null ? null : toStored.apply(value);
    }

    @Nullable
    Object load(@Nullable Object stored) {
        return stored == null ? ofNull : fromStored.apply(stored);
    }
}
