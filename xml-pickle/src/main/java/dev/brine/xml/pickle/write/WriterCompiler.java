package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Agenda;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Matching;
import dev.brine.xml.pickle.description.Order;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.description.Xsi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns descriptions into writers. The content of an element is compiled once, however often it is used. */
final class WriterCompiler {
    private final Map<List<Object>, ValueWriter> contents = new HashMap<>();
    private final Agenda agenda = new Agenda();

    /** The descriptions that lead to a knot, and so may nest to any depth. */
    private final Set<Description> recursive;

    /** The descriptions that lead to kept content. */
    private final Set<Description> keeping;

    /**
     * Where a field stands.
     *
     * @param whole what is read in one pass over the element: its content, or one variant of that
     * @param inTurn whether the element is recursive, so that a {@link Backlog} may list its content
     * @param inGroup whether the field is part of an item of several elements
     * @param ordered what the sequence claims that the field is part of, or null
     */
    private record Place(
            Description whole,
            Surroundings around,
            boolean inTurn,
            boolean inGroup,
            @Nullable Claims ordered) {
        Claims all() {
            return whole.claims().plus(around.others());
        }

        /** Returns the names that a wildcard cannot write. Within a sequence, an {@link OrderCheck} decides. */
        Claims taken() {
            return ordered == null ? all() : all().minus(ordered);
        }

        Surroundings of(Description field) {
            return around.ofPart(field, whole);
        }
    }

    WriterCompiler(Description root) {
        recursive = Descriptions.leadingTo(root, form -> form instanceof Form.Deferred);
        keeping = Descriptions.leadingTo(
                root,
                form -> form instanceof Form.Tree
                        || form instanceof Form.RestNodes
                        || form instanceof Form.RestAttributes);
    }

    /** Compiles all that stands in one element. */
    ValueWriter content(Description content, Matching matching) {
        ValueWriter writer = whole(content, Surroundings.alone(matching), recursive.contains(content));
        return NamesakeCheck.isNeeded(content.claims(), matching)
                ? new NamesakeCheck(content, matching.localNames(), writer)
                : writer;
    }

    private ValueWriter sharedContent(Form.WithContent element) {
        Description content = element.content().resolved();
        List<Object> key = List.of(content, element.matching());
        if (!contents.containsKey(key)) {
            ElementWriters.Link link = new ElementWriters.Link();
            contents.put(key, link);
            agenda.run(new Runnable() {
                @Override
                public void run() {
                    link.target = content(content, element.matching());
                    contents.put(key, link.target);
                }
            });
        }
        ValueWriter writer = Objects.requireNonNull(contents.get(key));
        Name name = element instanceof Form.Named named ? named.name() : null;
        return keeping.contains(element.content()) && (name == null || !name.isVerbatim())
                ? new SharedPrefixes(name, element.content(), keeping, writer)
                : writer;
    }

    private boolean isRecursive(Form.WithContent element) {
        return recursive.contains(element.content().resolved());
    }

    private ValueWriter whole(Description whole, Surroundings around, boolean inTurn) {
        Place place = new Place(whole, around, inTurn, false, null);
        ValueWriter writer = field(whole, place);
        Claims all = place.all();
        return all.hasText() && all.hasElements() && !leavesIndentingToVariants(whole)
                ? new ElementWriters.Unindented(writer, ValueWriter.START_TAG | writer.passes())
                : writer;
    }

    /** An attribute picks the variant before any text is looked at, so each can be indented on its own merits. */
    private static boolean leavesIndentingToVariants(Description whole) {
        Form form = whole.resolved().form();
        return form instanceof Form.Mapped mapped
                ? leavesIndentingToVariants(mapped.inner())
                : form instanceof Form.Tagged || form instanceof Form.Nillable;
    }

