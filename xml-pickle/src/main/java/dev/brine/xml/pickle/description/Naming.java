package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that was said about the name of an element, an attribute or a type that has aliases or versions. The names that
 * are written and read follow from it, so the order in which it was said makes no difference.
 *
 * @param given its own name, and then its aliases
 */
public record Naming(List<Given> given, boolean isAttribute, Versions versions) {
    /** A name as the user gave it. It is {@code open} while it has yet to inherit a namespace. */
    record Given(Name name, boolean open) {}

    /** Returns {@code known}, or if there is none the naming of a plain element or type. */
    static Naming ofElement(@Nullable Naming known, Name name, boolean open) {
        return known != null ? known : new Naming(List.of(new Given(name, open)), false, Versions.NONE);
    }

    /** Returns {@code known}, or if there is none the naming of a plain attribute. */
    static Naming ofAttribute(@Nullable Naming known, Name name) {
        return known != null ? known : new Naming(List.of(new Given(name, false)), true, Versions.NONE);
    }

    /** Returns the naming of the element or attribute that a form claims, if it has one. */
    static @Nullable Naming in(Form form) {
        if (form instanceof Form.Named element) {
            return element.naming();
        } else if (form instanceof Form.Attribute attribute) {
            return attribute.naming();
        }
        return form instanceof Form.Tagged tagged ? tagged.naming() : null;
    }

    Naming withAliases(List<String> notations) {
        List<Given> all = new ArrayList<>(given);
        boolean verbatim = given.get(0).name.isVerbatim();
        for (String notation : notations) {
            Name name = verbatim ? Name.verbatim(notation) : Name.of(notation);
            all.add(new Given(name, !isAttribute && Descriptions.isOpen(notation)));
        }
        return new Naming(List.copyOf(all), isAttribute, versions);
    }

    Naming inheriting(Inheritance.Heir heir) {
        List<Given> all = new ArrayList<>();
        for (Given each : given) {
            all.add(each.open && heir.namespace() != null ? new Given(heir.qualified(each.name), false) : each);
        }
        Versions inherited = heir.versions();
        return new Naming(List.copyOf(all), isAttribute, inherited == null ? versions : versions.and(inherited));
    }

    boolean isOpen() {
        return given.get(0).open;
    }

    Name written() {
        Versions.Group group = groupOf(given.get(0));
        return group == null ? given.get(0).name : Versions.moved(given.get(0).name, group.written());
    }

    /** Returns every name that is read. A namespace in one may be a pattern. */
    public List<Name> accepted() {
        List<Name> names = new ArrayList<>();
        for (Given each : given) {
            Versions.Group group = groupOf(each);
            for (String version : group == null ? List.of(each.name.namespace()) : group.accepted()) {
                names.add(Versions.moved(each.name, version));
            }
        }
        return names;
    }

    /** A plain attribute, and an element that has opted out of a namespace, are in none in every version. */
    private Versions.@Nullable Group groupOf(Given each) {
        String uri = each.name.namespace();
        Versions.Group group = versions.groupOf(uri);
        if (group == null || !uri.isEmpty()) {
            return group;
        }
        return !isAttribute && (each.open || group.inValues().isEmpty()) ? group : null;
    }
}
