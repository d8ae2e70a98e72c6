package dev.brine.xml.pickle.update;

import java.util.ArrayList;
import java.util.List;

/**
 * Pairs equal items along a shortest way of inserting, removing and changing items, so that among many equal ones each
 * keeps its place. This is Ukkonen's search along diagonals. After a fixed number of edits it settles on the way that
 * has come furthest and starts again from there, which keeps the time linear.
 */
final class EqualRuns {
    private static final int EDITS_IN_ONE_SEARCH = 32;
    private static final int UNREACHED = -2;

    private final Pairing pairing;
    private final long[] olds;
    private final long[] news;

    // Where the present search has started.
    private int oldStart;
    private int newStart;

    /** For each number of edits, how many old items each diagonal has passed. Diagonal k has passed k more new ones. */
    private final List<int[]> reach = new ArrayList<>();

    EqualRuns(Pairing pairing) {
        this.pairing = pairing;
        this.olds = pairing.olds.stream().mapToLong(item -> item.digest).toArray();
        this.news = pairing.news.stream().mapToLong(item -> item.digest).toArray();
    }

    void pair() {
        while (oldStart < olds.length && newStart < news.length) {
            int diagonal = search();
            int passed = reached(reach.size() - 1, diagonal);
            pairBackFrom(diagonal);
            oldStart += passed;
            newStart += passed + diagonal;
        }
    }

    /** Returns the diagonal that has reached the end, or else has come furthest. */
    private int search() {
        reach.clear();
        int last = (news.length - newStart) - (olds.length - oldStart);
        int best = 0;
        for (int edits = 0; edits <= EDITS_IN_ONE_SEARCH; edits++) {
            int[] row = new int[2 * edits + 1];
            for (int diagonal = -edits; diagonal <= edits; diagonal++) {
                row[diagonal + edits] = pastEquals(afterEdit(edits, diagonal), diagonal);
            }
            reach.add(row);
            if (reached(edits, last) == olds.length - oldStart) {
                return last;
            }
        }
        for (int diagonal = -EDITS_IN_ONE_SEARCH; diagonal <= EDITS_IN_ONE_SEARCH; diagonal++) {
            best = progress(diagonal) > progress(best) ? diagonal : best;
        }
        return best;
    }

    private int progress(int diagonal) {
        int passed = reached(EDITS_IN_ONE_SEARCH, diagonal);
        return passed == UNREACHED ? 0 : 2 * passed + diagonal;
    }

    private int reached(int edits, int diagonal) {
        return Math.abs(diagonal) > edits ? UNREACHED : reach.get(edits)[diagonal + edits];
    }

    /** Returns how far one more edit gets on a diagonal. */
    private int afterEdit(int edits, int diagonal) {
        return edits == 0 ? 0 : step(edits, origin(edits, diagonal), diagonal);
    }

    private int origin(int edits, int diagonal) {
        int best = diagonal;
        for (int from = diagonal - 1; from <= diagonal + 1; from += 2) {
            best = step(edits, from, diagonal) > step(edits, best, diagonal) ? from : best;
        }
        return best;
    }

    /** An insertion passes no old item, while a change and a removal pass one. */
    private int step(int edits, int from, int to) {
        int before = reached(edits - 1, from);
        int passed = from < to ? before : before + 1;
        return before == UNREACHED || oldStart + passed > olds.length || newStart + passed + to > news.length
                ? UNREACHED
                : passed;
    }

    private int pastEquals(int from, int diagonal) {
        int passed = from;
        while (passed != UNREACHED
                && oldStart + passed < olds.length
                && newStart + passed + diagonal < news.length
                && olds[oldStart + passed] == news[newStart + passed + diagonal]) {
            passed++;
        }
        return passed;
    }

    private void pairBackFrom(int end) {
        int diagonal = end;
        for (int edits = reach.size() - 1; edits >= 0; edits--) {
            for (int i = afterEdit(edits, diagonal); i < reached(edits, diagonal); i++) {
                pairing.pair(oldStart + i, newStart + i + diagonal);
            }
            diagonal = edits == 0 ? 0 : origin(edits, diagonal);
        }
    }
}
