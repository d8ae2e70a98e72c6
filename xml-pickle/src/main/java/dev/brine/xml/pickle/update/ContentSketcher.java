package dev.brine.xml.pickle.update;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.KeptAttributes;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.text.BooleanFormat;
import dev.brine.xml.pickle.text.IdentifierFormats;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.update.Sketch.Branch;
import dev.brine.xml.pickle.update.Sketch.Lane;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import dev.brine.xml.pickle.write.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the parts of one element's sketch. Its children are only started. */
final class ContentSketcher {
    /** The field that the content of a kept element counts as. */
    private static final Description ALL_NODES = Description.of(new Form.RestNodes(true));

    private final Sketcher sketcher;
    private final Tag element;
    private final FileVariants variants;

    /** The item of a collection that is being sketched, or null. All its elements and text go there. */
    private @Nullable List<Sketch> item;

    ContentSketcher(Sketcher sketcher, Tag element, FileVariants variants) {
        this.sketcher = sketcher;
        this.element = element;
        this.variants = variants;
    }

    void run() {
        if (element instanceof Sketch.Described described) {
            add(described.form().content(), described.content, null);
        } else {
            Element tree = ((Sketch.Kept) element).tree;
            addKeptAttributes(tree.attributes());
            addKeptNodes(ALL_NODES, tree.nodes(), true);
        }
    }

    /** {@code order} is that of a set or a map which the value was converted from. */
    private void add(Description unresolved, @Nullable Object value, Lane.@Nullable Order order) {
        Description description = unresolved.resolved();
        Form form = description.form();
        if (description.claims().isElement()) {
            if (item != null) {
                item.add(sketcher.start(description, value, FileVariants.NONE, false));
            } else {
                lane(description, Lane.Order.SINGLE).parts.add(sketcher.start(description, value, variants, true));
            }
        } else if (item == null && description.isOrdered()) {
            addItem(description, value, lane(description, Lane.Order.LIST).parts);
        } else if (form instanceof Form.Attribute attribute) {
            element.parts.add(
                    new Scalar(attribute.name(), description, attribute.format(), Values.nonNull(value), false));
        } else if (form instanceof Form.Text text) {
            claimText();
            (item != null ? item : element.parts)
                    .add(new Scalar(null, description, text.format(), Values.nonNull(value), text.cdata()));
        } else if (form instanceof Form.Product product) {
            Object whole = product.marked() ? value : Values.nonNull(value);
            for (int i = 0; i < product.parts().size(); i++) {
                add(product.parts().get(i), product.getters().get(i).apply(whole), null);
            }
        } else if (form instanceof Form.Around around) {
            addAround(description, around, value, order);
        } else if (form instanceof Form.Mixed) {
            addMixed(description, Values.as(List.class, value));
        } else if (form instanceof Form.Sum sum) {
            addSum(description, sum, value);
        } else if (form instanceof Form.RestNodes rest) {
            addKeptNodes(description, Values.as(List.class, value), rest.all());
        } else if (form instanceof Form.RestAttributes) {
            addKeptAttributes(Values.as(List.class, value));
        } else if (!Objects.deepEquals(((Form.Constant) form).value(), value)) {
            throw Unfit.because("expected a constant, found " + Unfit.show(value));
        }
    }

    private void addAround(
            Description description, Form.Around form, @Nullable Object value, Lane.@Nullable Order order) {
        if (form instanceof Form.Mapped mapped) {
            Lane.Order own =
                    value instanceof Set<?> ? Lane.Order.SET : value instanceof Map<?, ?> ? Lane.Order.MAP : order;
            add(form.inner(), Values.convert(mapped.from(), value), own);
        } else if (form instanceof Form.Repeated repeated) {
            addRepeated(description, repeated, value, order);
        } else if (form instanceof Form.Fallback fallback) {
            addFallback(fallback, value, order);
        } else if (value == null) {
            element.parts.add(new Scalar(Xsi.NIL, description, Scalars.erased(BooleanFormat.INSTANCE), true, false));
        } else {
            branch(form.inner(), Branch.PRESENT);
            add(form.inner(), value, order);
        }
    }

    private void addFallback(Form.Fallback fallback, @Nullable Object value, Lane.@Nullable Order order) {
        Description inner = fallback.inner().resolved();
        if (!Values.isAbsent(fallback, value)) {
            if (!inner.claims().isElement() && !(inner.form() instanceof Form.Attribute)) {
                branch(inner, Branch.PRESENT);
            }
            add(inner, Values.present(fallback, value), order);
        } else if (inner.claims().hasText()) {
            claimText();
        } else if (item == null && inner.claims().isElement() && fallback.absence() == Form.Absence.OMITTED_DEFAULT) {
            lane(inner, Lane.Order.SINGLE).omitted = fallback;
        }
    }

