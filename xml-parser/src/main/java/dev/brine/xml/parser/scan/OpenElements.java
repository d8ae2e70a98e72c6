package dev.brine.xml.parser.scan;

import dev.brine.xml.Location;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.names.SymbolTable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stack of elements whose end tag is still to come. It holds ints, since storing references costs more. */
final class OpenElements {
    private static final int NAME = 0;
    private static final int ENTRY = 1;
    private static final int START = 2;
    private static final int OUTER_FLAGS = 3;
    private static final int FRAME = 4;

    /** Replaces the start of a tag that has left the window. Its location is then in {@link #locations}. */
    private static final int DROPPED = -1;

    private static final Location[] NO_LOCATIONS = {};

    int depth;

    private final int maxDepth;
    private int capacity;
    private int[] frames;
    private @Nullable Location[] locations = NO_LOCATIONS;

    OpenElements(int maxDepth) {
        this.maxDepth = maxDepth;
        capacity = Math.min(16, maxDepth);
        frames = new int[capacity * FRAME];
    }

    /** The stack never has room beyond the limit, so this one test also checks the depth. */
    boolean hasRoom() {
        return depth < capacity;
    }

    int capacity() {
        return capacity;
    }

    /** Makes room for one more element, unless that would pass the limit. */
    boolean makeRoom() {
        if (!hasRoom() && depth < maxDepth) {
            capacity = (int) Math.min(2L * capacity, Math.min(maxDepth, ArraySizes.MOST / FRAME));
            frames = Arrays.copyOf(frames, capacity * FRAME);
        }
        return hasRoom();
    }

    void push(int name, int entry, int start, int outerFlags) {
        int at = depth * FRAME;
        frames[at + NAME] = name;
        frames[at + ENTRY] = entry;
        frames[at + START] = start;
        frames[at + OUTER_FLAGS] = outerFlags;
        depth++;
    }

    /** Returns the name id at a level, from 0. It can still be read just after the element has closed. */
    int name(int level) {
        return frames[level * FRAME + NAME];
    }

    int entry(int level) {
        return frames[level * FRAME + ENTRY];
    }

    /** Returns the flags of the parent's text before this element. */
    int outerFlags(int level) {
        return frames[level * FRAME + OUTER_FLAGS];
    }

    /** Locates the start of an element that was not opened in an entity. */
    Location location(int level, Window window) {
        int start = frames[level * FRAME + START];
        return start == DROPPED ? Objects.requireNonNull(locations[level]) : window.locate(start, start);
    }

    /** Prepares for the window to drop its first {@code count} bytes. */
    void beforeDrop(int count, Window window) {
        int level = depth;
        while (level > 0 && frames[(level - 1) * FRAME + START] != DROPPED) {
            level--;
        }
        if (locations.length < depth) {
            locations = Arrays.copyOf(locations, frames.length / FRAME);
        }
        for (; level < depth; level++) {
            int start = frames[level * FRAME + START];
            locations[level] = start < count ? window.locate(start, start) : null;
            frames[level * FRAME + START] = start < count ? DROPPED : start - count;
        }
    }

    /** Translates the name ids for a new table. */
    void move(SymbolTable from, SymbolTable to) {
        for (int level = 0; level < depth; level++) {
            frames[level * FRAME + NAME] = to.adopt(from.names()[name(level)]);
        }
    }

    /** Returns the names of the open elements. A stream cannot count siblings for free, so there are no positions. */
    String path(SymbolTable table) {
        StringBuilder path = new StringBuilder();
        for (int level = 0; level < depth; level++) {
            path.append('/').append(table.symbol(name(level)).text);
        }
        return path.toString();
    }
}
