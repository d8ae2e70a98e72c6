package dev.brine.xml.parser.dtd;

import org.jspecify.annotations.Nullable;

/** An attribute value with its entities expanded. If one of them is unknown, the text is incomplete. */
public record ExpandedValue(String text, @Nullable String unknownEntity) {}
