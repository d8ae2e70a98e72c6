package dev.brine.xml.generic;

import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;

import dev.brine.xml.Node;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The standard layout's rules for types; {@link StandardComponents} has those for components. Documents written by
 * these rules must stay readable, so the rules may be extended but never changed.
 */
final class StandardLayout implements Layout {
    private static final String ITEM = "item";
    private static final String ENTRY = "entry";
    private static final String KEY = "key";
    private static final String VALUE = "value";

    private final Derivation derivation;
    private final Catalog catalog;
    private final Options options;
    private final XmlNames names;
    private final Claims claims;
    private final StandardComponents components;

    StandardLayout(Derivation derivation, Catalog catalog, Options options) {
        this.derivation = derivation;
        this.catalog = catalog;
        this.options = options;
        this.names = new XmlNames(options);
        this.claims = new Claims(catalog, options, names);
        this.components = new StandardComponents(this, catalog, names, claims, options.xsiNil);
    }

    /** A value as an element that is named after its type, or after its case. */
    @Override
    public Pickler<@Nullable Object> root(TypeToken<?> type) {
        boolean namesItself = catalog.kind(type) != Kind.WRAPPER && bringsElement(type) && !isMixed(type);
        return namesItself ? content(type) : holder(names.ofElement(type.rawType()), type);
    }

    @Override
    public Pickler<@Nullable Object> sharedContent(TypeToken<?> type) {
        if (catalog.kind(type) == Kind.WRAPPER
                && catalog.kind(catalog.unwrapped(type)).isCollection()) {
            Shape.Wrapper wrapper = catalog.wrapper(type);
            return inNamespaceOf(type, wrapper.pickler(sharedContent(wrapper.inner())));
        }
        return catalog.kind(type).isCollection() ? items(type) : derivation.inside(type, this);
    }

    /** The attributes and nodes of an element that holds one value. */
    @Override
    public Pickler<@Nullable Object> content(TypeToken<?> type) {
        Pickler<@Nullable Object> content = switch (catalog.kind(type)) {
            case MAYBE -> Untyped.asMaybe(type, nilOnEnclosing(presentBesideNil(type)));
            case PICKLER -> catalog.pickler(type);
            case CODEC, BUILT_IN, ENUM -> Untyped.pickler(Picklers.text(catalog.codec(type)));
            case LIST, SET, MAP -> itemsUnderAnyName(type);
            case PRODUCT -> derivation.productInPlace(type, catalog.product(type), components);
            case SUM -> options.usesXsiType(type) ? byXsiType(type) : Picklers.choice(cases(type));
            case WRAPPER ->
                catalog.wrapper(type).pickler(content(catalog.wrapper(type).inner()));
            case UNKNOWN -> throw Catalog.unknown(type);
        };
        boolean hasComponents = catalog.kind(type) == Kind.PRODUCT || catalog.kind(type) == Kind.WRAPPER;
        return hasComponents ? inNamespaceOf(type, content) : content;
    }

    private static Pickler<@Nullable Object> inNamespaceOf(TypeToken<?> type, Pickler<@Nullable Object> content) {
        String namespace = XmlNames.namespaceOf(type.rawType());
        return namespace == null ? content : content.inNamespace(namespace);
    }

    /** An element that is always there, and is nil if its value is absent. */
    Pickler<@Nullable Object> holder(String name, TypeToken<?> type) {
        if (catalog.kind(type) == Kind.MAYBE) {
            return Untyped.asMaybe(type, element(name, presentBesideNil(type)).nillable());
        }
        return element(name, derivation.inside(type, this));
    }

    /** A value one level down, where its {@code xsi:nil} cannot be taken for that of the element around it. */
    Pickler<@Nullable Object> nested(TypeToken<?> type) {
        return holder(VALUE, type);
    }

    private Pickler<@Nullable Object> presentBesideNil(TypeToken<?> maybe) {
        TypeToken<?> present = Catalog.present(maybe);
        return claims.usesNil(present) ? nested(present) : derivation.inside(present, this);
    }

    // On content that is a single element, nillable() would mark that element. With a marker it is one no longer.
    private static Pickler<@Nullable Object> nilOnEnclosing(Pickler<@Nullable Object> content) {
        return content.with(Picklers.unit()).nillable();
    }

    /** The items of a collection that has an element to itself, where they may also be named like roots. */
    private Pickler<@Nullable Object> itemsUnderAnyName(TypeToken<?> collection) {
        String alias = itemAlias(collection);
        if (alias == null) {
            return items(collection);
        }
        List<Variant<@Nullable Object>> spellings = new ArrayList<>();
        spellings.add(Picklers.variantIf(always -> true, item(ITEM, collection)));
        spellings.add(Picklers.variantIf(never -> false, item(alias, collection)));
        // An inherited namespace can make the two names one, which only firstOf allows.
        boolean mayCoincide = alias.endsWith("}" + ITEM);
        return collect(collection, mayCoincide ? Picklers.firstOf(spellings) : Picklers.choice(spellings));
    }

