package dev.brine.xml.generic;

import dev.brine.xml.pickle.Field;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the values of a type are built from the values of other types. It says nothing of XML: a layout decides that.
 * A {@link ShapeProvider} supplies shapes to a deriver, and {@link Deriver#shape} gives them to other tools.
 */
public sealed interface Shape {
    /** A type whose values hold one value of each component, as a record does. */
    final class Product implements Shape {
        /** Stands for a component {@linkplain Component#withDefault with a default} that the input left out. */
        public static final Object DEFAULT = new Object();

        private final List<Component> components;
        private final Function<@Nullable Object[], Object> constructor;

        private Product(List<Component> components, Function<@Nullable Object[], Object> constructor) {
            this.components = List.copyOf(components);
            this.constructor = Objects.requireNonNull(constructor, "constructor");
        }

        /**
         * Describes a product.
         *
         * @param components its components, in the order in which they are written
         * @param constructor makes a value from one value for each component; it may change the array
         * @return the shape
         */
        public static Product of(List<Component> components, Function<@Nullable Object[], Object> constructor) {
            return new Product(components, constructor);
        }

        /**
         * Returns the components, in order.
         *
         * @return an unmodifiable list
         */
        public List<Component> components() {
            return components;
        }

        /**
         * Makes a value.
         *
         * @param values one for each component, in an array that may be changed
         * @return the value
         */
        public Object construct(@Nullable Object[] values) {
            return constructor.apply(values);
        }

        /** The product of one pickler for each component. */
        Pickler<@Nullable Object> pickler(List<Pickler<@Nullable Object>> parts) {
            List<Field<Object, ?>> fields = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                Component component = components.get(i);
                fields.add(parts.get(i).from(component.written ? component.getter : value -> DEFAULT));
            }
            return Untyped.pickler(Picklers.product(constructor, fields));
        }
    }

    /** One named part of a {@link Product}. */
    final class Component {
        private final String name;
        private final TypeToken<?> type;
        private final Function<? super Object, ? extends @Nullable Object> getter;
        private final List<Annotation> annotations;
        private final boolean hasDefault;
        private final boolean written;

        private Component(
                String name,
                TypeToken<?> type,
                Function<? super Object, ? extends @Nullable Object> getter,
                List<Annotation> annotations,
                boolean hasDefault,
                boolean written) {
            this.name = Objects.requireNonNull(name, "name");
            this.type = type.plain();
            this.getter = Objects.requireNonNull(getter, "getter");
            this.annotations = annotations;
            this.hasDefault = hasDefault;
            this.written = written;
        }

        /**
         * Describes a component with no annotations and no default.
         *
         * @param name its name in the source
         * @param type its type, with the product's type variables filled in
         * @param getter takes it from a value of the product
         * @return the component
         */
        public static Component of(
                String name, TypeToken<?> type, Function<? super Object, ? extends @Nullable Object> getter) {
            return new Component(name, type, getter, List.of(), false, true);
        }

        /**
         * Sets the annotations. Those that are not Brine's have no effect.
         *
         * @param annotations the annotations on the component's declaration
         * @return a copy
         */
        public Component withAnnotations(List<? extends Annotation> annotations) {
            return new Component(name, type, getter, List.copyOf(annotations), hasDefault, written);
        }

        /**
         * Says that the input may leave this component out, and that the constructor then takes
         * {@link Product#DEFAULT} in its place. Its value is always written, even when it equals the default.
         *
         * @return a copy
         */
        public Component withDefault() {
            return new Component(name, type, getter, annotations, true, written);
        }

        /**
         * Says that this component is never written, like Kotlin's {@code @Transient}. It is still read where the input
         * has it, unless its type cannot be derived. Otherwise the constructor takes {@link Product#DEFAULT}, so this
         * implies {@link #withDefault}. Tools that check round trips should leave such a component at its default.
         *
         * @return a copy
         */
        public Component withoutWriting() {
            return new Component(name, type, getter, annotations, true, false);
        }

        /**
         * Returns the name in the source.
         *
         * @return the name, before any naming function or annotation
         */
        public String name() {
            return name;
        }

        /**
         * Returns the type.
         *
         * @return the type, with the product's type variables filled in
         */
        public TypeToken<?> type() {
            return type;
        }

        /**
         * Returns the annotations.
         *
         * @return an unmodifiable list
         */
        public List<Annotation> annotations() {
            return annotations;
        }

        /**
         * Tells whether the constructor takes {@link Product#DEFAULT} for this component.
         *
         * @return true after {@link #withDefault}
         */
        public boolean hasDefault() {
            return hasDefault;
        }

        /**
         * Tells whether the component's value is written, and so survives a round trip.
         *
         * @return false after {@link #withoutWriting}
         */
        public boolean isWritten() {
            return written;
        }

        /**
         * Takes this component from a value.
         *
         * @param product a value of the product
         * @return the component's value
         */
        public @Nullable Object get(Object product) {
            return getter.apply(product);
        }

        <A extends Annotation> @Nullable A annotation(Class<A> kind) {
            for (Annotation annotation : annotations) {
                if (kind.isInstance(annotation)) {
                    return kind.cast(annotation);
                }
            }
            return null;
        }
    }

    /** A type whose every value belongs to one of a fixed list of subtypes, as with a sealed interface. */
    final class Sum implements Shape {
        private final List<TypeToken<?>> cases;

        private Sum(List<TypeToken<?>> cases) {
            this.cases = cases;
        }

        /**
         * Describes a sum. The class of a value decides its case.
         *
         * @param cases the direct subtypes, which may be sums themselves
         * @return the shape
         */
        public static Sum of(List<? extends TypeToken<?>> cases) {
            return new Sum(List.copyOf(cases));
        }

        /**
         * Returns the direct subtypes.
         *
         * @return an unmodifiable list
         */
        public List<TypeToken<?>> cases() {
            return cases;
        }
    }

    /** A type that is written exactly as another one is, with no level of its own. */
    final class Wrapper implements Shape {
        private final TypeToken<?> inner;
        private final Function<@Nullable Object, Object> wrap;
        private final Function<Object, @Nullable Object> unwrap;

        private Wrapper(
                TypeToken<?> inner,
                Function<@Nullable Object, Object> wrap,
                Function<Object, @Nullable Object> unwrap) {
            this.inner = inner.plain();
            this.wrap = Objects.requireNonNull(wrap, "wrap");
            this.unwrap = Objects.requireNonNull(unwrap, "unwrap");
        }

        /**
         * Describes a wrapper.
         *
         * @param inner the type that stands for it in XML
         * @param wrap makes a value from an inner one; an exception from it becomes a located error
         * @param unwrap the inverse
         * @return the shape
         */
        public static Wrapper of(
                TypeToken<?> inner,
                Function<@Nullable Object, Object> wrap,
                Function<Object, @Nullable Object> unwrap) {
            return new Wrapper(inner, wrap, unwrap);
        }

        /**
         * Returns the type that stands for this one.
         *
         * @return the inner type
         */
        public TypeToken<?> inner() {
            return inner;
        }

        /**
         * Makes a value of the wrapper.
         *
         * @param value a value of the inner type
         * @return the wrapped value
         */
        public Object wrap(@Nullable Object value) {
            return wrap.apply(value);
        }

        /**
         * Takes the inner value.
         *
         * @param value a value of the wrapper
         * @return the value of the inner type
         */
        public @Nullable Object unwrap(Object value) {
            return unwrap.apply(value);
        }

        /** Turns a pickler of the inner type into one of the wrapper. An absent default stays what it is. */
        Pickler<@Nullable Object> pickler(Pickler<@Nullable Object> ofInner) {
            return ofInner.map(
                    read -> read == Product.DEFAULT ? read : wrap.apply(read),
                    value -> unwrap.apply(Untyped.notNull(value)));
        }
    }
}
