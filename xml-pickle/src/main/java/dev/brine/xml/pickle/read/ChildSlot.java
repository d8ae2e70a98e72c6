package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import org.jspecify.annotations.Nullable;

/** Reads a child element and puts its value into a frame. */
interface ChildSlot {
    /** Returns false if the child is left for whatever takes unclaimed elements. */
    boolean accept(@Nullable Object[] frame, ElementView child, Reading reading);
}
