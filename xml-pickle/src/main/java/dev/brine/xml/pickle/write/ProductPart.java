package dev.brine.xml.pickle.write;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the fields of a product: first all that goes into the start tag, then the content, each in order.
 *
 * @param fields each with all the passes of its part
 * @param plan the steps that write both passes
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or handed out
record ProductPart(List<Step> fields, Step[] plan, int passes, boolean takesNull) implements Part.Hot {
    /** One field in one or both passes. */
    record Step(Function<@Nullable Object, @Nullable Object> getter, Part part, int passes) {}

    static Part of(List<Step> fields, boolean takesNull) {
        List<Step> plan = new ArrayList<>();
        int all = fields.isEmpty() ? CONTENT : 0;
        int lastInStartTag = -1;
        for (int i = 0; i < fields.size(); i++) {
            Step field = fields.get(i);
            all |= field.passes();
            if ((field.passes() & START_TAG) != 0) {
                plan.add(new Step(field.getter(), field.part(), START_TAG));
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
                // It ends the start tag and begins the content, so it does both in one step.
                plan.set(plan.size() - 1, field);
            } else {
                plan.add(new Step(field.getter(), field.part(), CONTENT));
            }
            first = false;
        }
        return new ProductPart(fields, plan.toArray(new Step[0]), all, takesNull);
    }

    /** The first steps are spelled out because each then has call sites of its own, which the JIT can inline. */
    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        Object product = takesNull ? value : writing.nonNull(value);
        if ((now & passes) != passes) {
            writeOnePass(product, writing, now);
            return;
        }
        Step[] s = plan;
        if (s.length > 0) s[0].part().write(s[0].getter().apply(product), writing, s[0].passes());
        if (s.length > 1) s[1].part().write(s[1].getter().apply(product), writing, s[1].passes());
        if (s.length > 2) s[2].part().write(s[2].getter().apply(product), writing, s[2].passes());
        if (s.length > 3) s[3].part().write(s[3].getter().apply(product), writing, s[3].passes());
        if (s.length > 4) s[4].part().write(s[4].getter().apply(product), writing, s[4].passes());
        for (int i = 5; i < s.length; i++) {
            s[i].part().write(s[i].getter().apply(product), writing, s[i].passes());
        }
    }

    private void writeOnePass(@Nullable Object product, Writing writing, int pass) {
        for (Step field : fields) {
            if ((field.passes() & pass) != 0) {
                field.part().write(field.getter().apply(product), writing, pass);
            }
        }
    }

    @Override
    public boolean isSilent(@Nullable Object value, Writing writing) {
        for (Step field : fields) {
            if (!field.part().isSilent(field.getter().apply(takesNull ? value : writing.nonNull(value)), writing)) {
                return false;
            }
        }
        return true;
    }
}
