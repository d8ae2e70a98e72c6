package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import org.jspecify.annotations.Nullable;

/** Makes a value from a frame that a {@link Scope} has filled. */
interface Part {
    /** How much of a part the input has. */
    enum Presence {
        NONE,
        /** Only white space, which may be no more than indentation. */
        BLANK,
        SOME;

        Presence or(Presence other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    Presence presence(@Nullable Object[] frame, ElementView element);

    @Nullable
    Object value(@Nullable Object[] frame, ElementView element, Reading reading);

    /** Returns the attribute that the value comes from, if it comes from one alone. */
    default int attribute(ElementView element) {
        return Mismatch.NO_ATTRIBUTE;
    }
}
