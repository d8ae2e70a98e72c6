package dev.brine.xml.parser;

import dev.brine.xml.Name;
import dev.brine.xml.parser.tape.Segment;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Random access to an element's children. Its fields are final or volatile, so threads may race to build one. */
final class ChildIndex {
    private final ElementView parent;
    private final int[] entries;
    private final Segment[] segments;
    private final int size;

    /** For each child, its position among those of its name. */
    private volatile int @Nullable [] positions;

    ChildIndex(ElementView parent) {
        int[] foundEntries = new int[8];
        Segment[] foundSegments = new Segment[8];
        int count = 0;
        for (ElementView child : parent.children()) {
            if (count == foundEntries.length) {
                foundEntries = Arrays.copyOf(foundEntries, count + count / 2);
                foundSegments = Arrays.copyOf(foundSegments, foundEntries.length);
            }
            foundEntries[count] = child.entry;
            foundSegments[count++] = child.segment;
        }
        this.parent = parent;
        this.entries = foundEntries;
        this.segments = foundSegments;
        this.size = count;
    }

    int size() {
        return size;
    }

    ElementView get(int index) {
        Objects.checkIndex(index, size);
        return new ElementView(parent.document(), segments[index], entries[index], parent);
    }

    int indexOf(ElementView child) {
        return Arrays.binarySearch(entries, 0, size, child.entry);
    }

    /** Returns a child's position among those of its name, from 1. */
    int positionOf(ElementView child) {
        int[] known = positions;
        if (known == null) {
            known = new int[size];
            Map<Name, Integer> counts = new HashMap<>();
            for (int i = 0; i < size; i++) {
                known[i] = counts.merge(get(i).name(), 1, Integer::sum);
            }
            positions = known;
        }
        return known[indexOf(child)];
    }
}
