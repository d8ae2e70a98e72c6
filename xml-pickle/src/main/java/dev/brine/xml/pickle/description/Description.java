package dev.brine.xml.pickle.description;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node of a pickler's description: its form, and what has been worked out about it. Equality is identity. */
public final class Description {
    /** Real descriptions have a few knots in one element. One that leads back to itself is met without end. */
    private static final int MOST_KNOTS_IN_ONE_ELEMENT = 100;

    /** How far the checks have got. Threads that race only repeat a check. */
    public enum Checked {
        NOT_YET,
        WAITING_FOR_KNOT,
        ITSELF,
        WITH_ALL_INSIDE
    }

    private final Form form;
    private volatile @Nullable Claims claims;
    private volatile Checked checked = Checked.NOT_YET;

    private Description(Form form) {
        this.form = form;
    }

    public static Description of(Form form) {
        Description description = new Description(form);
        boolean ready = !(form instanceof Form.Deferred);
        for (Description part : description.parts()) {
            ready &= part.knowsClaims();
        }
        if (ready) {
            description.claims = Claiming.of(description);
        }
        return description;
    }

    public Form form() {
        return form;
    }

    /** Returns the description that this one stands for: itself, unless it is deferred. */
    public Description resolved() {
        claims();
        Description description = this;
        while (description.form instanceof Form.Deferred deferred) {
            description = deferred.knot().target();
        }
        return description;
    }

    /** Tells whether {@link #claims()} can answer without tying a knot. */
    public boolean knowsClaims() {
        return claims != null;
    }

    /** Returns what this takes from the element that it stands in, and ties the knots that the answer depends on. */
    public Claims claims() {
        return claims(0);
    }

    private Claims claims(int knots) {
        Claims known = claims;
        if (known == null) {
            if (knots > MOST_KNOTS_IN_ONE_ELEMENT) {
                throw new IllegalArgumentException(
                        "a recursive pickler and its reference to itself have no element between them");
            }
            if (form instanceof Form.Deferred deferred) {
                known = deferred.knot().target().claims(knots + 1);
            } else {
                for (Description part : parts()) {
                    part.claims(knots);
                }
                known = Claiming.of(this);
            }
            claims = known;
        }
        return known;
    }

    /** Returns the descriptions directly inside that are about the same element as this one. */
    public List<Description> parts() {
        if (form instanceof Form.Product product) {
            return product.parts();
        } else if (form instanceof Form.Around around) {
            return List.of(around.inner());
        }
        List<Description> parts = new ArrayList<>();
        for (Alternative alternative : alternatives()) {
            parts.add(alternative.description());
        }
        return parts;
    }

    /** Returns the variants of a sum, or none. */
    public List<Alternative> alternatives() {
        return form instanceof Form.Sum sum ? sum.alternatives() : List.of();
    }

    /** Returns all descriptions directly inside: the parts, an element's content, or the target of a knot, which it ties. */
    public List<Description> inside() {
        if (form instanceof Form.Deferred deferred) {
            return List.of(deferred.knot().target());
        }
        return form instanceof Form.WithContent element ? List.of(element.content()) : parts();
    }

    /** Tells whether this is read as an {@link Order}: it is a sequence, or a choice or a list with one in it. */
    public boolean isOrdered() {
        Claims known = claims();
        return known.has(Claims.Trait.ORDERED)
                && known.isOrderable
                && (form instanceof Form.Product product
                        ? product.ordered()
                        : form instanceof Form.Choice || form instanceof Form.Repeated);
    }

    public Checked checked() {
        return checked;
    }

    public void mark(Checked progress) {
        checked = progress;
    }
}
