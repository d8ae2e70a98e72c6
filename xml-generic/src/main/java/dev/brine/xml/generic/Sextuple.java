package dev.brine.xml.generic;

import org.jspecify.annotations.Nullable;

/** Six values together, which the constructor layout writes as {@code SEXTUPLE}. */
public record Sextuple<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        D extends @Nullable Object,
        E extends @Nullable Object,
        F extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth, F sixth) {}
