package dev.brine.xml.generic;

import org.jspecify.annotations.Nullable;

/** Five values together, which the constructor layout writes as {@code QUINTUPLE}. */
public record Quintuple<
        A extends @Nullable Object,
        B extends @Nullable Object,
        C extends @Nullable Object,
        D extends @Nullable Object,
        E extends @Nullable Object>(
        A first, B second, C third, D fourth, E fifth) {}
