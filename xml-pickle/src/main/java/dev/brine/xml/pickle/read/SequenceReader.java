package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Order;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Wording;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the children that fall to an {@link Order}, one after the other. */
final class SequenceReader implements ElementReader {
    private final Order whole;
    private final Share share;

    /** How each single element of the order is read. */
    private final Map<Order, Slots> slots = new LinkedHashMap<>();

    private record Slots(
            NameTable<ChildSlot> named, @Nullable ChildSlot wildcard) {
        @Nullable
        ChildSlot find(Name claimed) {
            ChildSlot slot = named.get(claimed);
            return slot != null ? slot : wildcard;
        }
    }

    SequenceReader(ReaderCompiler compiler, Description description, Share share) {
        this.whole = Order.of(description);
        this.share = share;
        addSlots(compiler, whole, null);
    }

    private void addSlots(ReaderCompiler compiler, Order order, @Nullable Form around) {
        Description element = order.description();
        Claims claims = element.claims();
        if (!claims.isElement()) {
            order.parts().forEach(part -> addSlots(compiler, part, element.form()));
            return;
        }
        boolean optional = around instanceof Form.Fallback;
        boolean strict = optional && ReaderCompiler.isStrict(element);
        Form.Gathering gathering = around instanceof Form.Repeated ? Form.Gathering.LIST : null;
        Function<@Nullable Name, ChildSlot> slot =
                name -> new ChildSlot(0, compiler.child(element, name), claims, gathering, optional, strict);
        Map<Name, ChildSlot> named = new HashMap<>();
        claims.elements().forEach(name -> named.put(name, slot.apply(name)));
        slots.put(order, new Slots(new NameTable<>(named), claims.hasOtherElements() ? slot.apply(null) : null));
    }

    @Override
    public @Nullable Object read(InputElement element, Reading reading) {
        Pass pass = new Pass(element, reading);
        Object value = pass.read(whole);
        InputElement extra = pass.child;
        if (extra != null) {
            throw Mismatch.at(extra, () -> Wording.element(extra.name()) + " is out of order, or one too many");
        }
        return value;
    }

    /** Which field takes a child is not known without reading, so each that could is asked. */
    @Override
    public void findRecursion(InputElement element, List<Reading.Task> found) {
        for (InputElement child : element.children(name -> share.takesElement(name, element))) {
            Name claimed = claimed(child, element);
            for (Slots each : slots.values()) {
                ChildSlot slot = each.find(claimed);
                if (slot != null) {
                    slot.child().reader().findRecursion(child, found);
                }
            }
        }
    }

    private Name claimed(InputElement child, InputElement parent) {
        return Objects.requireNonNullElse(share.claimedElement(child.name(), parent), Order.UNNAMED);
    }

    /** One pass over the children of an element. */
    private final class Pass {
        private final InputElement parent;
        private final Reading reading;
        private @Nullable InputElement child;
        private Name next = Order.END;

        Pass(InputElement parent, Reading reading) {
            this.parent = parent;
            this.reading = reading;
            moveTo(parent.firstChild());
        }

        private void moveTo(@Nullable InputElement start) {
            InputElement found = start;
            while (found != null && !share.takesElement(found.name(), parent)) {
                found = reading.after(found);
            }
            child = found;
            next = found == null ? Order.END : claimed(found, parent);
        }

        @Nullable
        Object read(Order order) {
            Form form = order.description().form();
            if (order.description().claims().isElement()) {
                @Nullable Object[] slot = new Object[1];
                fill(slot, order);
                return slot[0] == Mark.NULL ? null : slot[0];
            } else if (form instanceof Form.Constant constant) {
                return constant.value();
            } else if (form instanceof Form.Fallback fallback) {
                return readOptional(order, fallback);
            } else if (form instanceof Form.Repeated) {
                return readList(order);
            } else if (form instanceof Form.Choice) {
                int variant = order.decide(next);
                if (variant == Order.NONE) {
                    throw missing(order);
                }
                return read(order.parts().get(variant));
            }
            @Nullable Object[] values = new Object[order.parts().size()];
            for (int i = 0; i < values.length; i++) {
                values[i] = read(order.parts().get(i));
            }
            try {
                return form instanceof Form.Mapped mapped
                        ? mapped.to().apply(values[0])
                        : ((Form.Product) form).constructor().apply(values);
            } catch (Exception e) {
                throw Mismatch.ofUserCode(parent, InputElement.NO_ATTRIBUTE, e);
            }
        }

        private @Nullable Object readOptional(Order order, Form.Fallback form) {
            Object value = order.decide(next) == Order.NONE
                    ? Mark.VACANT
                    : read(order.parts().get(0));
            if (value == Mark.VACANT) {
                return form.absent();
            }
            return form.absence() == Form.Absence.OPTIONAL ? Optional.ofNullable(value) : value;
        }

        private Object readList(Order order) {
            Order item = order.parts().get(0);
            ItemList items = new ItemList();
            @Nullable Object[] slot = {items};
            while (order.decide(next) == Order.ENTER) {
                if (item.description().claims().isElement()) {
                    fill(slot, item);
                } else {
                    items.append(read(item));
                }
            }
            return items;
        }

        private void fill(@Nullable Object[] values, Order element) {
            InputElement found = child;
            ChildSlot slot = Objects.requireNonNull(slots.get(element)).find(next);
            if (found == null || slot == null) {
                throw missing(element);
            }
            slot.fill(values, found, reading);
            moveTo(reading.after(found));
        }

        private Mismatch missing(Order wanted) {
            InputElement found = child;
            return found == null
                    ? Complaints.missing(parent, wanted.first(), share.all())
                    : Mismatch.at(
                            found,
                            () -> "expected " + wanted.first().describe() + " next, found "
                                    + Wording.element(found.name()));
        }
    }
}