    private void addRepeated(
            Description field, Form.Repeated form, @Nullable Object value, Lane.@Nullable Order order) {
        if (item != null) {
            Values.items(form, value).forEach(each -> add(form.inner(), each, null));
            return;
        }
        Lane lane = lane(
                field,
                switch (form.gathering()) {
                    case SET -> Lane.Order.SET;
                    case MAP -> Lane.Order.MAP;
                    case LIST, LIST_UNTIL_FAILURE -> order == null ? Lane.Order.LIST : order;
                });
        boolean isGroup = !form.inner().claims().isElement();
        for (Object each : Values.items(form, value)) {
            List<Sketch> into = isGroup ? new ArrayList<>() : lane.parts;
            addItem(form.inner(), each, into);
            if (isGroup) {
                lane.parts.add(new Sketch.Group(into));
            }
        }
    }

    private void addMixed(Description mixed, List<?> items) {
        Lane lane = lane(mixed, Lane.Order.LIST);
        element.claimsText = true;
        element.keepsSpace |=
                mixed.parts().stream().anyMatch(part -> !part.claims().isElement());
        List<Alternative> alternatives = mixed.alternatives();
        for (Object each : items) {
            addItem(alternatives.get(Values.variant(alternatives, each)).description(), each, lane.parts);
        }
    }

    private void addItem(Description description, @Nullable Object value, List<Sketch> into) {
        item = into;
        try {
            add(description, value, null);
        } finally {
            item = null;
        }
    }

    private void addSum(Description sum, Form.Sum form, @Nullable Object value) {
        if (item != null && form instanceof Form.Tested) {
            add(sum.parts().get(0), value, null);
            return;
        }
        if (sum.claims().hasText() && !(form instanceof Form.Tagged)) {
            // The text decides which variant is read, though a choice by name sees through indentation.
            element.claimsText |= form instanceof Form.Choice;
            element.keepsSpace |= !(form instanceof Form.Choice);
        }
        int written = Values.variant(form.alternatives(), value);
        int found = variants.inPlaceOf(written, sum, true);
        if (found == written || !tryVariant(sum, found, value)) {
            addVariant(sum, written, value);
        }
    }

    /** The document's variant does not serve if it cannot take the value, or would leave no trace of it. */
    private boolean tryVariant(Description sum, int variant, @Nullable Object value) {
        int size = element.parts.size();
        boolean serves;
        try {
            addVariant(sum, variant, value);
            serves =
                    element.parts.stream().skip(size).anyMatch(part -> part instanceof Scalar || !part.parts.isEmpty());
        } catch (RuntimeException doesNotFit) {
            serves = false;
        }
        if (!serves) {
            element.parts.subList(size, element.parts.size()).clear();
        }
        return serves;
    }

    private void addVariant(Description sum, int index, @Nullable Object value) {
        Alternative variant = sum.alternatives().get(index);
        Object tag = variant.tag();
        if (tag != null && sum.form() instanceof Form.Tagged tagged) {
            element.parts.add(new Scalar(
                    tagged.attribute(),
                    sum,
                    tagged.byName() ? Scalars.erased(IdentifierFormats.QNAME) : Scalars.STRING,
                    tag,
                    false));
        }
        branch(variant.description(), index);
        add(variant.description(), value, null);
    }

    private void addKeptAttributes(List<?> attributes) {
        if (attributes instanceof KeptAttributes kept) {
            element.namespaces = kept.namespaces();
        }
        for (Object each : attributes) {
            Attribute attribute = Values.as(Attribute.class, each);
            element.parts.add(Scalars.kept(attribute.name(), attribute.value(), false));
        }
    }

    /** Texts side by side are one, as they are for a reader. */
    private void addKeptNodes(Description field, List<?> nodes, boolean all) {
        Lane lane = lane(field, Lane.Order.LIST);
        element.keepsSpace |= all;
        List<Text> run = new ArrayList<>();
        for (Object each : nodes) {
            Node node = Values.as(Node.class, each);
            if (node instanceof Text text) {
                run.add(text);
            } else {
                endRun(run, lane);
                lane.parts.add(node instanceof Element tree ? new Sketch.Kept(tree) : new Sketch.Aside(node));
            }
        }
        endRun(run, lane);
    }

    private void endRun(List<Text> run, Lane lane) {
        StringBuilder joined = new StringBuilder();
        run.forEach(text -> joined.append(text.value()));
        if (!joined.isEmpty()) {
            lane.parts.add(Scalars.kept(null, joined.toString(), run.get(0).isCdata()));
            element.keepsSpace = true;
        }
        run.clear();
    }

    private Lane lane(Description field, Lane.Order order) {
        Lane lane = new Lane(field, order);
        element.parts.add(lane);
        return lane;
    }

    private void branch(Description taken, int variant) {
        if (item == null) {
            element.parts.add(new Branch(taken.resolved(), variant));
        }
    }

    private void claimText() {
        element.claimsText = true;
        element.keepsSpace = true;
    }
}
