package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.jit.Specializer;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Form;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Shapes;
import dev.brine.xml.pickle.shape.Surroundings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns shapes into parts. The content of an element is compiled once, however often it is used. */
final class WriterCompiler {
    private final Map<List<Object>, Part> contents = new HashMap<>();
    private final Specializer specializer;

    WriterCompiler(Specializer specializer) {
        this.specializer = specializer;
    }

    /** What is read in one go from one element, as {@code whole}, and what else is read from it. */
    private record Place(Shape whole, Surroundings around) {
        Claims all() {
            return whole.claims().plus(around.others());
        }

        Surroundings of(Shape part) {
            return around.around(part, whole);
        }
    }

    /** Compiles the content of an element, or one variant of it. */
    Part scope(Shape shape, Surroundings around) {
        Place place = new Place(shape, around);
        Part part = part(shape, place);
        Claims all = place.all();
        return all.hasText() && all.hasElements() && !leavesIndentingToVariants(shape)
                ? new ElementParts.Unindented(part)
                : part;
    }

    /** An attribute picks the variant before any text is looked at, so each can be indented on its own merits. */
    private static boolean leavesIndentingToVariants(Shape shape) {
        Form form = shape.resolved().form();
        return form instanceof Form.Mapped mapped
                ? leavesIndentingToVariants(mapped.inner())
                : form instanceof Form.Tagged || form instanceof Form.Nillable;
    }

    private Part part(Shape shape, Place place) {
        Part part = plainPart(shape.resolved(), place);
        return part instanceof Part.Hot ? specializer.copy(Part.class, part) : part;
    }

    private Part plainPart(Shape shape, Place place) {
        Form form = shape.form();
        if (form instanceof Form.Named named) {
            return element(named);
        } else if (form instanceof Form.Attribute attribute) {
            return new TextParts.Attribute(attribute.name(), attribute.format());
        } else if (form instanceof Form.Text text) {
            return new TextParts.Text(text.format(), text.cdata());
        } else if (form instanceof Form.Product product) {
            return product(product, place);
        } else if (form instanceof Form.Mapped mapped) {
            Part inner = part(mapped.inner(), place);
            return new ValueParts.Mapped(mapped.from(), inner, inner.passes());
        } else if (form instanceof Form.Fallback fallback) {
            Part inner = part(fallback.inner(), place);
            return new ValueParts.Fallback(
                    inner, fallback.inner().claims(), fallback.absence(), fallback.absent(), inner.passes());
        } else if (form instanceof Form.Repeated repeated) {
            return new ValueParts.Repeated(part(repeated.item(), place), shape.claims());
        } else if (form instanceof Form.Constant constant) {
            return new ValueParts.Constant(constant.value());
        } else if (form instanceof Form.Nillable nillable) {
            Claims nil = shape.claims().minus(nillable.inner().claims());
            return new ElementParts.Nillable(
                    scope(nillable.inner(), place.of(shape).beside(nil)));
        }
        return shape.alternatives().isEmpty() ? wildcard(form, place) : sum(shape, place);
    }

    private Part wildcard(Form form, Place place) {
        if (form instanceof Form.AnyNamed any) {
            return new ElementParts.AnyNamed(place.all(), content(any.content(), any.matching()));
        } else if (form instanceof Form.RestNodes rest) {
            return new RestParts.Nodes(rest.all(), place.all());
        }
        return form instanceof Form.Tree
                ? new RestParts.Tree(place.all())
                : new RestParts.Attributes(place.all(), place.around().matching());
    }

    private Part sum(Shape shape, Place place) {
        Form form = shape.form();
        Surroundings inner = place.of(shape).within(shape);
        if (form instanceof Form.Tagged tagged) {
            inner = inner.beside(Claims.ofAttribute(tagged.attribute()));
        }
        boolean readApart = form instanceof Form.Tagged || form instanceof Form.FirstOf;
        List<Part> parts = new ArrayList<>();
        for (Shape variant : shape.parts()) {
            parts.add(readApart ? scope(variant, inner) : part(variant, place));
        }
        Variants variants = new Variants(shape.alternatives(), parts);
        if (form instanceof Form.Tagged tagged) {
            return new SumParts.Tagged(tagged.attribute(), variants, Part.START_TAG | variants.passes());
        } else if (form instanceof Form.FirstOf) {
            return new FirstOfPart(shape, place.of(shape), variants);
        }
        return form instanceof Form.Mixed
                ? new SumParts.Mixed(variants, variants.passes())
                : new SumParts.Choice(variants, Shapes.variantForNothing(shape.alternatives()), variants.passes());
    }

    private Part product(Form.Product product, Place place) {
        List<ProductPart.Step> fields = new ArrayList<>();
        for (int i = 0; i < product.parts().size(); i++) {
            Part part = part(product.parts().get(i), place);
            fields.add(new ProductPart.Step(product.getters().get(i).function(), part, part.passes()));
        }
        return ProductPart.of(fields, product.takesNull());
    }

    private Part element(Form.Named named) {
        Part content = content(named.content(), named.matching());
        if (content instanceof ElementParts.Link link) {
            return new ElementParts.Recursive(named.name(), link);
        }
        Part element = new ElementParts.Named(named.name(), content);
        return named.content().resolved().form() instanceof Form.Text text && !text.cdata()
                ? new TextParts.Leaf(named.name(), text.format(), element)
                : element;
    }

    private Part content(Shape content, Matching matching) {
        List<Object> key = List.of(content, matching.strict(), matching.localNames());
        Part part = contents.get(key);
        if (part == null) {
            ElementParts.Link link = new ElementParts.Link();
            contents.put(key, link);
            part = scope(content, Surroundings.alone(matching));
            link.target = part;
            contents.put(key, part);
        }
        return part;
    }
}
