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
    record Step(Function<@Nullable Object, @Nullable Object> getter, ValueWriter writer, int passes) {}

    /** Each of the fields has all the passes of its writer. */
    ProductWriter(List<Step> fields, boolean takesNull) {
        List<Step> plan = new ArrayList<>();
        int all = fields.isEmpty() ? CONTENT : 0;
        int lastInStartTag = -1;
        for (int i = 0; i < fields.size(); i++) {
            Step field = fields.get(i);
            all |= field.passes();
            if ((field.passes() & START_TAG) != 0) {
                plan.add(new Step(field.getter(), field.writer(), START_TAG));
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
                plan.add(new Step(field.getter(), field.writer(), CONTENT));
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
            if (due != 0) {
                step.writer().write(step.getter().apply(product), writing, due);
            }
        }
    }
}
