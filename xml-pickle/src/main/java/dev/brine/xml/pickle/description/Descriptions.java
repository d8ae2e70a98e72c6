package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Ways to make and to look at descriptions that take more than one form. */
public final class Descriptions {
    private Descriptions() {}

    /** Tells whether a name is to inherit its namespace. Empty braces say that it has none, wherever it stands. */
    public static boolean isOpen(String notation) {
        return !notation.startsWith("{") && isOpen(Name.of(notation));
    }

    public static boolean isOpen(Name name) {
        return name.namespace().isEmpty();
    }

    /** Unless the name is {@code open}, its namespace is handed down to the content. */
    public static Description element(Name name, boolean open, Description content) {
        Description inner = open ? content : Inheritance.ofNamespace(content, name.namespace(), name.prefix());
        return Description.of(new Form.Named(name, open, Matching.USUAL, inner));
    }

    public static Description mapped(Description description, Conversion to, Conversion from) {
        return withinElement(description, inner -> Description.of(new Form.Mapped(inner, to, from)));
    }

    public static Description nillable(Description description) {
        return withinElement(description, inner -> Description.of(new Form.Nillable(inner)));
    }

    /** Changes the content of a named element, so that it stays an element, and anything else as a whole. */
    private static Description withinElement(Description description, UnaryOperator<Description> change) {
        if (description.form() instanceof Form.Deferred deferred) {
            return deferred.knot().then(target -> withinElement(target, change), null);
        }
        if (description.form() instanceof Form.Named named) {
            Description content = change.apply(named.content());
            return Description.of(
                    new Form.Named(named.name(), named.open(), named.matching(), content, named.naming()));
        }
        return change.apply(description);
    }

    /** Gives other names to the one element or attribute that a description claims. */
    public static Description aliased(Description description, List<String> aliases) {
        if (description.knowsClaims()) {
            Claims claims = description.claims();
            int names = claims.elements().size() + claims.attributes().size();
            if (names - (claims.has(Claims.Trait.NILLABLE) ? 1 : 0) != 1) {
                throw new IllegalArgumentException("only one element or attribute of one name can have aliases, but"
                        + " this pickler is for " + claims.describe());
            }
        }
        return withAliasesInside(description, aliases);
    }

    private static Description withAliasesInside(Description description, List<String> aliases) {
        Form form = description.form();
        if (form instanceof Form.Deferred deferred) {
            return deferred.knot().then(target -> aliased(target, aliases), null);
        } else if (form instanceof Form.Named named) {
            Naming naming = Naming.ofElement(named.naming(), named.name(), named.open());
            return Description.of(Form.Named.of(naming.withAliases(aliases), named.matching(), named.content()));
        } else if (form instanceof Form.Attribute attribute) {
            Naming naming = Naming.ofAttribute(attribute.naming(), attribute.name());
            return Description.of(
                    new Form.Attribute(attribute.name(), attribute.format(), naming.withAliases(aliases)));
        } else if (form instanceof Form.Tagged tagged) {
            Naming naming = Naming.ofAttribute(tagged.naming(), tagged.attribute());
            return Description.of(new Form.Tagged(
                    tagged.attribute(), tagged.byName(), tagged.alternatives(), naming.withAliases(aliases)));
        }
        List<Description> parts = new ArrayList<>();
        for (Description part : description.parts()) {
            parts.add(withAliasesInside(part, aliases));
        }
        return parts.isEmpty() ? description : Description.of(withParts(form, parts));
    }

    /** Returns a form that has {@linkplain Description#parts() parts}, with others in their place. */
    static Form withParts(Form form, List<Description> parts) {
        Description first = parts.get(0);
        if (form instanceof Form.Product product) {
            return new Form.Product(
                    parts, product.getters(), product.constructor(), product.marked(), product.ordered());
        } else if (form instanceof Form.Mapped mapped) {
            return new Form.Mapped(first, mapped.to(), mapped.from());
        } else if (form instanceof Form.Fallback fallback) {
            return new Form.Fallback(first, fallback.absence(), fallback.absent());
        } else if (form instanceof Form.Repeated repeated) {
            return new Form.Repeated(first, repeated.gathering());
        }
        return form instanceof Form.Sum sum ? withVariants(sum, parts) : new Form.Nillable(first);
    }

