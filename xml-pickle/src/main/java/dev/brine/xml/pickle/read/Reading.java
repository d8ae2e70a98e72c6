package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The state of one call that reads. */
final class Reading {
    final boolean hasEntityRefs;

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

    boolean isBacktracking() {
        return outcomes != null;
    }

    /** Reads an element at most once with each reader, however many alternatives come back to it. */
    @Nullable
    Object once(ElementReader reader, ElementView element) {
        Map<Attempt, @Nullable Object> known = outcomes;
        if (known == null) {
            outcomes = new HashMap<>();
            try {
                return reader.read(element, this);
            } finally {
                outcomes = null;
            }
        }
        Attempt attempt = new Attempt(reader, element);
        Object outcome = known.get(attempt);
        if (outcome == null && !known.containsKey(attempt)) {
            try {
                outcome = reader.read(element, this);
            } catch (Mismatch mismatch) {
                outcome = mismatch;
            }
            known.put(attempt, outcome);
        }
        if (outcome instanceof Mismatch mismatch) {
            throw mismatch;
        }
        return outcome;
    }
}
