package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands a namespace or a way of matching down to the elements in a description, by copying the parts that change.
 *
 * <p>An instance serves one call. It remembers its copies so that what is shared stays shared, and so that a recursive
 * description has a finite copy. The original keeps no reference to them.
 */
public final class Inheritance {
    private final Map<Heir, Description> copies = new ConcurrentHashMap<>();

    /** A description, with what it is to inherit. A null {@code namespace} changes no name. */
    record Heir(Description original, @Nullable String namespace, String prefix, Matching matching) {
        Heir inside(Description inner) {
            return new Heir(inner, namespace, prefix, matching);
        }

        Name qualified(Name name) {
            return namespace == null ? name : Name.of(namespace, name.local(), prefix);
        }

        // The generated equals and hashCode would add to the time that a program takes to start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Heir that
                    && original.equals(that.original)
                    && Objects.equals(namespace, that.namespace)
                    && prefix.equals(that.prefix)
                    && matching == that.matching;
        }

        @Override
        public int hashCode() {
            return Objects.hash(original, namespace, prefix, matching);
        }
    }

    private Inheritance() {}

    public static Description ofNamespace(Description description, String uri, String prefix) {
        return new Inheritance().copy(new Heir(description, uri, prefix, Matching.USUAL));
    }

    public static Description ofMatching(Description description, Matching matching) {
        return new Inheritance().copy(new Heir(description, null, "", matching));
    }

    private Description copy(Heir heir) {
        Description copy =
                heir.namespace() == null && heir.matching() == Matching.USUAL ? heir.original() : copies.get(heir);
        if (copy == null) {
            Description made = rewrite(heir);
            copy = Objects.requireNonNullElse(copies.putIfAbsent(heir, made), made);
        }
        return copy;
    }

    private Description rewrite(Heir heir) {
        Description original = heir.original();
        Form form = original.form();
        if (form instanceof Form.Deferred deferred) {
            return knot(heir, deferred.knot());
        } else if (form instanceof Form.Named named && !named.open() && heir.namespace() != null) {
            // Such an element has handed down its own namespace already.
            return copy(new Heir(original, null, "", heir.matching()));
        }
        List<Description> inside = new ArrayList<>();
        for (Description inner : original.inside()) {
            inside.add(copy(heir.inside(inner)));
        }
        return changesItself(heir) || !inside.equals(original.inside())
                ? Description.of(rebuilt(heir, inside))
                : original;
    }

    private static boolean changesItself(Heir heir) {
        Form form = heir.original().form();
        if (form instanceof Form.WithContent element && element.matching().and(heir.matching()) != element.matching()) {
            return true;
        }
        return heir.namespace() != null
                && (form instanceof Form.Named || (form instanceof Form.Tagged tagged && tagged.byName()));
    }

    private static Form rebuilt(Heir heir, List<Description> inside) {
        Form form = heir.original().form();
        Description first = inside.get(0);
        if (form instanceof Form.Named named) {
            boolean open = named.open() && heir.namespace() == null;
            return new Form.Named(
                    heir.qualified(named.name()), open, named.matching().and(heir.matching()), first);
        } else if (form instanceof Form.AnyNamed any) {
            return new Form.AnyNamed(any.matching().and(heir.matching()), first);
        } else if (form instanceof Form.Product product) {
            return new Form.Product(inside, product.getters(), product.constructor(), product.marked());
        } else if (form instanceof Form.Mapped mapped) {
            return new Form.Mapped(first, mapped.to(), mapped.from());
        } else if (form instanceof Form.Fallback fallback) {
            return new Form.Fallback(first, fallback.absence(), fallback.absent());
        } else if (form instanceof Form.Repeated repeated) {
            return new Form.Repeated(first, repeated.gathering());
        }
        return form instanceof Form.Sum sum ? rebuiltSum(heir, sum, inside) : new Form.Nillable(first);
    }

    private static Form rebuiltSum(Heir heir, Form.Sum sum, List<Description> inside) {
        List<Alternative> variants = new ArrayList<>();
        for (int i = 0; i < inside.size(); i++) {
            Alternative variant = sum.alternatives().get(i).withDescription(inside.get(i));
            if (heir.namespace() != null && variant.openTag() && variant.tag() instanceof Name tag) {
                variant = variant.withTag(heir.qualified(tag), false);
            }
            variants.add(variant);
        }
        if (sum instanceof Form.Tagged tagged) {
            return new Form.Tagged(tagged.attribute(), tagged.byName(), variants);
        } else if (sum instanceof Form.Tested tested) {
            return new Form.Tested(tested.test(), variants);
        } else if (sum instanceof Form.FirstOf) {
            return new Form.FirstOf(variants);
        }
        return sum instanceof Form.Mixed ? new Form.Mixed(variants) : new Form.Choice(variants);
    }

    /** A copy of a copy is made from the first knot, or a recursive description would be copied anew at every level. */
    private Description knot(Heir heir, Knot knot) {
        Heir earlier = knot.heir();
        if (earlier == null) {
            return knot.then(target -> copy(heir.inside(target)), heir);
        }
        Heir naming = earlier.namespace() == null ? heir : earlier;
        Heir both = new Heir(
                earlier.original(),
                naming.namespace(),
                naming.prefix(),
                heir.matching().and(earlier.matching()));
        return both.equals(earlier) ? heir.original() : copy(both);
    }
}
