package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The ways of making a shape that do more than wrap a form. */
public final class Shapes {
    private Shapes() {}

    /** Unless the name is {@code open}, its namespace is handed down. */
    public static Shape element(Name name, boolean open, Shape content) {
        Shape inner = open
                ? content
                : Inherited.namespace(name.namespace(), name.prefix()).applyTo(content);
        return Shape.of(new Form.Named(name, open, Matching.USUAL, inner));
    }

    /** A mapped element stays an element, so that what follows treats it as one. */
    public static Shape mapped(Shape shape, Conversion to, Conversion from) {
        if (shape.form() instanceof Form.Deferred deferred) {
            return deferred.knot().then(target -> mapped(target, to, from), null);
        }
        if (shape.form() instanceof Form.Named named) {
            return withContent(named, Shape.of(new Form.Mapped(named.content(), to, from)));
        }
        return Shape.of(new Form.Mapped(shape, to, from));
    }

    /** Returns a shape with the value of {@code shape}, which first writes {@code marker} with the one value it has. */
    public static Shape marked(Shape marker, Object markerValue, Shape shape) {
        List<Conversion> getters = List.of(new Conversion(value -> markerValue), new Conversion(value -> value));
        Function<@Nullable Object[], @Nullable Object> second = values -> values[1];
        return Shape.of(new Form.Product(List.of(marker, shape), getters, second, true));
    }

    public static Shape nillable(Shape shape) {
        if (shape.form() instanceof Form.Deferred deferred) {
            return deferred.knot().then(Shapes::nillable, null);
        }
        if (shape.form() instanceof Form.Named named) {
            return withContent(named, Shape.of(new Form.Nillable(named.content())));
        }
        return Shape.of(new Form.Nillable(shape));
    }

    /** Returns the fields of a product in the order in which they are written, looking through maps and nesting. */
    public static List<Shape> fields(Shape shape) {
        Shape resolved = shape.resolved();
        if (resolved.claims().isElement()
                || !(resolved.form() instanceof Form.Product || resolved.form() instanceof Form.Mapped)) {
            return List.of(resolved);
        }
        List<Shape> fields = new ArrayList<>();
        for (Shape part : resolved.parts()) {
            fields.addAll(fields(part));
        }
        return fields;
    }

    /** Returns the variant of a choice that reading takes when none of them is present, or -1. */
    public static int variantForNothing(List<Alternative> alternatives) {
        int withText = -1;
        for (int i = 0; i < alternatives.size(); i++) {
            Claims claims = alternatives.get(i).shape().claims();
            if (claims.canBeEmpty() && !claims.hasText()) {
                return i;
            }
            // Whether a codec takes the empty text is not known for sure, so such a variant comes last.
            withText = withText < 0 && claims.canBeEmpty() ? i : withText;
        }
        return withText;
    }

    private static Shape withContent(Form.Named named, Shape content) {
        return Shape.of(new Form.Named(named.name(), named.open(), named.matching(), content));
    }
}
