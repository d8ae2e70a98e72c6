package dev.brine.xml.parser;

import dev.brine.xml.Name;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An open element of a stream, or the document, and how many children of each name it has had so far. */
final class Ancestor {
    /** Siblings are counted for this many names, so that memory stays constant. Others get no position. */
    private static final int COUNTED_NAMES = 256;

    /** Null for the document. */
    final @Nullable PathStep step;

    private final @Nullable Ancestor parent;

    /** Few names are usual, and siblings come in runs, so a list with the latest name first beats a map. */
    private @Nullable Tally tallies;

    private static final class Tally {
        final Name name;
        long count;

        @Nullable
        Tally next;

        Tally(Name name) {
            this.name = name;
        }
    }

    Ancestor(@Nullable Ancestor parent, @Nullable PathStep step) {
        this.parent = parent;
        this.step = step;
    }

    Ancestor parent() {
        return Objects.requireNonNull(parent);
    }

    /** Counts one more child, and returns its position among those of its name. */
    long count(Name name) {
        Tally tally = tallies;
        if (tally == null || !tally.name.equals(name)) {
            tally = moveToFront(name);
        }
        return tally == null ? 1 : ++tally.count;
    }

    private @Nullable Tally moveToFront(Name name) {
        Tally before = null;
        Tally tally = tallies;
        int passed = 0;
        for (; tally != null && !tally.name.equals(name); tally = tally.next) {
            before = tally;
            passed++;
        }
        if (tally != null && before != null) {
            before.next = tally.next;
        } else if (passed < COUNTED_NAMES) {
            tally = new Tally(name);
        } else {
            return null;
        }
        tally.next = tallies;
        tallies = tally;
        return tally;
    }
}
