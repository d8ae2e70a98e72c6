package dev.brine.xml.generic.standard;

import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;

import dev.brine.xml.Node;
import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.catalog.TextCodecs;
import dev.brine.xml.generic.catalog.TypeKind;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Variant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard layout's rules for the items of lists and sets, and the entries of maps. */
final class StandardCollections {
    private static final String ITEM = "item";
    private static final String ENTRY = "entry";
    private static final String KEY = "key";

    private final StandardLayout layout;
    private final Catalog catalog;
    private final StandardNames names;
    private final ContentSurvey survey;

    StandardCollections(StandardLayout layout, Catalog catalog, StandardNames names, ContentSurvey survey) {
        this.layout = layout;
        this.catalog = catalog;
        this.names = names;
        this.survey = survey;
    }

    /** The items of a collection that has an element to itself, where they may also be named like roots. */
    Pickler<@Nullable Object> itemsUnderAnyName(JavaType collection) {
        String alias = itemAlias(collection);
        if (alias == null) {
            return items(collection);
        }
        List<Variant<@Nullable Object>> spellings =
                Untyped.firstIf(always -> true, item(ITEM, collection), item(alias, collection));
        // An inherited namespace can make the two names one, which only firstOf allows.
        boolean mayCoincide = alias.endsWith("}" + ITEM);
        return collect(collection, mayCoincide ? Picklers.firstOf(spellings) : Picklers.choice(spellings));
    }

    /** The name that an item would have as a root, if that is another name for it. */
    private @Nullable String itemAlias(JavaType collection) {
        if (catalog.kind(collection) == TypeKind.MAP || itemsBringElements(collection)) {
            return null;
        }
        JavaType item = collection.argument(0);
        try {
            String name =
                    names.ofElement((catalog.kind(item) == TypeKind.MAYBE ? Catalog.present(item) : item).rawType());
            return name.equals(ITEM) ? null : name;
        } catch (RuntimeException unnamed) {
            // The user's naming function need only know the types that are written as roots.
            return null;
        }
    }

    /** The items of a collection, under the names that are written. */
    Pickler<@Nullable Object> items(JavaType collection) {
        if (!itemsBringElements(collection)) {
            return repeated(catalog.kind(collection) == TypeKind.MAP ? ENTRY : ITEM, collection);
        }
        JavaType item = collection.argument(0);
        if (item.rawType() != Node.class && !layout.isMixed(item)) {
            return collect(collection, layout.content(item));
        }
        if (catalog.kind(collection) != TypeKind.LIST) {
            throw new IllegalArgumentException("mixed content needs a list, not " + collection);
        }
        return Untyped.pickler(
                item.rawType() == Node.class ? Picklers.anyContent() : Picklers.mixed(layout.cases(item)));
    }

    /** The items of an inline collection, which are named after their type. */
    Pickler<@Nullable Object> inlineItems(JavaType collection) {
        boolean named = catalog.kind(collection) == TypeKind.MAP || itemsBringElements(collection);
        return named ? items(collection) : collect(collection, layout.root(collection.argument(0)));
    }

    Pickler<@Nullable Object> repeated(String name, JavaType collection) {
        return collect(collection, item(name, collection));
    }

    /** One item of a list or a set, or one entry of a map as a pair. */
    Pickler<@Nullable Object> item(String name, JavaType collection) {
        if (catalog.kind(collection) != TypeKind.MAP) {
            return layout.holder(name, collection.argument(0));
        }
        JavaType key = collection.argument(0);
        JavaType value = collection.argument(1);
        if (!keyIsAttribute(collection)) {
            return element(
                    name,
                    Untyped.pickler(
                            Picklers.pair(layout.holder(KEY, key), layout.holder(StandardLayout.VALUE, value))));
        }
        Pickler<@Nullable Object> keyPart = Untyped.pickler(attribute(KEY, TextCodecs.codec(catalog, key)));
        return element(name, Untyped.pickler(Picklers.pair(keyPart, layout.inside(value))));
    }

    private boolean keyIsAttribute(JavaType map) {
        return TextCodecs.isText(catalog, map.argument(0)) && !survey.usesAttribute(map.argument(1), KEY);
    }

    /** Whether {@code xsi:nil} has a meaning on the element of an item or an entry. */
    boolean itemUsesNil(JavaType collection) {
        if (catalog.kind(collection) == TypeKind.MAP) {
            return keyIsAttribute(collection) && survey.usesNil(collection.argument(1));
        }
        return survey.usesNil(collection.argument(0));
    }

    Pickler<@Nullable Object> collect(JavaType collection, Pickler<@Nullable Object> item) {
        TypeKind kind = catalog.kind(collection);
        if (kind == TypeKind.MAP) {
            return Untyped.pickler(Picklers.mapOf(Untyped.typed(item)));
        }
        return Untyped.pickler(kind == TypeKind.LIST ? item.list() : item.set());
    }

    /** Whether the items have elements of their own, so that they need none from the collection. */
    boolean itemsBringElements(JavaType collection) {
        return catalog.kind(collection) != TypeKind.MAP && layout.bringsElement(collection.argument(0));
    }
}
