package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.output.Spelling;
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
final class ElementTrail {
    private static final int LOGGED_SIBLINGS = 400;

    /** Keeps memory bounded when every child has a new name. Later names get no position in a path. */
    private static final int COUNTED_NAMES = 10_000;

    private Spelling[] log = new Spelling[32];
    private int logSize;

    /** By depth, where that element's children start in the log. The element itself is just before. */
    private int[] firstChild = new int[12];

    private int depth;

    /** By depth, how many children of each name were removed from the log to keep it short. */
    private @Nullable Map<Integer, Map<Name, Long>> tallies;

    /** The greatest depth that may have a tally. */
    private int talliedDepth = -1;

    int depth() {
        return depth;
    }

    Spelling current() {
        return log[firstChild[depth] - 1];
    }

    /** Gives the innermost element the spelling that its start tag was written with. */
    void respell(Spelling name) {
        log[firstChild[depth] - 1] = name;
    }

    void push(Spelling name) {
        addLeaf(name);
        if (++depth == firstChild.length) {
            firstChild = Arrays.copyOf(firstChild, 2 * depth);
        }
        firstChild[depth] = logSize;
    }

    /** Notes a child that has already ended. */
    void addLeaf(Spelling name) {
        if (logSize == log.length) {
            makeRoom();
        }
        log[logSize++] = name;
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
        if (logSize >= 2 * depth + LOGGED_SIBLINGS) {
            tallyEndedChildren();
        } else {
            log = Arrays.copyOf(log, 2 * logSize);
        }
    }

    /** Moves the ended children from the log to the tallies, which leaves only the open elements in it. */
    private void tallyEndedChildren() {
        for (int level = 0; level < depth; level++) {
            int open = firstChild[level + 1] - 1;
            tally(level, firstChild[level], open);
            log[level] = log[open];
            firstChild[level] = level;
        }
        tally(depth, firstChild[depth], logSize);
        firstChild[depth] = depth;
        logSize = depth;
    }

    private void tally(int level, int from, int to) {
        if (from == to) {
            return;
        }
        if (tallies == null) {
            tallies = new HashMap<>();
        }
        Map<Name, Long> tally = tallies.computeIfAbsent(level, unused -> new HashMap<>());
        for (int at = from; at < to; ) {
            Name name = log[at].name();
            long run = 0;
            for (; at < to && log[at].name().equals(name); at++) {
                run++;
            }
            if (tally.size() < COUNTED_NAMES || tally.containsKey(name)) {
                tally.merge(name, run, Long::sum);
            }
        }
        talliedDepth = Math.max(talliedDepth, level);
    }

    String path() {
        StringBuilder path = new StringBuilder();
        for (int parent = 0; parent < depth; parent++) {
            Name name = log[firstChild[parent + 1] - 1].name();
            long position = position(parent, name);
            path.append('/').append(name.qualified()).append(position > 1 ? "[" + position + "]" : "");
        }
        return path.toString();
    }

    /** Returns the open child's position among those of its name, from 1, or 0 if that name was not counted. */
    private long position(int parent, Name name) {
        Map<Name, Long> tally = tallies == null ? Map.of() : tallies.getOrDefault(parent, Map.of());
        if (tally.size() == COUNTED_NAMES && !tally.containsKey(name)) {
            return 0;
        }
        return tally.getOrDefault(name, 0L)
                + Arrays.stream(log, firstChild[parent], firstChild[parent + 1])
                        .filter(sibling -> sibling.name().equals(name))
                        .count();
    }
}
