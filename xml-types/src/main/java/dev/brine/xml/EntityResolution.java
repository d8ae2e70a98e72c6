package dev.brine.xml;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The outcome of replacing a tree's {@link EntityRef}s.
 *
 * @param <T> {@link Document} or {@link Element}
 */
public sealed interface EntityResolution<T> {
    /**
     * Every entity was known.
     *
     * @param <T> the type of the tree
     * @param tree the tree, with text in place of the references
     */
    record Resolved<T>(T tree) implements EntityResolution<T> {}

    /**
     * Some entities are still unknown.
     *
     * @param <T> the type of the tree
     * @param names the unknown names, in the order of their first use
     */
    record Unresolved<T>(Set<String> names) implements EntityResolution<T> {
        /** Copies the names. */
        public Unresolved {
            names = Collections.unmodifiableSet(new LinkedHashSet<>(names));
        }
    }
}
