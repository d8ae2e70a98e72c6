package dev.brine.xml.generic;

import static dev.brine.xml.generic.Shape.Product.DEFAULT;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.text;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Rest;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The standard layout's rules for the components of a product, one method for each {@link Role}. */
final class StandardComponents implements Derivation.PartRule {
    /** The single item, or entry, that stands for an empty collection whose absence would mean its default. */
    private static final Pair<Object, Object> NO_ITEMS = new Pair<>(new Object(), new Object());

    private final StandardLayout layout;
    private final Catalog catalog;
    private final XmlNames names;
    private final Claims claims;
    private final boolean nullIsNil;

    StandardComponents(StandardLayout layout, Catalog catalog, XmlNames names, Claims claims, boolean nullIsNil) {
        this.layout = layout;
        this.catalog = catalog;
        this.names = names;
        this.claims = claims;
        this.nullIsNil = nullIsNil;
    }

    @Override
    public Pickler<@Nullable Object> part(Shape.Component component, int index) {
        return part(component, component.type());
    }

    private Pickler<@Nullable Object> part(Shape.Component component, TypeToken<?> type) {
        if (catalog.kind(type) == Kind.WRAPPER) {
            Shape.Wrapper wrapper = catalog.wrapper(type);
            return wrapper.pickler(part(component, wrapper.inner()));
        }
        boolean hasDefault = component.hasDefault();
        return switch (Role.of(component)) {
            case ELEMENT -> child(names.ofComponent(component), type, hasDefault);
            case ITEMS -> wrapped(component, type);
            case ATTRIBUTE -> asAttribute(component, type);
            case TEXT -> asText(type, hasDefault);
            case INLINE -> inline(component, type);
            case REST -> rest(type);
        };
    }

    private Pickler<@Nullable Object> child(String name, TypeToken<?> type, boolean hasDefault) {
        Kind kind = catalog.kind(type);
        if (kind.isCollection()) {
            if (layout.itemsBringElements(type)) {
                return layout.holder(name, type).orElse(hasDefault ? DEFAULT : empty(kind));
            }
            boolean canSpellEmpty = hasDefault && !layout.itemUsesNil(type);
            return canSpellEmpty ? repeatedOrDefault(name, type) : layout.repeated(name, type);
        }
        if (hasDefault) {
            return layout.holder(name, type).orElse(DEFAULT);
        }
        if (kind != Kind.MAYBE) {
            return layout.holder(name, type);
        }
        TypeToken<?> present = Catalog.present(type);
        if (claims.isMaybe(present)) {
            return optionalElement(type, element(name, layout.nested(present)));
        }
        Pickler<@Nullable Object> holder = layout.holder(name, present);
        return claims.usesNil(present) ? Untyped.omissible(type, holder) : optionalElement(type, holder);
    }

    private Pickler<@Nullable Object> optionalElement(TypeToken<?> type, Pickler<@Nullable Object> element) {
        if (nullIsNil && type.isNullable()) {
            return element.nillable().orElse(DEFAULT).map(read -> read == DEFAULT ? null : read, value -> value);
        }
        return Untyped.omissible(type, element);
    }

    /** No element means the default, so one nil element means no items. */
    private Pickler<@Nullable Object> repeatedOrDefault(String name, TypeToken<?> type) {
        Pickler<@Nullable Object> item = layout.item(name, type)
                .nillable()
                .map(
                        read -> read == null ? NO_ITEMS : read,
                        value -> NO_ITEMS.equals(value) ? null : Untyped.notNull(value));
        Kind kind = catalog.kind(type);
        Object empty = empty(kind);
        Object marked = kind == Kind.MAP
                ? Map.of(NO_ITEMS.first(), NO_ITEMS.second())
                : kind == Kind.SET ? Set.of(NO_ITEMS) : List.of(NO_ITEMS);
        return layout.collect(type, item)
                .map(
                        read -> empty.equals(read) ? DEFAULT : marked.equals(read) ? empty : withoutMarker(read),
                        value -> empty.equals(value) ? marked : value);
    }

    private static @Nullable Object withoutMarker(@Nullable Object read) {
        if ((read instanceof Map<?, ?> map && map.containsKey(NO_ITEMS.first()))
                || (read instanceof Collection<?> items && items.contains(NO_ITEMS))) {
            throw new IllegalArgumentException("a nil element stands for no items, but there are others beside it");
        }
        return read;
    }

    private Pickler<@Nullable Object> wrapped(Shape.Component component, TypeToken<?> type) {
        String name = names.ofComponent(component);
        if (catalog.kind(type) != Kind.MAYBE) {
            return element(name, namedItems(component, type))
                    .orElse(component.hasDefault() ? DEFAULT : empty(catalog.kind(type)));
        }
        Pickler<@Nullable Object> wrapper = element(name, namedItems(component, Catalog.present(type)));
        return component.hasDefault()
                ? Untyped.asMaybe(type, wrapper.nillable()).orElse(DEFAULT)
                : optionalElement(type, wrapper);
    }

