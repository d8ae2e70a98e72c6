package dev.brine.xml.generic.standard;

import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.catalog.DeriverOptions;
import dev.brine.xml.generic.catalog.TypeKind;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Role;
import dev.brine.xml.generic.model.Structure.Component;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;

/** Finds out what a type's content puts on and in its element, so that the layout does not use the same names. */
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

    boolean usesAttribute(JavaType type, String name) {
        return any(
                type,
                c -> options.annotations.role(c) == Role.ATTRIBUTE
                        && names.ofComponent(c).equals(name),
                new HashSet<>());
    }

    boolean isMaybe(JavaType type) {
        return catalog.kind(catalog.unwrapped(type)) == TypeKind.MAYBE;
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