    private static Form withVariants(Form.Sum sum, List<Description> parts) {
        List<Alternative> variants = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            variants.add(sum.alternatives().get(i).withDescription(parts.get(i)));
        }
        if (sum instanceof Form.Tagged tagged) {
            return new Form.Tagged(tagged.attribute(), tagged.byName(), variants, tagged.naming());
        } else if (sum instanceof Form.Tested tested) {
            return new Form.Tested(tested.test(), variants);
        } else if (sum instanceof Form.FirstOf) {
            return new Form.FirstOf(variants);
        }
        return sum instanceof Form.Mixed ? new Form.Mixed(variants) : new Form.Choice(variants);
    }

    /** Returns {@code marker}, which has only one value, and then {@code description}, whose value is the result's. */
    public static Description marked(Description marker, Object markerValue, Description description) {
        List<Conversion> getters = List.of(new Conversion(value -> markerValue), new Conversion(value -> value));
        Function<@Nullable Object[], @Nullable Object> second = values -> values[1];
        return Description.of(new Form.Product(List.of(marker, description), getters, second, true, false));
    }

    /** Returns a product whose elements are read in order. Its other parts have none, and so stand outside. */
    public static Description sequence(Form.Product all) {
        List<Description> outer = new ArrayList<>();
        List<Conversion> outerGetters = new ArrayList<>();
        List<Description> inner = new ArrayList<>();
        List<Conversion> innerGetters = new ArrayList<>();
        boolean[] isInner = new boolean[all.parts().size()];
        for (int i = 0; i < isInner.length; i++) {
            Description part = all.parts().get(i);
            isInner[i] = !part.knowsClaims() || part.claims().hasElements() || part.claims().isOrderable;
            (isInner[i] ? inner : outer).add(part);
            (isInner[i] ? innerGetters : outerGetters).add(all.getters().get(i));
        }
        if (outer.isEmpty() || inner.size() <= 1) {
            return Description.of(
                    new Form.Product(all.parts(), all.getters(), all.constructor(), false, outer.isEmpty()));
        }
        outer.add(Description.of(new Form.Product(inner, innerGetters, values -> values, false, true)));
        outerGetters.add(new Conversion(value -> value));
        return Description.of(new Form.Product(
                outer, outerGetters, values -> all.constructor().apply(merged(values, isInner)), false, false));
    }

    /** The last of the outer values holds the inner ones. */
    private static @Nullable Object[] merged(@Nullable Object[] outer, boolean[] isInner) {
        @Nullable Object[] inner = (@Nullable Object[]) Objects.requireNonNull(outer[outer.length - 1]);
        @Nullable Object[] all = new Object[isInner.length];
        int taken = 0;
        for (int i = 0; i < all.length; i++) {
            all[i] = isInner[i] ? inner[taken++] : outer[i - taken];
        }
        return all;
    }

    /** Returns the form that is left when conversions and markers are looked through. */
    public static Form core(Description description) {
        Form form = description.resolved().form();
        if (form instanceof Form.Product product && product.marked()) {
            return product.parts().get(0).claims().hasContent()
                    ? form
                    : core(product.parts().get(1));
        }
        return form instanceof Form.Mapped mapped ? core(mapped.inner()) : form;
    }

    /** Returns the fields of an item in the order in which they are written, looking through conversions and nesting. */
    public static List<Description> fields(Description item) {
        Description resolved = item.resolved();
        Form form = resolved.form();
        if (form instanceof Form.Tested) {
            return fields(resolved.parts().get(0));
        }
        if (resolved.claims().isElement() || !(form instanceof Form.Product || form instanceof Form.Mapped)) {
            return List.of(resolved);
        }
        List<Description> fields = new ArrayList<>();
        for (Description part : resolved.parts()) {
            fields.addAll(fields(part));
        }
        return fields;
    }

    /** Returns the variant of a choice that reading takes when none of them is present, or -1. */
    public static int variantForNothing(List<Alternative> alternatives) {
        int withText = -1;
        for (int i = 0; i < alternatives.size(); i++) {
            Claims claims = alternatives.get(i).description().claims();
            if (claims.canBeEmpty() && !claims.hasText()) {
                return i;
            }
            // Whether a codec takes the empty text is not known for sure, so such a variant comes last.
            withText = withText < 0 && claims.canBeEmpty() ? i : withText;
        }
        return withText;
    }

    /** Returns the descriptions within {@code root} that have a wanted form, or hold one at any depth. */
    public static Set<Description> leadingTo(Description root, Predicate<Form> wanted) {
        Map<Description, List<Description>> holders = new HashMap<>(Map.of(root, new ArrayList<>()));
        Deque<Description> waiting = new ArrayDeque<>(List.of(root));
        Deque<Description> found = new ArrayDeque<>();
        while (!waiting.isEmpty()) {
            Description next = waiting.remove();
            if (wanted.test(next.form())) {
                found.add(next);
            }
            for (Description inner : next.inside()) {
                List<Description> known = holders.get(inner);
                if (known == null) {
                    known = new ArrayList<>();
                    holders.put(inner, known);
                    waiting.add(inner);
                }
                known.add(next);
            }
        }
        Set<Description> leading = new HashSet<>();
        while (!found.isEmpty()) {
            Description next = found.remove();
            if (leading.add(next)) {
                found.addAll(holders.getOrDefault(next, List.of()));
            }
        }
        return leading;
    }
}