    private Pickler<@Nullable Object> namedItems(Shape.Component component, TypeToken<?> type) {
        if (catalog.kind(type) == Kind.WRAPPER) {
            Shape.Wrapper wrapper = catalog.wrapper(type);
            return wrapper.pickler(namedItems(component, wrapper.inner()));
        }
        XmlItems items = component.annotation(XmlItems.class);
        if (items == null || !catalog.kind(type).isCollection()) {
            throw new IllegalArgumentException("@XmlItems needs a collection or a map, not " + type);
        }
        return layout.repeated(XmlNames.checked(items.value()), type);
    }

    private Pickler<@Nullable Object> asAttribute(Shape.Component component, TypeToken<?> type) {
        String name = names.ofComponent(component);
        Kind kind = catalog.kind(type);
        if (kind == Kind.MAYBE) {
            return maybe(component, type, Untyped.pickler(attribute(name, codec(Catalog.present(type)))));
        }
        Pickler<@Nullable Object> attribute = Untyped.pickler(attribute(name, codec(type)));
        if (component.hasDefault()) {
            return attribute.orElse(DEFAULT);
        }
        return kind.isCollection() ? attribute.orElseOmit(empty(kind)) : attribute;
    }

    private Pickler<@Nullable Object> asText(TypeToken<?> type, boolean hasDefault) {
        boolean maybe = catalog.kind(type) == Kind.MAYBE;
        Codec<Object> codec = codec(maybe ? Catalog.present(type) : type);
        Pickler<@Nullable Object> text = Untyped.pickler(text(codec));
        // Where no text at all spells a value, it cannot also mean absence.
        boolean blankIsAbsent = (maybe || hasDefault) && !readsEmptyText(codec);
        if (blankIsAbsent) {
            text = hasDefault ? text.orElse(DEFAULT) : text.nullable();
        }
        return maybe ? Untyped.asMaybe(type, text.nillable()) : text;
    }

    private static boolean readsEmptyText(Codec<?> codec) {
        try {
            codec.decode("");
            return true;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    private Pickler<@Nullable Object> inline(Shape.Component component, TypeToken<?> type) {
        if (catalog.kind(type) != Kind.MAYBE) {
            Pickler<@Nullable Object> content = inlined(type);
            return component.hasDefault() && !content.canBeEmpty() ? content.orElse(DEFAULT) : content;
        }
        Pickler<@Nullable Object> present = inlined(Catalog.present(type));
        if (present.canBeEmpty()) {
            throw new IllegalArgumentException("@XmlInline leaves no way to tell an absent " + Catalog.present(type)
                    + " from one that writes nothing");
        }
        return maybe(component, type, present);
    }

    private Pickler<@Nullable Object> inlined(TypeToken<?> type) {
        Kind kind = catalog.kind(type);
        if (kind == Kind.WRAPPER) {
            return catalog.wrapper(type).pickler(inlined(catalog.wrapper(type).inner()));
        }
        if (kind.isText()) {
            throw new IllegalArgumentException("@XmlInline cannot hold " + type + ", which is text; use @XmlText");
        }
        if (kind == Kind.MAYBE) {
            throw new IllegalArgumentException("@XmlInline cannot hold an optional of " + type);
        }
        return kind.isCollection() ? layout.inlineItems(type) : layout.content(type);
    }

    /** A part that cannot be nil. With a default, leaving it out means that default, so absence has no spelling. */
    private static Pickler<@Nullable Object> maybe(
            Shape.Component component, TypeToken<?> type, Pickler<@Nullable Object> present) {
        if (!component.hasDefault()) {
            return Untyped.omissible(type, present);
        }
        Pickler<@Nullable Object> checked = present.map(read -> read, value -> {
            if (value == null) {
                throw new IllegalArgumentException(
                        component.name() + " has no value, but leaving it out would read back as its default");
            }
            return value;
        });
        return Untyped.asMaybe(type, checked).orElse(DEFAULT);
    }

    private static Pickler<@Nullable Object> rest(TypeToken<?> type) {
        if (type.equals(TypeToken.of(Rest.class))) {
            return Untyped.pickler(Picklers.rest());
        }
        if (isListOf(Element.class, type)) {
            return Untyped.pickler(Picklers.restElements());
        }
        if (isListOf(Attribute.class, type)) {
            return Untyped.pickler(Picklers.restAttributes());
        }
        if (isListOf(Node.class, type)) {
            return Untyped.pickler(Picklers.restNodes());
        }
        throw new IllegalArgumentException(
                "@XmlRest needs a Rest, a List<Element>, a List<Node> or a List<Attribute>, not " + type);
    }

    private static boolean isListOf(Class<?> item, TypeToken<?> type) {
        return type.equals(TypeToken.of(List.class, List.of(TypeToken.of(item))));
    }

    private Codec<Object> codec(TypeToken<?> type) {
        return TextForms.codec(catalog, type);
    }

    private static Object empty(Kind collection) {
        return collection == Kind.LIST ? List.of() : collection == Kind.SET ? Set.of() : Map.of();
    }
}
