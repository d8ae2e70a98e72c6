package dev.brine.xml.pickle.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a product: first all that goes into the start tag, then the content, each in order. */
final class ProductWriter implements ValueWriter {
    private final Step[] fields;
    private final Step[] bothPasses;
    private final int passes;
    private final boolean takesNull;

    /** One field in one or both passes. */
    record Step(
            Function<@Nullable Object, @Nullable Object> getter, boolean omitsNull, ValueWriter writer, int passes) {
        static Step of(Function<@Nullable Object, @Nullable Object> getter, ValueWriter writer) {
            return writer instanceof ValueWriters.Fallback fallback && fallback.onlyOmitsNull()
                    ? new Step(getter, true, fallback.inner(), writer.passes())
                    : new Step(getter, false, writer, writer.passes());
        }

        Step onlyIn(int pass) {
            return new Step(getter, omitsNull, writer, pass);
        }
    }

    /** Each of the fields has all the passes of its writer. */
    ProductWriter(List<Step> fields, boolean takesNull) {
        List<Step> plan = new ArrayList<>();
        int all = fields.isEmpty() ? CONTENT : 0;
        int lastInStartTag = -1;
        for (int i = 0; i < fields.size(); i++) {
            Step field = fields.get(i);
            all |= field.passes();
            if ((field.passes() & START_TAG) != 0) {
                plan.add(field.onlyIn(START_TAG));
                lastInStartTag = i;
            }
        }
        boolean first = true;
        for (int i = 0; i < fields.size(); i++) {
            Step field = fields.get(i);
            if ((field.passes() & CONTENT) == 0) {
                continue;
            }
            if (first && i == lastInStartTag) {
                // This field ends the start tag and begins the content, so it does both in one step.
                plan.set(plan.size() - 1, field);
            } else {
                plan.add(field.onlyIn(CONTENT));
            }
            first = false;
        }
        this.fields = fields.toArray(new Step[0]);
        this.bothPasses = plan.toArray(new Step[0]);
        this.passes = all;
        this.takesNull = takesNull;
    }

    @Override
    public int passes() {
        return passes;
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        Object product = takesNull ? value : Values.nonNull(value);
        for (Step step : now == BOTH ? bothPasses : fields) {
            int due = step.passes() & now;
            if (due == 0) {
                continue;
            }
            Object field = step.getter().apply(product);
            if (field == null && step.omitsNull()) {
                continue;
            }
            // Naming the commonest writers lets the JIT call them directly, and not through a table.
            ValueWriter writer = step.writer();
            if (writer instanceof TextWriters.AsAttribute attribute) {
                attribute.write(field, writing, due);
            } else if (writer instanceof TextWriters.AsText text) {
                text.write(field, writing, due);
            } else if (writer instanceof TextWriters.AsElement element) {
                element.write(field, writing, due);
            } else {
                writer.write(field, writing, due);
            }
        }
    }
}
