package dev.brine.xml.pickle.description;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Moves the names in kept content between versions of a namespace. So a value is the same whichever version it was read
 * from, and a document is written in one version throughout. What is no kept content passes, for its writer to refuse.
 */
record KeptNames(Versions versions, boolean writes) implements Function<@Nullable Object, @Nullable Object> {
    static boolean occurIn(Form form) {
        return form instanceof Form.Tree
                || form instanceof Form.RestNodes
                || form instanceof Form.RestAttributes
                || form instanceof Form.AnyNamed;
    }

    static Description around(Description kept, Versions versions) {
        Conversion to = new Conversion(new KeptNames(versions, false));
        return Description.of(new Form.Mapped(kept, to, new Conversion(new KeptNames(versions, true))));
    }

    @Override
    public @Nullable Object apply(@Nullable Object value) {
        if (value instanceof Element element) {
            boolean noneMoves = noneIsAVersionIn(element);
            return element.transform(each -> movedTag(each, noneMoves));
        } else if (value instanceof Map.Entry<?, ?> entry && entry.getKey() instanceof Name name) {
            Name key = Versions.moved(name, moved(name.namespace()));
            return new AbstractMap.SimpleImmutableEntry<Object, @Nullable Object>(key, entry.getValue());
        } else if (value instanceof KeptAttributes kept) {
            return new KeptAttributes(movedAttributes(kept), movedDeclarations(kept.namespaces(), null));
        }
        return value instanceof List<?> items ? movedItems(items) : value;
    }

    private List<?> movedItems(List<?> items) {
        if (items.stream().allMatch(Attribute.class::isInstance)) {
            return movedAttributes(items.stream().map(Attribute.class::cast).toList());
        }
        return items.stream()
                .<@Nullable Object>map(item -> item instanceof Element ? apply(item) : item)
                .toList();
    }

    /** In a document that has a version's namespace, an element with none is foreign. Its declarations show which. */
    private boolean noneIsAVersionIn(Element kept) {
        Versions.Group group = versions.groupOf("");
        if (group == null || writes) {
            return group != null && group.inValues().isEmpty();
        }
        // Where no namespace is written, a version's prefix may still be declared for a kept attribute or value.
        boolean prefixesCount = !group.written().isEmpty();
        return kept.namespaces().stream()
                .noneMatch(declared -> declared.prefix().isEmpty() || (prefixesCount && group.accepts(declared.uri())));
    }

    private Element movedTag(Element element, boolean noneMoves) {
        String uri = element.name().namespace();
        Name name = uri.isEmpty() && !noneMoves ? element.name() : Versions.moved(element.name(), moved(uri));
        List<Namespace> declarations = movedDeclarations(element.namespaces(), name);
        if (name.equals(element.name())
                && movedDeclarations(element.namespaces(), null).equals(element.namespaces())) {
            // Nothing has moved, so a default namespace that differs from the tag's is the tree's own.
            declarations = element.namespaces();
        }
        List<Attribute> attributes = movedAttributes(element.attributes());
        boolean same = name.equals(element.name())
                && declarations.equals(element.namespaces())
                && attributes.equals(element.attributes());
        return same ? element : Element.of(name, declarations, attributes, element.nodes());
    }

    /** The prefixes move too, so that those in values keep their meaning. {@code tag} is the moved element's name. */
    private List<Namespace> movedDeclarations(List<Namespace> declarations, @Nullable Name tag) {
        List<Namespace> all = new ArrayList<>();
        for (Namespace declared : declarations) {
            String uri = declared.uri().isEmpty() ? "" : moved(declared.uri());
            if (!declared.prefix().isEmpty()) {
                all.add(uri.isEmpty() ? declared : Namespace.of(declared.prefix(), uri));
            } else if (tag == null || !tag.prefix().isEmpty() || tag.namespace().equals(uri)) {
                all.add(Namespace.of("", uri));
            }
        }
        return all;
    }

    /** An attribute stays where it is if it has no namespace, would lose it, or would meet another of its name. */
    private List<Attribute> movedAttributes(List<Attribute> attributes) {
        List<Attribute> all = new ArrayList<>(attributes);
        Set<Name> taken = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Name name = all.get(i).name();
            String uri = name.namespace().isEmpty() ? "" : moved(name.namespace());
            if (!uri.isEmpty() && !uri.equals(name.namespace())) {
                if (taken.isEmpty()) {
                    attributes.forEach(each -> taken.add(each.name()));
                }
                Name other = Versions.moved(name, uri);
                if (taken.add(other)) {
                    all.set(i, Attribute.of(other, all.get(i).value()));
                }
            }
        }
        return List.copyOf(all);
    }

    private String moved(String uri) {
        return writes ? versions.written(uri) : versions.inValues(uri);
    }
}
