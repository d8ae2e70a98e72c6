package dev.brine.xml.xpath.value;

import dev.brine.xml.parser.NodeIndex;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Nodes of one document, in document order: a stretch of an array of {@link Handles} that nobody changes. */
public final class NodeSet {
    static final long[] NO_HANDLES = {};

    public final NodeIndex index;

    private final long[] handles;
    private final int from;
    private final int size;

    /** Null unless the set is {@link #summarised}. */
    private final @Nullable ValueSummary summary;

    private NodeSet(NodeIndex index, long[] handles, int from, int size, @Nullable ValueSummary summary) {
        this.index = index;
        this.handles = handles;
        this.from = from;
        this.size = size;
        this.summary = summary;
    }

    /** Returns the set of the first {@code size} handles, which must rise. */
    public static NodeSet of(NodeIndex index, long[] handles, int size) {
        return new NodeSet(index, handles, 0, size, null);
    }

    public static NodeSet of(NodeIndex index, long handle) {
        return of(index, new long[] {handle}, 1);
    }

    public static NodeSet empty(NodeIndex index) {
        return of(index, NO_HANDLES, 0);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public long get(int i) {
        return handles[from + i];
    }

    public String value(int i) {
        return Handles.value(index, get(i));
    }

    public NodeSet slice(int start, int end) {
        return start == 0 && end == size ? this : new NodeSet(index, handles, from + start, end - start, null);
    }

    /** Returns how many of the nodes come before a handle. */
    public int countBefore(long handle) {
        int found = Arrays.binarySearch(handles, from, from + size, handle);
        return (found >= 0 ? found : -found - 1) - from;
    }

    /** Returns a copy that remembers its values, so that each comparison with it takes constant time. One thread owns it. */
    public NodeSet summarised() {
        return summary != null ? this : new NodeSet(index, handles, from, size, new ValueSummary(this));
    }

    /** Tells whether the value of some node is equal, or is unequal, to a string. */
    public boolean anyIs(Relation equality, String string) {
        if (summary != null) {
            return summary.anyIs(equality, string);
        }
        for (int i = 0; i < size; i++) {
            if (equality.holds(value(i), string)) {
                return true;
            }
        }
        return false;
    }

    public boolean anyIs(Relation relation, double number) {
        if (summary != null) {
            return summary.anyIs(relation, number);
        }
        for (int i = 0; i < size; i++) {
            if (relation.holds(XPathNumbers.parse(value(i)), number)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether some node of this set stands in a relation to some node of another. It takes linear time. */
    public boolean anyIs(Relation relation, NodeSet other) {
        boolean otherIsBetterSearched = summary == null && (other.summary != null || other.size > size);
        if (otherIsBetterSearched) {
            return other.anyIs(relation.mirrored(), this);
        }
        NodeSet searched = other.size > 1 ? summarised() : this;
        for (int i = 0; i < other.size; i++) {
            String value = other.value(i);
            if (relation.isEquality()
                    ? searched.anyIs(relation, value)
                    : searched.anyIs(relation, XPathNumbers.parse(value))) {
                return true;
            }
        }
        return false;
    }

    public double sum() {
        if (summary != null) {
            return summary.sum();
        }
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += XPathNumbers.parse(value(i));
        }
        return sum;
    }
}
