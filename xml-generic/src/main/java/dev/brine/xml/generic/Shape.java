package dev.brine.xml.generic;

import dev.brine.xml.generic.model.Structure;
import java.lang.annotation.Annotation;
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
        public static final Object DEFAULT = Structure.DEFAULT;

        final Structure.Product structure;
        private final List<Component> components;

        Product(Structure.Product structure) {
            this.structure = structure;
            this.components =
                    structure.components().stream().map(Component::new).toList();
        }

        /**
         * Describes a product whose components are written in the order given.
         *
         * @param constructor makes a value from one value for each component; it may change the array
         */
        public static Product of(List<Component> components, Function<@Nullable Object[], Object> constructor) {
            return new Product(new Structure.Product(
                    components.stream().map(component -> component.structure).toList(),
                    Objects.requireNonNull(constructor, "constructor")));
        }

        /** Returns the components, in order. */
        public List<Component> components() {
            return components;
        }

        /** Makes a value from one value for each component. The array may be changed. */
        public Object construct(@Nullable Object[] values) {
            return structure.constructor().apply(values);
        }
    }

    /** One named part of a {@link Product}. */
    final class Component {
        private final Structure.Component structure;

        private Component(Structure.Component structure) {
            this.structure = structure;
        }

        /**
         * Describes a component with no annotations and no default.
         *
         * @param type its type, with the product's type variables filled in
         * @param getter takes it from a value of the product
         */
        public static Component of(
                String name, TypeToken<?> type, Function<? super Object, ? extends @Nullable Object> getter) {
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(getter, "getter");
            return new Component(new Structure.Component(name, type.javaType, getter, List.of(), false, true));
        }

        /** Sets the annotations of the component's declaration. Those that are not Brine's have no effect. */
        public Component withAnnotations(List<? extends Annotation> annotations) {
            return copy(List.copyOf(annotations), hasDefault(), isWritten());
        }

        /**
         * Says that the input may leave this component out, and that the constructor then takes
         * {@link Product#DEFAULT} in its place. Its value is written even when it equals the default.
         */
        public Component withDefault() {
            return copy(annotations(), true, isWritten());
        }

        /**
         * Says that this component is never written, like Kotlin's {@code @Transient}. It is still read where the input
         * has it, unless its type cannot be derived. Otherwise the constructor takes {@link Product#DEFAULT}, so this
         * implies {@link #withDefault}. Tools that check round trips should leave such a component at its default.
         */
        public Component withoutWriting() {
            return copy(annotations(), true, false);
        }

        private Component copy(List<Annotation> annotations, boolean hasDefault, boolean isWritten) {
            return new Component(new Structure.Component(
                    name(), structure.type(), structure.getter(), annotations, hasDefault, isWritten));
        }

        /** Returns the name in the source, before any naming function or annotation. */
        public String name() {
            return structure.name();
        }

        /** Returns the type, with the product's type variables filled in. */
        public TypeToken<?> type() {
            return new TypeToken<>(structure.type());
        }

        /** Returns the annotations of the component's declaration. */
        public List<Annotation> annotations() {
            return structure.annotations();
        }

        /** Tells whether the constructor takes {@link Product#DEFAULT} for this component. */
        public boolean hasDefault() {
            return structure.hasDefault();
        }

        /** Tells whether the value survives a round trip, which it does unless {@link #withoutWriting} was called. */
        public boolean isWritten() {
            return structure.isWritten();
        }

        /** Takes this component from a value of the product. */
        public @Nullable Object get(Object product) {
            return structure.getter().apply(product);
        }
    }

    /** A type whose every value belongs to one of a fixed list of subtypes, as with a sealed interface. */
    final class Sum implements Shape {
        final Structure.Sum structure;

        Sum(Structure.Sum structure) {
            this.structure = structure;
        }

        /** Describes a sum by its direct subtypes, which may be sums themselves. A value's class decides its case. */
        public static Sum of(List<? extends TypeToken<?>> cases) {
            return new Sum(new Structure.Sum(TypeToken.javaTypesOf(cases)));
        }

        /** Returns the direct subtypes. */
        public List<TypeToken<?>> cases() {
            return TypeToken.tokensOf(structure.cases());
        }
    }

    /** A type that is written exactly as another one is, with no level of its own. */
    final class Wrapper implements Shape {
        final Structure.Wrapper structure;

        Wrapper(Structure.Wrapper structure) {
            this.structure = structure;
        }

        /**
         * Describes a type for which {@code inner} stands in XML.
         *
         * @param wrap makes a value from an inner one; an exception from it becomes a located error
         * @param unwrap the inverse
         */
        public static Wrapper of(
                TypeToken<?> inner,
                Function<@Nullable Object, Object> wrap,
                Function<Object, @Nullable Object> unwrap) {
            return new Wrapper(new Structure.Wrapper(
                    inner.javaType, Objects.requireNonNull(wrap, "wrap"), Objects.requireNonNull(unwrap, "unwrap")));
        }

        /** Returns the type that stands for this one. */
        public TypeToken<?> inner() {
            return new TypeToken<>(structure.inner());
        }

        /** Makes a value of the wrapper from one of the inner type. */
        public Object wrap(@Nullable Object value) {
            return structure.wrap().apply(value);
        }

        /** Takes the inner value from a value of the wrapper. */
        public @Nullable Object unwrap(Object value) {
            return structure.unwrap().apply(value);
        }
    }
}
