package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands a namespace, its versions or a way of matching down to the names in a description, by copying the parts that change.
 *
 * <p>An instance serves one call. It remembers its copies so that what is shared stays shared, and so that a recursive
 * description has a finite copy. The original keeps no reference to them.
 */
public final class Inheritance {
    private final Map<Heir, Description> copies = new ConcurrentHashMap<>();

    /** A description, with what it is to inherit. A null {@code namespace} or {@code versions} changes no name. */
    record Heir(
            Description original,
            @Nullable String namespace,
            String prefix,
            Matching matching,
            @Nullable Versions versions) {
        Heir inside(Description inner) {
            return new Heir(inner, namespace, prefix, matching, versions);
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
                    && matching == that.matching
                    && Objects.equals(versions, that.versions);
        }

        @Override
        public int hashCode() {
            return Objects.hash(original, namespace, prefix, matching);
        }
    }

    private Inheritance() {}

    public static Description ofNamespace(Description description, String uri, String prefix) {
        return new Inheritance().copy(new Heir(description, uri, prefix, Matching.USUAL, null));
    }

    public static Description ofMatching(Description description, Matching matching) {
        return new Inheritance().copy(new Heir(description, null, "", matching, null));
    }

    public static Description ofVersions(Description description, Versions versions) {
        return new Inheritance().copy(new Heir(description, null, "", Matching.USUAL, versions));
    }

    private Description copy(Heir heir) {
        boolean inheritsNothing =
                heir.namespace() == null && heir.matching() == Matching.USUAL && heir.versions() == null;
        Description copy = inheritsNothing ? heir.original() : copies.get(heir);
        if (copy == null) {
            Description made = rewrite(heir);
            copy = Objects.requireNonNullElse(copies.putIfAbsent(heir, made), made);
        }
        return copy;
    }

    private Description rewrite(Heir heir) {
        Form form = heir.original().form();
        Versions versions = heir.versions();
        if (form instanceof Form.Deferred deferred) {
            return knot(heir, deferred.knot());
        } else if (form instanceof Form.Named named && !named.open() && heir.namespace() != null) {
            return inOwnNamespace(heir);
        } else if (versions != null && KeptNames.occurIn(form)) {
            return KeptNames.around(withCopiesInside(heir), versions);
        } else if (versions != null
                && form instanceof Form.Mapped mapped
                && mapped.to().function() instanceof KeptNames kept) {
            return KeptNames.around(
                    withCopiesInside(heir.inside(mapped.inner())),
                    kept.versions().and(versions));
        }
        return withCopiesInside(heir);
    }

    /** Such an element has handed down its own namespace already. Only an alias of it may still lack one. */
    private Description inOwnNamespace(Heir heir) {
        Description copy = copy(new Heir(heir.original(), null, "", heir.matching(), heir.versions()));
        Form.Named named = (Form.Named) copy.form();
        Naming naming = named.naming();
        return naming == null
                ? copy
                : Description.of(Form.Named.of(naming.inheriting(heir), named.matching(), named.content()));
    }

    private Description withCopiesInside(Heir heir) {
        Description original = heir.original();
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
        } else if (heir.versions() != null) {
            return form instanceof Form.Named
                    || form instanceof Form.Attribute
                    || form instanceof Form.Tagged
                    || (form instanceof Form.Text text && text.format().declaresPrefixes());
        }
        return heir.namespace() != null && (form instanceof Form.Named || hasOpenTag(heir.original()));
    }

    private static boolean hasOpenTag(Description description) {
        for (Alternative variant : description.alternatives()) {
            if (variant.openTag() || variant.naming() != null) {
                return true;
            }
        }
        return false;
    }

    private static Form rebuilt(Heir heir, List<Description> inside) {
        Form form = heir.original().form();
        Versions versions = heir.versions();
        if (form instanceof Form.Named named) {
            return rebuiltElement(heir, named, inside.get(0));
        } else if (form instanceof Form.AnyNamed any) {
            return new Form.AnyNamed(any.matching().and(heir.matching()), inside.get(0));
        } else if (versions != null && form instanceof Form.Attribute attribute) {
            Naming naming =
                    Naming.ofAttribute(attribute.naming(), attribute.name()).inheriting(heir);
            return new Form.Attribute(naming.written(), versions.appliedTo(attribute.format()), naming);
        } else if (versions != null && form instanceof Form.Text text) {
            return new Form.Text(versions.appliedTo(text.format()), text.cdata());
        }
        Form copy = Descriptions.withParts(form, inside);
        return copy instanceof Form.Tagged tagged ? rebuiltTags(heir, tagged) : copy;
    }

    private static Form rebuiltElement(Heir heir, Form.Named named, Description content) {
        Matching matching = named.matching().and(heir.matching());
        if (named.naming() == null && heir.versions() == null) {
            return new Form.Named(
                    heir.qualified(named.name()), named.open() && heir.namespace() == null, matching, content);
        }
        Naming naming = Naming.ofElement(named.naming(), named.name(), named.open());
        return Form.Named.of(naming.inheriting(heir), matching, content);
    }

    private static Form rebuiltTags(Heir heir, Form.Tagged tagged) {
        List<Alternative> variants = new ArrayList<>();
        for (Alternative variant : tagged.alternatives()) {
            variants.add(variant.tag() instanceof Name type ? withInheritedTag(variant, type, heir) : variant);
        }
        Naming naming = heir.versions() == null
                ? tagged.naming()
                : Naming.ofAttribute(tagged.naming(), tagged.attribute()).inheriting(heir);
        return new Form.Tagged(
                naming == null ? tagged.attribute() : naming.written(), tagged.byName(), variants, naming);
    }

    private static Alternative withInheritedTag(Alternative variant, Name type, Heir heir) {
        if (variant.naming() != null || heir.versions() != null) {
            return variant.withTag(
                    Naming.ofElement(variant.naming(), type, variant.openTag()).inheriting(heir));
        }
        return heir.namespace() != null && variant.openTag() ? variant.withTag(heir.qualified(type), false) : variant;
    }

    /** A copy of a copy is made from the first knot, or a recursive description would be copied anew at every level. */
    private Description knot(Heir heir, Knot knot) {
        Heir earlier = knot.heir();
        if (earlier == null) {
            return knot.then(target -> copy(heir.inside(target)), heir);
        }
        Heir naming = earlier.namespace() == null ? heir : earlier;
        Versions before = earlier.versions();
        Versions now = heir.versions();
        Heir both = new Heir(
                earlier.original(),
                naming.namespace(),
                naming.prefix(),
                heir.matching().and(earlier.matching()),
                before == null ? now : now == null ? before : before.and(now));
        return both.equals(earlier) ? heir.original() : copy(both);
    }
}
