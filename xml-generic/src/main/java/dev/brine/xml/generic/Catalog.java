package dev.brine.xml.generic;

import dev.brine.xml.Element;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Rest;
import dev.brine.xml.pickle.Unit;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds out what each type is, once in a derivation. It knows nothing of layouts. */
final class Catalog {
    private final Options options;
    private final Members members;
    private final Map<TypeToken<?>, Entry> entries = new HashMap<>();
    private boolean provisional;

    /** The detail is the pickler, codec or shape that goes with the kind. */
    private record Entry(Kind kind, @Nullable Object detail) {}

    Catalog(Options options) {
        this.options = options;
        this.members = new Members(options.lookups);
    }

    Kind kind(TypeToken<?> type) {
        return entry(type).kind;
    }

    Pickler<@Nullable Object> pickler(TypeToken<?> type) {
        return Untyped.pickler((Pickler<?>) detail(type));
    }

    Codec<Object> codec(TypeToken<?> type) {
        return Untyped.codec((Codec<?>) detail(type));
    }

    Shape.Product product(TypeToken<?> type) {
        return (Shape.Product) detail(type);
    }

    Shape.Wrapper wrapper(TypeToken<?> type) {
        return (Shape.Wrapper) detail(type);
    }

    /** The structure of a type, even if a pickler or a codec stands in for it. */
    Optional<Shape> structure(TypeToken<?> type) {
        boolean isLeaf = leaf(type.rawType()) != null || type.rawType().isEnum();
        return isLeaf ? Optional.empty() : Optional.ofNullable(describe(type));
    }

    /** The type of the value that a {@link Kind#MAYBE} holds when it is present. */
    static TypeToken<?> present(TypeToken<?> maybe) {
        return (maybe.isNullable() ? maybe : maybe.argument(0)).withNullable(false);
    }

    /** The type that is written for this one, which is no wrapper. */
    TypeToken<?> unwrapped(TypeToken<?> type) {
        TypeToken<?> inner = type;
        while (kind(inner) == Kind.WRAPPER) {
            inner = wrapper(inner).inner();
        }
        return inner;
    }

    /** The cases of a sum, with those of nested sums in their place, each once. */
    List<TypeToken<?>> cases(TypeToken<?> sum) {
        List<TypeToken<?>> cases = new ArrayList<>();
        addCases(sum, cases, new HashSet<>());
        if (cases.isEmpty()) {
            throw new IllegalArgumentException(sum + " has no case");
        }
        return cases;
    }

    private void addCases(TypeToken<?> type, List<TypeToken<?>> cases, Set<Class<?>> seen) {
        if (!seen.add(type.rawType())) {
            return;
        }
        if (entry(type).detail instanceof Shape.Sum sum) {
            for (TypeToken<?> subtype : sum.cases()) {
                addCases(subtype.withNullable(false), cases, seen);
            }
        } else {
            cases.add(type);
        }
    }

    /** True if a type's own pickler was not yet set, so that the same derivation may later give another result. */
    boolean isProvisional() {
        return provisional;
    }

    static IllegalArgumentException unknown(TypeToken<?> type) {
        if (type.rawType() == Object.class) {
            return new IllegalArgumentException(
                    "Object could be anything; give each type argument, with a TypeToken for a generic root");
        }
        return new IllegalArgumentException(
                type.rawType().getTypeName()
                        + " is not a record, a sealed type, an enum or a known container; register a pickler or a codec for it");
    }

    private Object detail(TypeToken<?> type) {
        return Objects.requireNonNull(entry(type).detail);
    }

    private Entry entry(TypeToken<?> type) {
        Entry entry = entries.get(type);
        if (entry == null) {
            entry = classify(type);
            entries.put(type, entry);
            if (entry.detail instanceof Shape.Wrapper) {
                refuseEndlessWrapping(type);
            }
        }
        return entry;
    }

    private void refuseEndlessWrapping(TypeToken<?> type) {
        TypeToken<?> inner = type;
        while (kind(inner) == Kind.WRAPPER || kind(inner) == Kind.MAYBE) {
            inner = kind(inner) == Kind.MAYBE ? present(inner) : wrapper(inner).inner();
            if (inner.equals(type)) {
                entries.remove(type);
                throw new IllegalArgumentException(type + " wraps itself");
            }
        }
    }

    private Entry classify(TypeToken<?> type) {
        if (type.isNullable()) {
            return new Entry(Kind.MAYBE, null);
        }
        Entry entry = registered(type);
        if (entry == null) {
            entry = registered(TypeToken.of(type.rawType()));
        }
        if (entry == null) {
            entry = leaf(type.rawType());
        }
        if (entry == null) {
            entry = carried(type.rawType());
        }
        if (entry != null) {
            return entry;
        }
        if (type.rawType().isEnum()) {
            return new Entry(Kind.ENUM, enumeration(type.rawType(), options.enumNames));
        }
        Shape shape = describe(type);
        if (shape instanceof Shape.Product product) {
            boolean isText = !options.constructorLayout && type.rawType().isAnnotationPresent(XmlText.class);
            return isText ? new Entry(Kind.CODEC, asText(type, product)) : new Entry(Kind.PRODUCT, shape);
        }
        return new Entry(shape == null ? Kind.UNKNOWN : shape instanceof Shape.Sum ? Kind.SUM : Kind.WRAPPER, shape);
    }

