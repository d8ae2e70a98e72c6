package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.shape.Alternative;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variants of a sum, and the parts that write them. */
record Variants(List<Alternative> alternatives, List<Part> parts) {
    int passes() {
        int all = 0;
        for (Part part : parts) {
            all |= part.passes();
        }
        return all;
    }

    /** Returns the first variant that takes the value. */
    int indexOf(@Nullable Object value, Writing writing) {
        for (int i = 0; i < alternatives.size(); i++) {
            try {
                if (alternatives.get(i).accepts().test(value)) {
                    return i;
                }
            } catch (Exception e) {
                throw writing.refuse(value == null && e instanceof NullPointerException ? Unfit.nullValue() : e, "");
            }
        }
        List<String> known = alternatives.stream().map(Variants::describe).toList();
        throw writing.refuse("expected " + Wording.oneOf(known) + ", found " + Unfit.show(value));
    }

    /** Returns the part of a variant if it has work in these passes. */
    @Nullable
    Part partFor(int index, int passes) {
        Part part = parts.get(index);
        return (passes & part.passes()) == 0 ? null : part;
    }

    boolean isSilent(int index, @Nullable Object value, Writing writing) {
        return alternatives.get(index).shape().claims().canBeEmpty()
                && parts.get(index).isSilent(value, writing);
    }

    static String describe(Alternative alternative) {
        return alternative.label().isEmpty()
                ? "a value for " + alternative.shape().claims().describe()
                : alternative.label();
    }
}
