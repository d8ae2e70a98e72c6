package dev.brine.xml.render;

import dev.brine.xml.Name;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The open elements, and enough about their earlier siblings to give a path such as {@code /cart/line[2]}.
 *
 * <p>Counting siblings by name as they come would cost a look-up for each element. Instead one array logs the
 * children of each open element in turn, the open child last. They are counted only when a path is asked for, or to
 * keep the log short.
 */
final class OpenElements {
    private static final int LOGGED_SIBLINGS = 128;

    /** Keeps memory bounded when every child has a new name. Later names get no position in a path. */
    private static final int COUNTED_NAMES = 10_000;

    private Name[] log = new Name[32];
    private int logSize;

    /** By depth, where that element's children start in the log. The element itself is just before. */
    private int[] firstChild = new int[12];

    private int depth;

    /** By depth, the children that have left the log. */
    private @Nullable Map<Integer, Map<Name, Long>> tallies;

    /** The greatest depth that may have a tally. */
    private int talliedDepth = -1;

    int depth() {
        return depth;
    }

    Name current() {
        return log[firstChild[depth] - 1];
    }

    void push(Name name) {
        if (logSize == log.length || depth + 1 == firstChild.length || logSize - firstChild[depth] == LOGGED_SIBLINGS) {
            makeRoom();
        }
        log[logSize++] = name;
        firstChild[++depth] = logSize;
    }

    void pop() {
        if (depth <= talliedDepth) {
            dropTally();
        }
        logSize = firstChild[depth--];
    }

    private void dropTally() {
        if (tallies != null) {
            tallies.remove(depth);
        }
        talliedDepth = depth - 1;
    }

    private void makeRoom() {
        if (logSize - firstChild[depth] == LOGGED_SIBLINGS) {
            tallyChildren();
        }
        if (logSize == log.length) {
            log = Arrays.copyOf(log, 2 * logSize);
        }
        if (depth + 1 == firstChild.length) {
            firstChild = Arrays.copyOf(firstChild, 2 * firstChild.length);
        }
    }

    private void tallyChildren() {
        if (tallies == null) {
            tallies = new HashMap<>();
        }
        Map<Name, Long> tally = tallies.computeIfAbsent(depth, level -> new HashMap<>());
        for (int at = firstChild[depth]; at < logSize; ) {
            int from = at;
            while (at < logSize && log[at].equals(log[from])) {
                at++;
            }
            if (tally.size() < COUNTED_NAMES || tally.containsKey(log[from])) {
                tally.merge(log[from], (long) (at - from), Long::sum);
            }
        }
        logSize = firstChild[depth];
        talliedDepth = depth;
    }

    String path() {
        StringBuilder path = new StringBuilder();
        for (int parent = 0; parent < depth; parent++) {
            Name name = log[firstChild[parent + 1] - 1];
            long position = position(parent, name);
            path.append('/').append(name.qualified()).append(position > 1 ? "[" + position + "]" : "");
        }
        return path.toString();
    }

    private long position(int parent, Name name) {
        Map<Name, Long> tally = tallies == null ? Map.of() : tallies.getOrDefault(parent, Map.of());
        if (tally.size() == COUNTED_NAMES && !tally.containsKey(name)) {
            return 0;
        }
        return tally.getOrDefault(name, 0L)
                + Arrays.stream(log, firstChild[parent], firstChild[parent + 1])
                        .filter(name::equals)
                        .count();
    }
}