    private Codec<Object> asText(TypeToken<?> type, Shape.Product product) {
        if (product.components().size() != 1) {
            throw new IllegalArgumentException(type + " is marked @XmlText, so it must have exactly one component");
        }
        // Until its codec is made the type is not text, which ends the search if its component leads back to it.
        entries.put(type, new Entry(Kind.UNKNOWN, null));
        Shape.Component only = product.components().get(0);
        Codec<Object> text = TextForms.codec(this, only.type());
        if (!only.isWritten()) {
            return Codecs.codec(
                    text.expected(),
                    read -> product.construct(
                            new Object[] {read.isEmpty() ? Shape.Product.DEFAULT : text.decode(read)}),
                    value -> "");
        }
        return text.map(read -> product.construct(new Object[] {read}), value -> Untyped.notNull(only.get(value)));
    }

    private @Nullable Entry registered(TypeToken<?> key) {
        if (options.picklers.containsKey(key)) {
            return new Entry(Kind.PICKLER, options.picklers.get(key));
        }
        return options.codecs.containsKey(key) ? new Entry(Kind.CODEC, options.codecs.get(key)) : null;
    }

    private static @Nullable Entry leaf(Class<?> raw) {
        if (raw == List.class || raw == Set.class) {
            return new Entry(raw == List.class ? Kind.LIST : Kind.SET, null);
        }
        if (raw == Map.class || raw == Optional.class) {
            return new Entry(raw == Map.class ? Kind.MAP : Kind.MAYBE, null);
        }
        if (raw == Element.class) {
            return new Entry(Kind.PICKLER, Picklers.anyElement());
        }
        if (raw == Rest.class || raw == Unit.class) {
            return new Entry(Kind.PICKLER, raw == Rest.class ? Picklers.rest() : Picklers.unit());
        }
        Codec<?> codec = BuiltInCodecs.of(raw);
        return codec == null ? null : new Entry(Kind.BUILT_IN, codec);
    }

    private @Nullable Entry carried(Class<?> raw) {
        for (Field field : raw.getDeclaredFields()) {
            boolean isPickler = field.getName().equals("XML_PICKLER");
            if (isPickler || field.getName().equals("XML_CODEC")) {
                requireFits(field, isPickler ? Pickler.class : Codec.class);
                Object value = members.getter(field).apply(null);
                if (value != null) {
                    return new Entry(isPickler ? Kind.PICKLER : Kind.CODEC, value);
                }
                // The field's own initializer is deriving, and wants the type's structure.
                provisional = true;
            }
        }
        return null;
    }

    private static void requireFits(Field field, Class<?> wanted) {
        Class<?> owner = field.getDeclaringClass();
        if (!Modifier.isStatic(field.getModifiers())
                || field.getType() != wanted
                || !(field.getGenericType() instanceof ParameterizedType generic)
                || JavaTypes.erase(generic.getActualTypeArguments()[0]) != owner) {
            throw new IllegalArgumentException(owner.getSimpleName() + "." + field.getName() + " must be a static "
                    + wanted.getSimpleName() + "<" + owner.getSimpleName() + ">");
        }
    }

    @SuppressWarnings("unchecked") // The caller checked that the class is an enum.
    private static <E extends Enum<E>> Codec<E> enumeration(Class<?> raw, @Nullable UnaryOperator<String> names) {
        Class<E> type = (Class<E>) raw;
        return names == null ? Codecs.enumeration(type) : Codecs.enumeration(type, e -> names.apply(e.name()));
    }

    private @Nullable Shape describe(TypeToken<?> type) {
        Shape shape = ask(options.providers, type);
        boolean kotlin = isKotlin(type.rawType());
        if (shape == null && kotlin) {
            shape = ask(Discovered.PROVIDERS, type);
        }
        // Containers come before sealed types, since later JDKs have sealed EnumSet.
        if (shape == null && !type.rawType().isRecord()) {
            shape = ContainerShapes.describe(type);
        }
        if (shape == null) {
            shape = JavaShapes.describe(type, members);
        }
        return shape == null && !kotlin ? ask(Discovered.PROVIDERS, type) : shape;
    }

    private @Nullable Shape ask(List<ShapeProvider> providers, TypeToken<?> type) {
        for (ShapeProvider provider : providers) {
            Optional<Shape> shape = provider.describe(type, members);
            if (shape.isPresent()) {
                return shape.get();
            }
        }
        return null;
    }

    // Java's rules would take a Kotlin record or sealed type, but miss its nullability and defaults.
    private static boolean isKotlin(Class<?> raw) {
        for (Annotation annotation : raw.getDeclaredAnnotations()) {
            if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
                return true;
            }
        }
        return false;
    }

    /** A holder, so that a program of plain records never pays for the search. */
    private static final class Discovered {
        // Brine's own loader: providers from a thread's context loader would be pinned by this field.
        static final List<ShapeProvider> PROVIDERS =
                ServiceLoader.load(ShapeProvider.class, ShapeProvider.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList();
    }
}
