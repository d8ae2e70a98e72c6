package dev.brine.xml.generic;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Derives picklers from types: records, sealed types, enums, arrays, collections, maps, {@code Optional}, nullable
 * types, {@code Element} and every type that has a codec, nested in any way.
 *
 * <pre>{@code
 * Pickler<Book> pickler = Deriver.standard().withComponentNames(NameStyle.KEBAB).pickler(Book.class);
 * }</pre>
 *
 * <p>A type can bring its own description in a static field, {@code Pickler<T> XML_PICKLER} or
 * {@code Codec<T> XML_CODEC}. One that is registered here comes before that.
 *
 * <p>A deriver is immutable and safe to share between threads. It remembers what it has derived, without keeping any
 * class loader alive, so keep the deriver rather than configuring a new one for each call.
 */
public final class Deriver {
    private static final Deriver STANDARD = new Deriver(new Options());
    private static final Deriver CONSTRUCTOR_LAYOUT = STANDARD.withConstructorLayout();

    private final Options options;
    private final Memo<Pickler<?>> roots;
    private final Memo<Pickler<?>> contents;
    private final Memo<Codec<?>> codecs;
    private final Memo<Optional<Shape>> shapes;

    private Deriver(Options options) {
        this.options = options;
        this.roots = new Memo<>(options);
        this.contents = new Memo<>(options);
        this.codecs = new Memo<>(options);
        this.shapes = new Memo<>(options);
    }

    /**
     * Returns the deriver of the standard layout, in which elements are named after types and components.
     *
     * @return the deriver with no option set
     */
    public static Deriver standard() {
        return STANDARD;
    }

    /**
     * Returns the deriver of the constructor layout.
     *
     * @return the standard deriver {@link #withConstructorLayout}
     */
    public static Deriver constructorLayout() {
        return CONSTRUCTOR_LAYOUT;
    }

    /**
     * Derives the pickler of a document that holds one value.
     *
     * @param type the value's class
     * @param <T> the type
     * @return a pickler of one element
     * @throws IllegalArgumentException if the type cannot be derived; the message lists the components that led there
     */
    public <T> Pickler<T> pickler(Class<T> type) {
        return pickler(TypeToken.of(type));
    }

    /**
     * Derives the pickler of a document that holds one value of a generic type.
     *
     * @param type the value's type
     * @param <T> the type
     * @return a pickler of one element
     * @throws IllegalArgumentException if the type cannot be derived; the message lists the components that led there
     */
    public <T extends @Nullable Object> Pickler<T> pickler(TypeToken<T> type) {
        return Untyped.typed(roots.get(type, (catalog, root) -> derive(catalog, root, true)));
    }

    /**
     * Derives the attributes and nodes of a value, for use inside an element that you name yourself.
     *
     * @param type the value's class
     * @param <T> the type
     * @return a pickler of an element's content
     * @throws IllegalArgumentException if the type cannot be derived
     */
    public <T> Pickler<T> content(Class<T> type) {
        return content(TypeToken.of(type));
    }

    /**
     * Derives the attributes and nodes of a value of a generic type, for use inside an element that you name yourself.
     *
     * @param type the value's type
     * @param <T> the type
     * @return a pickler of an element's content
     * @throws IllegalArgumentException if the type cannot be derived
     */
    public <T extends @Nullable Object> Pickler<T> content(TypeToken<T> type) {
        return Untyped.typed(contents.get(type, (catalog, root) -> derive(catalog, root, false)));
    }

    private Pickler<?> derive(Catalog catalog, TypeToken<?> type, boolean asRoot) {
        Derivation derivation = new Derivation();
        Layout layout = options.constructorLayout
                ? new ConstructorLayout(derivation, catalog)
                : new StandardLayout(derivation, catalog, options);
        try {
            return (asRoot ? layout.root(type) : layout.sharedContent(type)).check();
        } catch (IllegalArgumentException e) {
            throw derivation.refusal(type, e);
        }
    }

    /**
     * Returns the codec that an {@link XmlAttribute} of a class has.
     *
     * @param type the class
     * @param <T> the type
     * @return the codec
     * @throws IllegalArgumentException if the type has no spelling as text
     */
    public <T> Codec<T> codec(Class<T> type) {
        return codec(TypeToken.of(type));
    }

    /**
     * Returns the codec that an {@link XmlAttribute} of a type has. That of a collection puts spaces between items.
     *
     * @param type the type
     * @param <T> the type
     * @return the codec
     * @throws IllegalArgumentException if the type has no spelling as text
     */
    public <T> Codec<T> codec(TypeToken<T> type) {
        return Untyped.codec(codecs.get(type, Deriver::deriveCodec));
    }

    private static Codec<?> deriveCodec(Catalog catalog, TypeToken<?> type) {
        try {
            return TextForms.codec(catalog, type);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(OneLine.of(e.getMessage(), 900), e);
        }
    }

    /**
     * Describes the structure of a type, for tools that build or take apart its values. A pickler or a codec that is
     * registered for the type, or that it carries, makes no difference.
     *
     * @param type the type; whether it is nullable makes no difference either
     * @return the shape; empty for {@code List}, {@code Set}, {@code Map}, {@code Optional}, enums, the types of
     *     Brine's codecs and trees, and types that cannot be described, for which {@link #pickler} gives the reason
     */
    public Optional<Shape> shape(TypeToken<?> type) {
        try {
            return shapes.get(type.withNullable(false), Catalog::structure);
        } catch (IllegalArgumentException refused) {
            return Optional.empty();
        }
    }

