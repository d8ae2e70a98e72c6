package dev.brine.xml.pickle.write;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Order;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Refuses a value whose elements, read by position, would fall to other fields than those that write them. */
record OrderCheck(Order whole, ValueWriter inner) implements ValueWriter {
    private record Decision(Order order, int wanted) {}

    @Override
    public int passes() {
        return inner.passes();
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        if (isFirst(now)) {
            List<Decision> open = new ArrayList<>();
            walk(whole, value, open, writing);
            settle(open, null);
        }
        inner.write(value, writing, now);
    }

    /** {@code open} are the decisions that reading will take when it sees the next element. */
    private void walk(Order order, @Nullable Object value, List<Decision> open, Writing writing) {
        Description description = order.description();
        Form form = description.form();
        List<Order> parts = order.parts();
        if (description.claims().isElement()) {
            Preview element = (leaf, content) -> {
                settle(open, nameOf(leaf, content));
                return false;
            };
            element.run(description, value);
        } else if (form instanceof Form.Mapped mapped) {
            walk(parts.get(0), Values.convert(mapped.from(), value), open, writing);
        } else if (form instanceof Form.Product product) {
            Object fields = product.marked() ? value : Values.nonNull(value);
            for (int i = 0; i < parts.size(); i++) {
                walk(parts.get(i), product.getters().get(i).apply(fields), open, writing);
            }
        } else if (form instanceof Form.Fallback fallback) {
            boolean absent = Preview.isSilent(description, value, writing);
            open.add(new Decision(order, absent ? Order.NONE : Order.ENTER));
            if (!absent) {
                walk(parts.get(0), Values.present(fallback, value), open, writing);
            }
        } else if (form instanceof Form.Repeated repeated) {
            for (Object item : Values.items(repeated, value)) {
                open.add(new Decision(order, Order.ENTER));
                walk(parts.get(0), item, open, writing);
            }
            open.add(new Decision(order, Order.NONE));
        } else if (form instanceof Form.Choice choice) {
            int variant = Values.variant(choice.alternatives(), value);
            open.add(new Decision(order, variant));
            walk(parts.get(variant), value, open, writing);
        }
    }

    private static Name nameOf(Form element, @Nullable Object value) {
        if (element instanceof Form.Named named) {
            return named.name();
        }
        return element instanceof Form.Tree
                ? Values.as(Element.class, value).name()
                : Values.as(Name.class, Values.as(Map.Entry.class, value).getKey());
    }

    /** {@code written} is the next element, or null at the end. */
    private void settle(List<Decision> open, @Nullable Name written) {
        Name next = written == null
                ? Order.END
                : Objects.requireNonNullElse(whole.description().claims().claimedElement(written), Order.UNNAMED);
        for (Decision decision : open) {
            if (decision.order().decide(next) != decision.wanted()) {
                String field = decision.order().description().claims().describe();
                throw Unfit.because(
                        written == null
                                ? "an item or a variant for " + field + " writes nothing, so it would not read back"
                                : Wording.element(written) + " would read back into another place of its sequence,"
                                        + " beside " + field);
            }
        }
        open.clear();
    }
}
