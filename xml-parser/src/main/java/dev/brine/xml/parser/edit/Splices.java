package dev.brine.xml.parser.edit;

import dev.brine.xml.parser.edit.Stretch.Added;
import dev.brine.xml.parser.edit.Stretch.Kept;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Replacements of spans of a document. They do not overlap, except that a node which has moved may have some strictly
 * inside it, and takes them along.
 */
final class Splices {
    private final byte[] bytes;
    private final List<Splice> splices = new ArrayList<>();

    private final List<Stretch> result = new ArrayList<>();
    private int last;
    private int beforeLast;

    private record Splice(int start, int end, List<Stretch> replacement) {}

    /** A span that is being copied, and the first splice that may lie in it. */
    private record Remainder(int start, int end, int splice) {}

    Splices(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Insertions at one position keep the order of these calls. */
    void replace(int start, int end, List<Stretch> replacement) {
        splices.add(new Splice(start, end, replacement));
    }

    void replace(int start, int end, String text) {
        replace(start, end, List.of(new Added(text)));
    }

    /** Returns the first {@code length} bytes with the splices made. It is called once. */
    List<Stretch> applyTo(int length) {
        splices.sort(Comparator.comparingInt(Splice::start).thenComparingInt(Splice::end));
        Deque<Object> waiting = new ArrayDeque<>(List.of(new Remainder(0, length, 0)));
        while (!waiting.isEmpty()) {
            Object next = waiting.pop();
            if (next instanceof Remainder remainder) {
                copy(remainder, waiting);
            } else if (next instanceof Kept moved) {
                waiting.push(new Remainder(moved.start(), moved.end(), firstFrom(moved.start() + 1)));
            } else {
                add(((Added) next).text());
            }
        }
        return result;
    }

    /** Copies up to the next splice. An insertion at the very end of a moved node is not part of that node. */
    private void copy(Remainder span, Deque<Object> waiting) {
        int index = span.splice();
        boolean atTop = waiting.isEmpty();
        if (index == splices.size() || (!atTop && splices.get(index).start() >= span.end())) {
            keep(span.start(), span.end());
            return;
        }
        Splice splice = splices.get(index);
        keep(span.start(), splice.start());
        waiting.push(new Remainder(splice.end(), span.end(), Math.max(index + 1, firstFrom(splice.end()))));
        for (int i = splice.replacement().size() - 1; i >= 0; i--) {
            waiting.push(splice.replacement().get(i));
        }
    }

    private int firstFrom(int position) {
        int low = 0;
        int high = splices.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (splices.get(middle).start() < position) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Texts that come to stand side by side must not make {@code ]]>}, nor one line end out of two. */
    private void keep(int from, int end) {
        int start = from;
        if (start < end && last == '\r' && bytes[start] == '\n') {
            result.add(new Added("\n"));
        } else if (start < end && beforeLast == ']' && last == ']' && bytes[start] == '>') {
            add("&gt;");
            start++;
        } else if (start + 1 < end && last == ']' && bytes[start] == ']' && bytes[start + 1] == '>') {
            add("]&gt;");
            start += 2;
        }
        if (start < end) {
            result.add(new Kept(start, end));
            beforeLast = end - start > 1 ? bytes[end - 2] : last;
            last = bytes[end - 1];
        }
    }

    private void add(String text) {
        if (!text.isEmpty()) {
            boolean joinsLineEnds = last == '\r' && text.charAt(0) == '\n';
            result.add(new Added(joinsLineEnds ? "\n" + text : text));
            beforeLast = text.length() > 1 ? text.charAt(text.length() - 2) : last;
            last = text.charAt(text.length() - 1);
        }
    }
}
