package dev.brine.xml.generic;

import org.jspecify.annotations.Nullable;

/** Three values together, which the constructor layout writes as {@code TRIPLE}. */
public record Triple<A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>(
        A first, B second, C third) {}
