package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a pickler hands down to the elements inside it. Applying it makes a new description, which passes the rules
 * again, so names that only clash once they have a namespace are refused too.
 */
public final class Inherited {
    private final @Nullable String namespace;
    private final String prefix;
    private final Matching matching;

    private Inherited(@Nullable String namespace, String prefix, Matching matching) {
        this.namespace = namespace;
        this.prefix = prefix;
        this.matching = matching;
    }

    public static Inherited namespace(String uri, String prefix) {
        return new Inherited(uri, prefix, Matching.USUAL);
    }

    public static Inherited matching(Matching matching) {
        return new Inherited(null, "", matching);
    }

    public Shape applyTo(Shape shape) {
        if (namespace == null && Matching.USUAL.includes(matching)) {
            return shape;
        }
        Shape heir = shape.heirs.get(this);
        if (heir == null) {
            Shape made = rewrite(shape);
            heir = Objects.requireNonNullElse(shape.heirs.putIfAbsent(this, made), made);
        }
        return heir;
    }

    private Shape rewrite(Shape shape) {
        Form form = shape.form();
        if (form instanceof Form.Named named) {
            return element(shape, named);
        } else if (form instanceof Form.Deferred deferred) {
            return knot(shape, deferred.knot());
        } else if (form instanceof Form.AnyNamed any) {
            return Shape.of(new Form.AnyNamed(any.matching().and(matching), applyTo(any.content())));
        } else if (form instanceof Form.Product product) {
            List<Shape> parts = new ArrayList<>();
            for (Shape part : product.parts()) {
                parts.add(applyTo(part));
            }
            return Shape.of(new Form.Product(parts, product.getters(), product.constructor(), product.takesNull()));
        } else if (form instanceof Form.Mapped mapped) {
            return Shape.of(new Form.Mapped(applyTo(mapped.inner()), mapped.to(), mapped.from()));
        } else if (form instanceof Form.Fallback fallback) {
            return Shape.of(new Form.Fallback(applyTo(fallback.inner()), fallback.absence(), fallback.absent()));
        } else if (form instanceof Form.Nillable nillable) {
            return Shape.of(new Form.Nillable(applyTo(nillable.inner())));
        } else if (form instanceof Form.Repeated repeated) {
            return Shape.of(new Form.Repeated(applyTo(repeated.item()), repeated.gathering()));
        } else if (form instanceof Form.Choice) {
            return Shape.of(new Form.Choice(alternatives(shape)));
        } else if (form instanceof Form.FirstOf) {
            return Shape.of(new Form.FirstOf(alternatives(shape)));
        } else if (form instanceof Form.Mixed) {
            return Shape.of(new Form.Mixed(alternatives(shape)));
        } else if (form instanceof Form.Tagged tagged) {
            return Shape.of(new Form.Tagged(tagged.attribute(), tagged.byName(), alternatives(shape)));
        }
        return shape;
    }

    private Shape element(Shape shape, Form.Named named) {
        if (!named.open() && namespace != null) {
            // Such an element has handed down its own namespace already.
            return matching(matching).applyTo(shape);
        }
        Name name = namespace == null ? named.name() : qualified(named.name());
        boolean open = named.open() && namespace == null;
        return Shape.of(new Form.Named(name, open, named.matching().and(matching), applyTo(named.content())));
    }

    /** Going back to the knot's origin keeps the copies finite, though a recursive shape inherits at every turn. */
    private Shape knot(Shape shape, Knot knot) {
        Knot.Descent descent = knot.descent();
        if (descent == null) {
            return knot.then(this::applyTo, new Knot.Descent(shape, this));
        }
        Inherited inner = descent.inherited();
        Inherited naming = inner.namespace == null ? this : inner;
        return new Inherited(naming.namespace, naming.prefix, matching.and(inner.matching)).applyTo(descent.origin());
    }

    private List<Alternative> alternatives(Shape sum) {
        List<Alternative> heirs = new ArrayList<>();
        for (Alternative alternative : sum.alternatives()) {
            Alternative heir = alternative.withShape(applyTo(alternative.shape()));
            if (namespace != null && heir.openTag() && heir.tag() instanceof Name tag) {
                heir = heir.withTag(qualified(tag), false);
            }
            heirs.add(heir);
        }
        return heirs;
    }

    private Name qualified(Name name) {
        return Name.of(Objects.requireNonNull(namespace), name.local(), prefix);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Inherited that
                && Objects.equals(namespace, that.namespace)
                && prefix.equals(that.prefix)
                && matching.includes(that.matching)
                && that.matching.includes(matching);
    }

    @Override
    public int hashCode() {
        return Objects.hash(namespace, prefix, matching.strict(), matching.localNames());
    }
}
