package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks at what a value would write into the open element, without writing it and without entering its children. */
interface Preview {
    /**
     * Sees something that would be written: an element, an attribute, text, kept content, a tag or {@code xsi:nil}.
     *
     * @return false to stop looking
     */
    boolean see(Form form, @Nullable Object value);

    /** Tells whether a part of the description is of interest. */
    default boolean enters(Description part) {
        return true;
    }

    /** Returns false if {@link #see} did. */
    default boolean run(Description description, @Nullable Object value) {
        Description resolved = description.resolved();
        Form form = resolved.form();
        if (!enters(resolved) || form instanceof Form.Constant) {
            return true;
        } else if (form instanceof Form.Mapped mapped) {
            return run(mapped.inner(), Values.convert(mapped.from(), value));
        } else if (form instanceof Form.Fallback fallback) {
            return Values.isAbsent(fallback, value) || run(fallback.inner(), Values.present(fallback, value));
        } else if (form instanceof Form.Nillable nillable && value != null) {
            return run(nillable.inner(), value);
        } else if (form instanceof Form.Product product) {
            return runFields(product, product.marked() ? value : Values.nonNull(value));
        } else if (form instanceof Form.Repeated repeated) {
            return Values.items(repeated, value).stream().allMatch(item -> run(repeated.inner(), item));
        } else if (form instanceof Form.Mixed mixed) {
            List<?> items = Values.as(List.class, value);
            return items.stream().allMatch(item -> runVariant(mixed, item));
        }
        return form instanceof Form.Sum sum ? runVariant(sum, value) : see(form, value);
    }

    private boolean runFields(Form.Product product, @Nullable Object value) {
        for (int i = 0; i < product.parts().size(); i++) {
            Description field = product.parts().get(i);
            if (enters(field) && !run(field, product.getters().get(i).apply(value))) {
                return false;
            }
        }
        return true;
    }

    private boolean runVariant(Form.Sum sum, @Nullable Object value) {
        Alternative variant = sum.alternatives().get(Values.variant(sum.alternatives(), value));
        return (variant.tag() == null || see(sum, value)) && run(variant.description(), value);
    }

    /** Returns the nodes or attributes that a value keeps. A form that is not for kept content has none. */
    static List<?> kept(Form form, @Nullable Object value) {
        if (form instanceof Form.RestNodes || form instanceof Form.RestAttributes) {
            return Values.as(List.class, value);
        }
        return form instanceof Form.Tree ? Collections.singletonList(value) : List.of();
    }

    /** Tells whether writing a value would leave no trace. */
    static boolean isSilent(Description description, @Nullable Object whole, Writing writing) {
        Preview silence = (form, value) -> {
            if (form instanceof Form.Text text) {
                return text.format().mayBeEmpty()
                        && TextWriters.print(text.format(), value, writing, null)
                                .isEmpty();
            }
            boolean isList = form instanceof Form.RestAttributes || form instanceof Form.RestNodes;
            return isList && Values.as(List.class, value).isEmpty();
        };
        return description.claims().canBeEmpty() && silence.run(description, whole);
    }
}
