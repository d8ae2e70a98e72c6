package dev.brine.xml.parser.dtd;

import org.jspecify.annotations.Nullable;

/** An attribute value with its entities expanded. If one of them is unknown, the text must not be handed out. */
public record Value(String text, @Nullable String unknownEntity) {}
