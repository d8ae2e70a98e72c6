package dev.brine.xml.generic;

import java.util.Optional;

/**
 * Describes types that Java's own rules do not cover, such as the classes of another JVM language.
 *
 * <p>A provider given to {@link Deriver#withShapes} is asked before those rules. One that
 * {@link java.util.ServiceLoader} finds beside Brine is asked about Kotlin classes, and about any class that those
 * rules cannot describe. Neither is asked about a type that has a pickler or a codec.
 */
@FunctionalInterface
public interface ShapeProvider {
    /**
     * Describes a type. This runs at derivation, never for each value.
     *
     * @param type a type that is not nullable
     * @param members makes fast functions from the type's constructors and accessors
     * @return the shape, or empty to leave the type to others
     * @throws IllegalArgumentException to refuse the type; the deriver adds the components that led to it
     */
    Optional<Shape> describe(TypeToken<?> type, Members members);
}
