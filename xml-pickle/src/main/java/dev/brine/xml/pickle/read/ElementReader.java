package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import org.jspecify.annotations.Nullable;

/** Makes a value from the attributes and content of an element, or throws {@link Mismatch}. */
interface ElementReader {
    @Nullable
    Object read(ElementView element, Reading reading);
}
