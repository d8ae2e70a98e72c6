package dev.brine.xml.generic.model;

import dev.brine.xml.pickle.Pickler;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** How the values of a type are built from other values. The public {@code Shape} wraps one, and documents each case. */
public sealed interface Structure {
    /** Stands for a component with a default that the input left out. */
    Object DEFAULT = new Object();

    record Product(List<Component> components, Function<@Nullable Object[], Object> constructor) implements Structure {}

    record Component(
            String name,
            JavaType type,
            Function<? super Object, ? extends @Nullable Object> getter,
            List<Annotation> annotations,
            boolean hasDefault,
            boolean isWritten) {}

    record Sum(List<JavaType> cases) implements Structure {}

    record Wrapper(JavaType inner, Function<@Nullable Object, Object> wrap, Function<Object, @Nullable Object> unwrap)
            implements Structure {
        /** Turns a pickler of the inner type into one of the wrapper. {@link #DEFAULT} passes through unwrapped. */
        public Pickler<@Nullable Object> pickler(Pickler<@Nullable Object> ofInner) {
            return ofInner.map(
                    read -> read == DEFAULT ? read : wrap.apply(read), value -> unwrap.apply(Untyped.notNull(value)));
        }
    }
}
