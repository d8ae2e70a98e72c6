package dev.brine.xml.xpath.value;

import dev.brine.xml.parser.NodeIndex;
import java.util.Arrays;

/** Gathers nodes in any order, with repeats. It sorts only if they did not come in document order. */
public final class NodeSetBuilder {
    private static final int FIRST_CAPACITY = 4;

    private final NodeIndex index;
    private long[] handles = NodeSet.NO_HANDLES;
    private int size;
    private boolean isSorted = true;

    /** How many nodes there were after the last sort. */
    private int distinct;

    public NodeSetBuilder(NodeIndex index) {
        this.index = index;
    }

    public void add(long handle) {
        if (size == handles.length) {
            makeRoom();
        }
        if (size > 0 && handle <= handles[size - 1]) {
            isSorted = false;
        }
        handles[size++] = handle;
    }

    public void addAll(NodeSet nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            add(nodes.get(i));
        }
    }

    public NodeSet build() {
        sort();
        return NodeSet.of(index, handles, size);
    }

    private void makeRoom() {
        // With more nodes than the document has, many are likely to be repeats, which must not fill the heap.
        if (size > index.size() && size > 2 * distinct) {
            sort();
        }
        if (size >= handles.length / 2) {
            handles = Arrays.copyOf(handles, Math.max(FIRST_CAPACITY, 2 * handles.length));
        }
    }

    private void sort() {
        if (!isSorted) {
            Arrays.sort(handles, 0, size);
            distinct = 1;
            for (int i = 1; i < size; i++) {
                if (handles[i] != handles[distinct - 1]) {
                    handles[distinct++] = handles[i];
                }
            }
            size = distinct;
            isSorted = true;
        }
    }
}
