package dev.brine.xml.generic;

import org.jspecify.annotations.Nullable;

/**
 * Three values together, which the constructor layout writes as {@code TRIPLE}.
 *
 * @param first the first value
 * @param second the second value
 * @param third the third value
 * @param <A> the type of the first value
 * @param <B> the type of the second value
 * @param <C> the type of the third value
 */
public record Triple<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>(
        A first, B second, C third) {}
