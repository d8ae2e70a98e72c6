package dev.brine.xml.generic.standard;

import dev.brine.xml.Node;
import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.catalog.DeriverOptions;
import dev.brine.xml.generic.catalog.TextCodecs;
import dev.brine.xml.generic.catalog.TypeKind;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Role;
import dev.brine.xml.generic.model.Structure.Component;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Answers the layout's questions about what a type puts on and in its element, without deriving the type. */
final class ContentSurvey {
    private final Catalog catalog;
    private final DeriverOptions options;
    private final StandardNames names;

    ContentSurvey(Catalog catalog, DeriverOptions options, StandardNames names) {
        this.catalog = catalog;
        this.options = options;
        this.names = names;
    }

    /** Whether {@code xsi:nil} already has a meaning on an element that holds this type. */
    boolean usesNil(JavaType type) {
        return isMaybe(type)
                || any(type, c -> options.annotations.role(c) == Role.TEXT && isMaybe(c.type()), new HashSet<>());
    }

    private boolean usesAttribute(JavaType type, String name) {
        return any(
                type,
                c -> options.annotations.role(c) == Role.ATTRIBUTE
                        && (names.ofComponent(c).equals(name)
                                || names.aliasesOf(c).contains(name)),
                new HashSet<>());
    }

    boolean isMaybe(JavaType type) {
        return catalog.kind(catalog.unwrapped(type)) == TypeKind.MAYBE;
    }

    /** Whether a value is an element by itself, as a sealed case or an {@code Element} is. */
    private boolean bringsElement(JavaType declared) {
        JavaType type = catalog.unwrapped(declared);
        TypeKind kind = catalog.kind(type);
        if (kind == TypeKind.SUM) {
            return type.rawType() == Node.class || !options.usesXsiType(type);
        }
        return kind == TypeKind.PICKLER && catalog.pickler(type).isElement();
    }

    private boolean isMixed(JavaType type) {
        return catalog.kind(type) == TypeKind.SUM
                && catalog.cases(type).stream().anyMatch(this::isTextCase);
    }

    boolean isTextCase(JavaType type) {
        return options.annotations.isText(type.rawType());
    }

    boolean keyIsAttribute(JavaType map) {
        return TextCodecs.isText(catalog, map.argument(0)) && !usesAttribute(map.argument(1), StandardCollections.KEY);
    }

    /** Whether {@code xsi:nil} has a meaning on the element of an item or an entry. */
    boolean itemUsesNil(JavaType collection) {
        if (catalog.kind(collection) == TypeKind.MAP) {
            return keyIsAttribute(collection) && usesNil(collection.argument(1));
        }
        return usesNil(collection.argument(0));
    }

    /** Whether the items have elements of their own, so that they need none from the collection. */
    boolean itemsBringElements(JavaType collection) {
        return catalog.kind(collection) != TypeKind.MAP && bringsElement(collection.argument(0));
    }

    /** Whether a value needs no element named after its type, when it is a root or a case. */
    boolean namesItself(JavaType type) {
        return catalog.kind(type) != TypeKind.WRAPPER && bringsElement(type) && !isMixed(type);
    }

    /** Whether the items are text and elements side by side. */
    boolean isMixedContent(JavaType collection) {
        return itemsBringElements(collection)
                && (collection.argument(0).rawType() == Node.class || isMixed(collection.argument(0)));
    }

    /** The other name under which the items of a collection are read, if they have one. */
    @Nullable
    String aliasOfItems(JavaType collection) {
        return catalog.kind(collection) == TypeKind.MAP
                ? null
                : names.aliasOfItem(collection.argument(0)).orElse(null);
    }

    ContentNames namesOf(JavaType type) {
        return new ContentNamesFinder(catalog, options, names, this).ofContent(type);
    }

    ContentNames namesOfItem(JavaType collection) {
        return new ContentNamesFinder(catalog, options, names, this).ofItem(collection);
    }

    private boolean any(JavaType declared, Predicate<Component> test, Set<Class<?>> open) {
        JavaType type = catalog.unwrapped(declared);
        TypeKind kind = catalog.kind(type);
        if (kind == TypeKind.MAYBE) {
            return any(Catalog.present(type), test, open);
        }
        if (!open.add(type.rawType())) {
            return false;
        }
        boolean found = false;
        if (kind == TypeKind.SUM && options.usesXsiType(type)) {
            found = catalog.cases(type).stream().anyMatch(each -> any(each, test, open));
        } else if (kind == TypeKind.PRODUCT) {
            found = catalog.product(type).components().stream()
                    .anyMatch(c ->
                            test.test(c) || (options.annotations.role(c) == Role.INLINE && any(c.type(), test, open)));
        }
        open.remove(type.rawType());
        return found;
    }
}
