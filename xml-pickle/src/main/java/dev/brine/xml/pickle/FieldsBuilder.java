package dev.brine.xml.pickle;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Collects any number of fields, with their types. It is immutable. Start with {@link Picklers#fields()}.
 *
 * <pre>{@code
 * Field<Point, Integer> x = attribute("x", INT).from(Point::x);
 * Field<Point, Integer> y = attribute("y", INT).from(Point::y);
 * Pickler<Point> point = Picklers.<Point>fields().and(x).and(y).build(v -> new Point(v.get(x), v.get(y)));
 * }</pre>
 *
 * @param <R> the type of the whole
 */
public final class FieldsBuilder<R> {
    private final List<Field<R, ?>> fields;

    FieldsBuilder(List<Field<R, ?>> fields) {
        this.fields = fields;
    }

    /** Returns a builder with one more field, which is written after the others. */
    public FieldsBuilder<R> and(Field<R, ?> field) {
        List<Field<R, ?>> more = new ArrayList<>(fields);
        more.add(field);
        return new FieldsBuilder<>(more);
    }

    /** Returns the pickler that reads all the fields and hands their values to {@code constructor}. */
    public Pickler<R> build(Function<FieldValues<R>, R> constructor) {
        Map<Field<R, ?>, Integer> positions = new HashMap<>();
        for (int i = 0; i < fields.size(); i++) {
            positions.put(fields.get(i), i);
        }
        return Picklers.product(values -> constructor.apply(new FieldValues<>(positions, values)), fields);
    }
}
