package dev.brine.xml.parser.path;

import dev.brine.xml.Name;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An open element of a stream, or the document, and how many children of each name it has had so far. */
public final class Ancestor {
    /** Siblings are counted for this many names, so that memory stays constant. Others get no position. */
    private static final int COUNTED_NAMES = 256;

    /** Null for the document. */
    public final @Nullable PathStep step;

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

    /** How many children have a name. */
    public record Count(String namespace, String local, long count) implements Serializable {
        Name name() {
            return Name.of(namespace, local);
        }
    }

    public Ancestor(@Nullable Ancestor parent, @Nullable PathStep step) {
        this.parent = parent;
        this.step = step;
    }

    public Ancestor parent() {
        return Objects.requireNonNull(parent);
    }

    /** Counts one more child, and returns its position among those of its name. */
    public long count(Name name) {
        Tally tally = tallyOf(name);
        return tally == null ? 1 : ++tally.count;
    }

    /** Returns the children so far, less one of the name {@code uncounted}. */
    public List<Count> counts(@Nullable Name uncounted) {
        List<Count> counts = new ArrayList<>();
        for (Tally tally = tallies; tally != null; tally = tally.next) {
            long count = tally.name.equals(uncounted) ? tally.count - 1 : tally.count;
            if (count > 0) {
                counts.add(new Count(tally.name.namespace(), tally.name.local(), count));
            }
        }
        return List.copyOf(counts);
    }

    /** Tells whether some children may have gone uncounted. */
    public boolean isFull() {
        return counts(null).size() >= COUNTED_NAMES;
    }

    /** Tells whether all of some further children would be counted. */
    public boolean hasRoomFor(List<Count> children) {
        Set<Name> names = new HashSet<>();
        for (Tally tally = tallies; tally != null; tally = tally.next) {
            names.add(tally.name);
        }
        children.forEach(child -> names.add(child.name()));
        return names.size() <= COUNTED_NAMES;
    }

    /** Counts children that there is room for, and returns how many of their names came before them. */
    public Map<Name, Long> add(List<Count> children) {
        Map<Name, Long> earlier = new HashMap<>();
        for (Count child : children) {
            Tally tally = Objects.requireNonNull(tallyOf(child.name()));
            earlier.put(tally.name, tally.count);
            tally.count += child.count();
        }
        return earlier;
    }

    private @Nullable Tally tallyOf(Name name) {
        Tally tally = tallies;
        return tally != null && tally.name.equals(name) ? tally : moveToFront(name);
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
