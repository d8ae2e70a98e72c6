package dev.brine.xml.generic;

import org.jspecify.annotations.Nullable;

/** Four values together, which the constructor layout writes as {@code QUADRUPLE}. */
public record Quadruple<
        A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object, D extends @Nullable Object>(
        A first, B second, C third, D fourth) {}
