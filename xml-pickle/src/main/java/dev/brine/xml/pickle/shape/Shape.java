package dev.brine.xml.pickle.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A node of a description: its form, and what has been worked out about it. Shapes are equal by identity. */
public final class Shape {
    private final Form form;
    private volatile @Nullable Claims claims;
    private volatile boolean checked;
    final Map<Inherited, Shape> heirs = new ConcurrentHashMap<>(0);

    private Shape(Form form) {
        this.form = form;
    }

    /**
     * Makes a shape, and checks it unless it depends on a knot that is not tied yet.
     *
     * @throws IllegalArgumentException if it could not round-trip
     */
    public static Shape of(Form form) {
        Shape shape = new Shape(form);
        boolean ready = !(form instanceof Form.Deferred);
        for (Shape part : shape.parts()) {
            ready &= part.claims != null;
        }
        if (ready) {
            shape.claims = Rules.claimsOf(form);
        }
        return shape;
    }

    public Form form() {
        return form;
    }

    /** Returns the shape that this one stands for: itself, unless it is deferred. */
    public Shape resolved() {
        claims();
        Shape shape = this;
        while (shape.form instanceof Form.Deferred deferred) {
            shape = deferred.knot().target();
        }
        return shape;
    }

    /** Returns what this shape takes from the element that it stands in, tying the knots that this depends on. */
    public Claims claims() {
        return claims(0);
    }

    private Claims claims(int knots) {
        Claims known = claims;
        if (known == null) {
            boolean deferred = form instanceof Form.Deferred;
            if (deferred) {
                Rules.checkKnotsInOneElement(knots);
            }
            for (Shape part : deferred ? List.of(((Form.Deferred) form).knot().target()) : parts()) {
                part.claims(deferred ? knots + 1 : knots);
            }
            known = Rules.claimsOf(form);
            claims = known;
        }
        return known;
    }

    /** Returns the shapes directly inside that describe the same element as this one. */
    public List<Shape> parts() {
        if (form instanceof Form.Product product) {
            return product.parts();
        } else if (form instanceof Form.Mapped mapped) {
            return List.of(mapped.inner());
        } else if (form instanceof Form.Fallback fallback) {
            return List.of(fallback.inner());
        } else if (form instanceof Form.Nillable nillable) {
            return List.of(nillable.inner());
        } else if (form instanceof Form.Repeated repeated) {
            return List.of(repeated.item());
        }
        List<Shape> shapes = new ArrayList<>();
        for (Alternative alternative : alternatives()) {
            shapes.add(alternative.shape());
        }
        return shapes;
    }

    /** Returns the variants of a sum, or none. */
    public List<Alternative> alternatives() {
        if (form instanceof Form.Choice choice) {
            return choice.alternatives();
        } else if (form instanceof Form.FirstOf firstOf) {
            return firstOf.alternatives();
        } else if (form instanceof Form.Tagged tagged) {
            return tagged.alternatives();
        }
        return form instanceof Form.Mixed mixed ? mixed.alternatives() : List.of();
    }

    /** Returns the content of an element, or null for any other form. */
    public @Nullable Shape content() {
        if (form instanceof Form.Named named) {
            return named.content();
        }
        return form instanceof Form.AnyNamed any ? any.content() : null;
    }

    boolean isChecked() {
        return checked;
    }

    void markChecked() {
        checked = true;
    }
}
