package dev.brine.xml.pickle.input;

import dev.brine.xml.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an element of a tree stood in its input, so that errors can say.
 *
 * @param tag the location of the start tag
 * @param children the origins of the child elements
 */
public record Origin(@Nullable String sourceName, String path, Location tag, List<Origin> children) {}
