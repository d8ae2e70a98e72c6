package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a value from the attributes and content of an element. */
interface ElementReader {
    /** Throws {@link Mismatch} if the element does not fit. */
    @Nullable
    Object read(InputElement element, Reading reading);

    /**
     * Lists the recursive reads that {@link #read} may start, but not those that they start in turn. It runs none of a
     * user's conversions and finds no fault. {@link Reading} uses it to read deep input from the bottom up.
     */
    default void findRecursion(InputElement element, List<Reading.Task> found) {}
}
