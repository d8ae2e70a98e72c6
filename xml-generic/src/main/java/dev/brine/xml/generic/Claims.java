package dev.brine.xml.generic;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Which attributes a type's content puts on the element around it, so that the layout can keep out of their way. */
final class Claims {
    private final Catalog catalog;
    private final Options options;
    private final XmlNames names;

    Claims(Catalog catalog, Options options, XmlNames names) {
        this.catalog = catalog;
        this.options = options;
        this.names = names;
    }

    /** Whether {@code xsi:nil} already has a meaning on an element that holds this type. */
    boolean usesNil(TypeToken<?> type) {
        return isMaybe(type) || any(type, c -> Role.of(c) == Role.TEXT && isMaybe(c.type()), new HashSet<>());
    }

    boolean usesAttribute(TypeToken<?> type, String name) {
        return any(
                type, c -> Role.of(c) == Role.ATTRIBUTE && names.ofComponent(c).equals(name), new HashSet<>());
    }

    boolean isMaybe(TypeToken<?> type) {
        return catalog.kind(catalog.unwrapped(type)) == Kind.MAYBE;
    }

    private boolean any(TypeToken<?> declared, Predicate<Shape.Component> test, Set<Class<?>> open) {
        TypeToken<?> type = catalog.unwrapped(declared);
        Kind kind = catalog.kind(type);
        if (kind == Kind.MAYBE) {
            return any(Catalog.present(type), test, open);
        }
        if (!open.add(type.rawType())) {
            return false;
        }
        boolean found = false;
        if (kind == Kind.SUM && options.usesXsiType(type)) {
            found = catalog.cases(type).stream().anyMatch(each -> any(each, test, open));
        } else if (kind == Kind.PRODUCT) {
            found = catalog.product(type).components().stream()
                    .anyMatch(c -> test.test(c) || (Role.of(c) == Role.INLINE && any(c.type(), test, open)));
        }
        open.remove(type.rawType());
        return found;
    }
}