    /**
     * Sets how a type's element and its {@code xsi:type} are named, in place of lowering the element's first letter.
     *
     * @param names a function of the simple class name, such as {@link NameStyle#KEBAB}
     * @return a copy
     */
    public Deriver withTypeNames(UnaryOperator<String> names) {
        Options copy = options.copy();
        copy.typeNames = Objects.requireNonNull(names, "names");
        return new Deriver(copy);
    }

    /**
     * Sets how the element or attribute of a component is named.
     *
     * @param names a function of the component's name, such as {@link NameStyle#KEBAB}
     * @return a copy
     */
    public Deriver withComponentNames(UnaryOperator<String> names) {
        Options copy = options.copy();
        copy.componentNames = Objects.requireNonNull(names, "names");
        return new Deriver(copy);
    }

    /**
     * Sets how enum constants are spelled.
     *
     * @param names a function of the constant's name, such as {@link NameStyle#KEBAB}
     * @return a copy
     */
    public Deriver withEnumNames(UnaryOperator<String> names) {
        Options copy = options.copy();
        copy.enumNames = Objects.requireNonNull(names, "names");
        return new Deriver(copy);
    }

    /**
     * Registers the pickler of a class, whatever its type arguments. It describes what stands inside a component's
     * element. If it is one element, it also serves as a root, a sealed case or an item with no element around it.
     *
     * @param type the class
     * @param pickler its pickler, which replaces any pickler or codec registered before
     * @param <T> the type
     * @return a copy
     */
    public <T> Deriver withPickler(Class<T> type, Pickler<T> pickler) {
        return withPickler(TypeToken.of(type), pickler);
    }

    /**
     * Registers the pickler of a type with exactly these type arguments.
     *
     * @param type the type
     * @param pickler its pickler, as for {@link #withPickler(Class, Pickler)}
     * @param <T> the type
     * @return a copy
     */
    public <T> Deriver withPickler(TypeToken<T> type, Pickler<T> pickler) {
        Options copy = options.copy();
        copy.picklers.put(type.withNullable(false), Objects.requireNonNull(pickler, "pickler"));
        copy.codecs.remove(type.withNullable(false));
        return new Deriver(copy);
    }

    /**
     * Registers the codec of a class, which makes it text wherever it stands: in elements, attributes and map keys.
     *
     * @param type the class
     * @param codec its codec, which replaces any pickler or codec registered before
     * @param <T> the type
     * @return a copy
     */
    public <T> Deriver withCodec(Class<T> type, Codec<T> codec) {
        return withCodec(TypeToken.of(type), codec);
    }

    /**
     * Registers the codec of a type with exactly these type arguments.
     *
     * @param type the type
     * @param codec its codec, as for {@link #withCodec(Class, Codec)}
     * @param <T> the type
     * @return a copy
     */
    public <T> Deriver withCodec(TypeToken<T> type, Codec<T> codec) {
        Options copy = options.copy();
        copy.codecs.put(type.withNullable(false), Objects.requireNonNull(codec, "codec"));
        copy.picklers.remove(type.withNullable(false));
        return new Deriver(copy);
    }

    /**
     * Tells the cases of every sealed type apart by {@code xsi:type}, in place of an element for each case.
     *
     * @return a copy
     */
    public Deriver withXsiTypes() {
        Options copy = options.copy();
        copy.xsiTypesForAll = true;
        return new Deriver(copy);
    }

    /**
     * Tells cases apart by {@code xsi:type} wherever a value is declared to be of one sealed type.
     *
     * @param sealedType the sealed type
     * @return a copy
     */
    public Deriver withXsiTypes(Class<?> sealedType) {
        Options copy = options.copy();
        copy.xsiTypes.add(Objects.requireNonNull(sealedType, "sealedType"));
        return new Deriver(copy);
    }

    /**
     * Writes a null component as its element with {@code xsi:nil="true"}, in place of leaving the element out. An
     * empty {@code Optional} is still left out, and reading takes both forms with or without this option.
     *
     * @return a copy
     */
    public Deriver withXsiNil() {
        Options copy = options.copy();
        copy.xsiNil = true;
        return new Deriver(copy);
    }

    /**
     * Adds access to types that a module neither exports nor opens. The deriver then reaches all that the lookup
     * does, and so does any code that you give the deriver to.
     *
     * @param lookup the result of {@link MethodHandles#lookup()} in the module of those types
     * @return a copy
     */
    public Deriver withLookup(MethodHandles.Lookup lookup) {
        Options copy = options.copy();
        copy.lookups.add(Objects.requireNonNull(lookup, "lookup"));
        return new Deriver(copy);
    }

    /**
     * Adds a way to describe types, which is asked before those added earlier and before Java's own rules.
     *
     * @param provider the provider
     * @return a copy
     */
    public Deriver withShapes(ShapeProvider provider) {
        Options copy = options.copy();
        copy.providers.add(0, Objects.requireNonNull(provider, "provider"));
        return new Deriver(copy);
    }

    /**
     * Switches to the format of Haskell's tofromxml, which has one fixed vocabulary ({@code CONSTRUCTOR},
     * {@code ARG-1}, {@code LIST} and so on) and holds any string, control characters included. It takes no notice of
     * annotations, naming functions, defaults or {@code xsi:type}. Its picklers read strictly, and write with an XML
     * declaration and indentation.
     *
     * @return a copy
     */
    public Deriver withConstructorLayout() {
        Options copy = options.copy();
        copy.constructorLayout = true;
        return new Deriver(copy);
    }
}
