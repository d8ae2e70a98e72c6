package dev.brine.xml.parser;

import dev.brine.xml.Name;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open element of a stream, or the document, and how many children of each name it has had so far. */
final class Ancestor {
    /** Siblings are counted for this many names, so that memory stays constant. Others get no position. */
    private static final int COUNTED_NAMES = 256;

    /** Null for the document. */
    final @Nullable PathStep step;

    private final @Nullable Ancestor parent;

    // Siblings come in runs of one name, so the last count is kept at hand, and the map is made at the second name.
    private @Nullable Name lastName;
    private long @Nullable [] lastCount;
    private @Nullable Map<Name, long[]> counts;

    Ancestor(@Nullable Ancestor parent, @Nullable PathStep step) {
        this.parent = parent;
        this.step = step;
    }

    Ancestor parent() {
        return Objects.requireNonNull(parent);
    }

    /** Counts one more child, and returns its path. */
    @SuppressWarnings("ReferenceEquality") // Only a shortcut: the map finds an equal name.
    PathStep stepTo(Name name) {
        long[] count = name == lastName && lastCount != null ? lastCount : countOf(name);
        return new PathStep(step, name, ++count[0]);
    }

    private long[] countOf(Name name) {
        if (counts == null && lastName != null && lastCount != null) {
            counts = new HashMap<>();
            counts.put(lastName, lastCount);
        }
        long[] count = counts == null ? null : counts.get(name);
        if (count == null) {
            count = new long[1];
            if (counts != null) {
                if (counts.size() == COUNTED_NAMES) {
                    return count;
                }
                counts.put(name, count);
            }
        }
        lastName = name;
        lastCount = count;
        return count;
    }
}
