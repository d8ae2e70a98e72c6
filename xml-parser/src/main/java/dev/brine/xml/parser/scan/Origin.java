package dev.brine.xml.parser.scan;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/** What an input is called in messages, and what relative system ids in it are resolved against. */
public record Origin(@Nullable String name, @Nullable URI base) {}
