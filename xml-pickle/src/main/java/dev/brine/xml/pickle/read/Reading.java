package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The state of one call that reads. */
final class Reading {
    final boolean hasEntityRefs;

    /** How many elements the readers that are not yet specialized have gone through. */
    int elements;

    /** The deepest element that was being read when the stack ran out. */
    @Nullable
    ElementView overflowAt;

    /** What has been read since backtracking began: values and mismatches. */
    private @Nullable Map<Attempt, @Nullable Object> outcomes;

    private record Attempt(ElementReader reader, ElementView element) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Attempt that && reader == that.reader && element.equals(that.element);
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(reader) + element.hashCode();
        }
    }

    Reading(ElementView start) {
        hasEntityRefs = start.document().hasEntityRefs();
    }

    /** Starts to remember outcomes, so that alternatives do not read the same subtree over and over. */
    boolean startBacktracking() {
        boolean outermost = outcomes == null;
        if (outermost) {
            outcomes = new HashMap<>();
        }
        return outermost;
    }

    void stopBacktracking() {
        outcomes = null;
    }

    boolean hasRead(ElementReader reader, ElementView element) {
        return outcomes != null && outcomes.containsKey(new Attempt(reader, element));
    }

    /** Returns or throws what came of reading an element before. */
    @Nullable
    Object recall(ElementReader reader, ElementView element) {
        Object outcome = Objects.requireNonNull(outcomes).get(new Attempt(reader, element));
        if (outcome instanceof Mismatch mismatch) {
            throw mismatch;
        }
        return outcome;
    }

    @Nullable
    Object remember(ElementReader reader, ElementView element, @Nullable Object value) {
        if (outcomes != null) {
            outcomes.put(new Attempt(reader, element), value);
        }
        return value;
    }

    Mismatch rememberFailure(ElementReader reader, ElementView element, Mismatch mismatch) {
        remember(reader, element, mismatch);
        return mismatch;
    }
}
