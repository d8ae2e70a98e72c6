package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.shape.Conversion;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the fields of a product: first all that goes into the start tag, then the content, each in order. */
final class ProductPart implements Part {
    /** One field in one or both passes. */
    record Step(Conversion getter, Part part, int passes) {}

    private final List<Step> fields;
    private final int passes;

    /** The steps to take, for each value of {@code passes}. */
    private final Step[][] plans;

    /** Each of {@code fields} has all the passes of its part. */
    ProductPart(List<Step> fields) {
        this.fields = fields;
        int all = fields.isEmpty() ? CONTENT : 0;
        for (Step field : fields) {
            all |= field.passes();
        }
        passes = all;
        List<Step> startTag = only(START_TAG);
        List<Step> content = only(CONTENT);
        plans = new Step[][] {{}, array(startTag), array(content), array(joined(startTag, content))};
    }

    @Override
    public int passes() {
        return passes;
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        Object product = writing.nonNull(value);
        for (Step step : plans[now]) {
            step.part().write(writing.convert(step.getter(), product), writing, step.passes());
        }
    }

    @Override
    public boolean isSilent(@Nullable Object value, Writing writing) {
        for (Step field : fields) {
            if (!field.part().isSilent(writing.convert(field.getter(), writing.nonNull(value)), writing)) {
                return false;
            }
        }
        return true;
    }

    private List<Step> only(int pass) {
        List<Step> steps = new ArrayList<>();
        for (Step field : fields) {
            if ((field.passes() & pass) != 0) {
                steps.add(new Step(field.getter(), field.part(), pass));
            }
        }
        return steps;
    }

    /** A field that ends the start tag and begins the content does both in one step. */
    @SuppressWarnings("ReferenceEquality") // two fields never share a getter's wrapper
    private static List<Step> joined(List<Step> startTag, List<Step> content) {
        List<Step> steps = new ArrayList<>(startTag);
        int last = steps.size() - 1;
        steps.addAll(content);
        if (last >= 0
                && !content.isEmpty()
                && steps.get(last).getter() == content.get(0).getter()) {
            Step both = steps.remove(last);
            steps.set(last, new Step(both.getter(), both.part(), BOTH));
        }
        return steps;
    }

    private static Step[] array(List<Step> steps) {
        return steps.toArray(new Step[0]);
    }
}