    /** The name that an item would have as a root, if that is another name for it. */
    private @Nullable String itemAlias(TypeToken<?> collection) {
        if (catalog.kind(collection) == Kind.MAP || itemsBringElements(collection)) {
            return null;
        }
        TypeToken<?> item = collection.argument(0);
        try {
            String name = names.ofElement((catalog.kind(item) == Kind.MAYBE ? Catalog.present(item) : item).rawType());
            return name.equals(ITEM) ? null : name;
        } catch (RuntimeException unnamed) {
            // The user's naming function need only know the types that are written as roots.
            return null;
        }
    }

    /** The items of a collection, under the names that are written. */
    Pickler<@Nullable Object> items(TypeToken<?> collection) {
        if (!itemsBringElements(collection)) {
            return repeated(catalog.kind(collection) == Kind.MAP ? ENTRY : ITEM, collection);
        }
        TypeToken<?> item = collection.argument(0);
        if (item.rawType() != Node.class && !isMixed(item)) {
            return collect(collection, content(item));
        }
        if (catalog.kind(collection) != Kind.LIST) {
            throw new IllegalArgumentException("mixed content needs a list, not " + collection);
        }
        return Untyped.pickler(item.rawType() == Node.class ? Picklers.anyContent() : Picklers.mixed(cases(item)));
    }

    /** The items of an inline collection, which are named after their type. */
    Pickler<@Nullable Object> inlineItems(TypeToken<?> collection) {
        boolean named = catalog.kind(collection) == Kind.MAP || itemsBringElements(collection);
        return named ? items(collection) : collect(collection, root(collection.argument(0)));
    }

    Pickler<@Nullable Object> repeated(String name, TypeToken<?> collection) {
        return collect(collection, item(name, collection));
    }

    /** One item of a list or a set, or one entry of a map as a pair. */
    Pickler<@Nullable Object> item(String name, TypeToken<?> collection) {
        if (catalog.kind(collection) != Kind.MAP) {
            return holder(name, collection.argument(0));
        }
        TypeToken<?> key = collection.argument(0);
        TypeToken<?> value = collection.argument(1);
        if (!keyIsAttribute(collection)) {
            return element(name, Untyped.pickler(Picklers.pair(holder(KEY, key), holder(VALUE, value))));
        }
        Pickler<@Nullable Object> keyPart = Untyped.pickler(attribute(KEY, TextForms.codec(catalog, key)));
        return element(name, Untyped.pickler(Picklers.pair(keyPart, derivation.inside(value, this))));
    }

    private boolean keyIsAttribute(TypeToken<?> map) {
        return TextForms.isText(catalog, map.argument(0)) && !claims.usesAttribute(map.argument(1), KEY);
    }

    /** Whether {@code xsi:nil} has a meaning on the element of an item or an entry. */
    boolean itemUsesNil(TypeToken<?> collection) {
        if (catalog.kind(collection) == Kind.MAP) {
            return keyIsAttribute(collection) && claims.usesNil(collection.argument(1));
        }
        return claims.usesNil(collection.argument(0));
    }

    Pickler<@Nullable Object> collect(TypeToken<?> collection, Pickler<@Nullable Object> item) {
        Kind kind = catalog.kind(collection);
        if (kind == Kind.MAP) {
            return Untyped.pickler(Picklers.mapOf(Untyped.typed(item)));
        }
        return Untyped.pickler(kind == Kind.LIST ? item.list() : item.set());
    }

    /** Whether the items have elements of their own, so that they need none from the collection. */
    boolean itemsBringElements(TypeToken<?> collection) {
        return catalog.kind(collection) != Kind.MAP && bringsElement(collection.argument(0));
    }

    private boolean bringsElement(TypeToken<?> declared) {
        TypeToken<?> type = catalog.unwrapped(declared);
        Kind kind = catalog.kind(type);
        if (kind == Kind.SUM) {
            return type.rawType() == Node.class || !options.usesXsiType(type);
        }
        return kind == Kind.PICKLER && catalog.pickler(type).isElement();
    }

    private boolean isMixed(TypeToken<?> type) {
        return catalog.kind(type) == Kind.SUM && catalog.cases(type).stream().anyMatch(StandardLayout::isTextCase);
    }

    private static boolean isTextCase(TypeToken<?> type) {
        return type.rawType().isAnnotationPresent(XmlText.class);
    }

    private List<Variant<@Nullable Object>> cases(TypeToken<?> sum) {
        List<Variant<@Nullable Object>> variants = new ArrayList<>();
        for (TypeToken<?> each : catalog.cases(sum)) {
            variants.add(Untyped.variant(each, isTextCase(each) ? bareText(each) : root(each)));
        }
        return variants;
    }

    private Pickler<@Nullable Object> bareText(TypeToken<?> type) {
        return Untyped.pickler(Picklers.text(TextForms.codec(catalog, type)));
    }

    private Pickler<@Nullable Object> byXsiType(TypeToken<?> sum) {
        List<Variant<@Nullable Object>> variants = new ArrayList<>();
        for (TypeToken<?> each : catalog.cases(sum)) {
            variants.add(Untyped.variant(each, content(each)).tagged(names.ofXsiType(each.rawType())));
        }
        return Picklers.choiceByType(variants);
    }
}