    private ValueWriter field(Description unresolved, Place place) {
        Description field = unresolved.resolved();
        Form form = field.form();
        if (field.isOrdered() && place.ordered() == null) {
            Place inside = new Place(place.whole(), place.around(), place.inTurn(), false, field.claims());
            return new OrderCheck(Order.of(field), field(field, inside));
        } else if (form instanceof Form.Attribute attribute) {
            return new TextWriters.AsAttribute(attribute.name(), attribute.format());
        } else if (form instanceof Form.RestAttributes) {
            return new RestWriters.Attributes(place.all());
        } else if (form instanceof Form.Constant constant) {
            return new ValueWriters.Constant(constant.value());
        } else if (form instanceof Form.Product product) {
            return product(product, place);
        } else if (form instanceof Form.Around) {
            return around(field, place);
        } else if (form instanceof Form.Tested && place.inGroup()) {
            return field(field.parts().get(0), place);
        } else if (form instanceof Form.Sum) {
            return sum(field, place);
        }
        ValueWriter nodes = nodes(form, place);
        return place.inTurn() ? new Backlog.InTurn(nodes, nodes.passes()) : nodes;
    }

    /** Returns the writer of a form that adds nodes to the open element. */
    private ValueWriter nodes(Form form, Place place) {
        if (form instanceof Form.Named named) {
            ValueWriter element = new ElementWriters.Named(named.name(), sharedContent(named), isRecursive(named));
            return named.content().resolved().form() instanceof Form.Text text && !text.cdata()
                    ? new TextWriters.AsElement(named.name(), text.format(), element)
                    : element;
        } else if (form instanceof Form.AnyNamed any) {
            return new ElementWriters.AnyNamed(place.taken(), sharedContent(any), isRecursive(any));
        } else if (form instanceof Form.Text text) {
            return new TextWriters.AsText(text.format(), text.cdata());
        }
        return form instanceof Form.RestNodes rest
                ? new RestWriters.Nodes(rest.all(), place.all())
                : new RestWriters.Tree(place.taken());
    }

    private ValueWriter around(Description field, Place place) {
        Description inner = field.parts().get(0);
        if (field.form() instanceof Form.Mapped mapped) {
            ValueWriter writer = field(inner, place);
            return new ValueWriters.Mapped(mapped.from(), writer, writer.passes());
        } else if (field.form() instanceof Form.Fallback fallback) {
            ValueWriter writer = field(inner, place);
            return new ValueWriters.Fallback(fallback, inner.claims().canBeEmpty(), writer, writer.passes());
        } else if (field.form() instanceof Form.Repeated repeated) {
            Place item = new Place(place.whole(), place.around(), place.inTurn(), true, place.ordered());
            return new ValueWriters.Repeated(repeated, field(inner, item));
        }
        ValueWriter writer = whole(inner, place.of(field).beside(Claims.ofAttribute(Xsi.NIL)), place.inTurn());
        return new ElementWriters.Nillable(writer, ValueWriter.START_TAG | writer.passes());
    }

    private ValueWriter sum(Description sum, Place place) {
        Form form = sum.form();
        boolean readApart = !(form instanceof Form.Choice || form instanceof Form.Mixed);
        Surroundings inner = place.of(sum).ofVariants(sum);
        List<Alternative> variants = sum.alternatives();
        List<ValueWriter> writers = new ArrayList<>();
        int passes = 0;
        for (Description variant : sum.parts()) {
            ValueWriter writer = readApart ? whole(variant, inner, place.inTurn()) : field(variant, place);
            writers.add(writer);
            passes |= writer.passes();
        }
        if (form instanceof Form.Tagged tagged) {
            return new ChoiceWriters.Tagged(tagged.attribute(), variants, writers, ValueWriter.START_TAG | passes);
        } else if (form instanceof Form.FirstOf) {
            return new FirstOfWriter(sum, place.of(sum), writers, passes);
        } else if (form instanceof Form.Mixed) {
            return new ChoiceWriters.Mixed(variants, writers, passes);
        }
        int forNothing = form instanceof Form.Choice ? Descriptions.variantForNothing(variants) : -1;
        return new ChoiceWriters.Choice(variants, writers, forNothing, passes);
    }

    private ValueWriter product(Form.Product product, Place place) {
        List<ProductWriter.Step> fields = new ArrayList<>();
        for (int i = 0; i < product.parts().size(); i++) {
            ValueWriter writer = field(product.parts().get(i), place);
            fields.add(ProductWriter.Step.of(product.getters().get(i).function(), writer));
        }
        return new ProductWriter(fields, product.marked());
    }
}
