package dev.brine.xml.generic.standard;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.catalog.DeriverOptions;
import dev.brine.xml.generic.catalog.TextCodecs;
import dev.brine.xml.generic.catalog.TypeKind;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.generic.model.Structure.Component;
import dev.brine.xml.pickle.Codec;
import java.util.Collection;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells from its value whether an item, written as the only element of an optional collection, is sure to be read as an
 * item. It is if it has text, an attribute, or a child not called {@code item}: see {@link WrapperDetector}.
 */
final class LoneItems {
    private final Catalog catalog;
    private final DeriverOptions options;
    private final StandardNames names;
    private final ContentSurvey survey;

    LoneItems(Catalog catalog, DeriverOptions options, StandardNames names, ContentSurvey survey) {
        this.catalog = catalog;
        this.options = options;
        this.names = names;
        this.survey = survey;
    }

    /** The test of whether an optional collection can be written with one element for each item. */
    Predicate<@Nullable Object> canRepeat(JavaType maybe) {
        return inside(maybe, collection -> {
            if (catalog.kind(collection) == TypeKind.MAP) {
                // An entry always shows its key.
                return map -> size(map) > 0;
            }
            Predicate<@Nullable Object> showsItself = showsItself(collection.argument(0), new HashSet<>());
            return items -> size(items) > 1
                    || (size(items) == 1
                            && showsItself.test(
                                    ((Collection<?>) items).iterator().next()));
        });
    }

    private Predicate<@Nullable Object> showsItself(JavaType declared, Set<Class<?>> enclosing) {
        return inside(declared, type -> {
            TypeKind kind = catalog.kind(type);
            if (kind.isText()) {
                return isNotBlank(type);
            }
            if (kind == TypeKind.SUM) {
                boolean shows = options.usesXsiType(type) || alwaysNamesItsCase(type);
                return value -> shows;
            }
            Predicate<Object> shows = value -> false;
            if (kind == TypeKind.PRODUCT && enclosing.add(type.rawType())) {
                for (Component component : catalog.product(type).components()) {
                    if (component.isWritten()) {
                        Predicate<@Nullable Object> isShown =
                                isShown(component, catalog.typeOf(type, component), enclosing);
                        shows = shows.or(
                                value -> isShown.test(component.getter().apply(value)));
                    }
                }
            }
            return shows;
        });
    }

    private boolean alwaysNamesItsCase(JavaType sum) {
        ContentNames cases = survey.namesOf(sum);
        return !cases.text && !cases.takesElement(StandardCollections.ITEM);
    }

    private Predicate<@Nullable Object> isShown(Component component, JavaType type, Set<Class<?>> enclosing) {
        return switch (options.annotations.role(component)) {
            case ATTRIBUTE -> isNamed(component, "nil") ? value -> false : writesSomething(type);
            case ELEMENT, ITEMS ->
                isNamed(component, StandardCollections.ITEM) ? value -> false : writesSomething(type);
            case TEXT -> inside(type, this::isNotBlank);
            case INLINE -> showsItself(type, enclosing);
            case REST -> value -> false;
        };
    }

    private boolean isNamed(Component component, String local) {
        return Name.of(names.ofComponent(component)).local().equalsIgnoreCase(local);
    }

    private Predicate<@Nullable Object> writesSomething(JavaType declared) {
        return inside(declared, type -> catalog.kind(type).isCollection() ? items -> size(items) > 0 : value -> true);
    }

    private Predicate<Object> isNotBlank(JavaType type) {
        Codec<Object> codec = TextCodecs.codec(catalog, type);
        return value -> {
            try {
                return !codec.encode(value).isBlank();
            } catch (XmlException refused) {
                // Writing the value meets the same fault, and knows its path.
                return false;
            }
        };
    }

    /** Applies a test to the value inside all optionals and wrappers. An absent value fails. */
    private Predicate<@Nullable Object> inside(JavaType type, Function<JavaType, Predicate<Object>> testFor) {
        if (catalog.kind(type) == TypeKind.WRAPPER) {
            Structure.Wrapper wrapper = catalog.wrapper(type);
            Predicate<@Nullable Object> test = inside(wrapper.inner(), testFor);
            return value -> value != null && test.test(wrapper.unwrap().apply(value));
        }
        if (catalog.kind(type) == TypeKind.MAYBE) {
            Predicate<@Nullable Object> test = inside(Catalog.present(type), testFor);
            return type.isNullable() ? test : value -> value != null && test.test(((Optional<?>) value).orElse(null));
        }
        Predicate<Object> test = testFor.apply(type);
        return value -> value != null && test.test(value);
    }

    private static int size(Object collection) {
        return collection instanceof Map<?, ?> map ? map.size() : ((Collection<?>) collection).size();
    }
}
