package dev.brine.xml.pickle.update;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** Which of a collection's old items each new one is. */
final class Pairing {
    static final int NONE = -1;

    final List<Sketch> olds;
    final List<Sketch> news;

    /** For each new item, the index of its old one. */
    final int[] sources;

    private final BitSet taken = new BitSet();

    private Pairing(List<Sketch> olds, List<Sketch> news) {
        this.olds = olds;
        this.news = news;
        this.sources = new int[news.size()];
        Arrays.fill(sources, NONE);
    }

    /** Pairs equal items, and then those that are alike. In a map, the same key outweighs all else. */
    static Pairing ofItems(List<Sketch> olds, List<Sketch> news, boolean isMap) {
        Pairing pairing = ofEquals(olds, news);
        if (pairing.taken.cardinality() < Math.min(olds.size(), news.size())) {
            new SimilarItems(pairing, isMap).pair();
        }
        return pairing;
    }

    /** Pairs the elements of one item, which are the same thing if they have the same name. */
    static Pairing ofFields(List<Sketch> olds, List<Sketch> news) {
        Pairing pairing = ofItems(olds, news, false);
        pairing.pairInOrder(Pairing::kindOf);
        return pairing;
    }

    private static Pairing ofEquals(List<Sketch> olds, List<Sketch> news) {
        Pairing pairing = new Pairing(olds, news);
        new EqualRuns(pairing).pair();
        pairing.pairInOrder(item -> item.digest);
        pairing.pairInOrder(item -> item.orderBlindDigest);
        return pairing;
    }

    /** Only items of one kind can be changed into each other. */
    static long kindOf(Sketch item) {
        if (item instanceof Sketch.Tag element) {
            return Sketch.mix(Sketch.digestOf(element.name), element instanceof Sketch.Kept ? 1 : 0);
        }
        return item instanceof Sketch.Aside ? item.digest : item instanceof Sketch.Group ? 1 : 0;
    }

    /**
     * Returns a longest run of indexes whose sources rise. The items there can stay, while the others move past them.
     */
    static BitSet longestRise(int[] sources) {
        int[] ends = new int[sources.length];
        int[] previous = new int[sources.length];
        int length = 0;
        for (int i = 0; i < sources.length; i++) {
            if (sources[i] == NONE) {
                continue;
            }
            int low = 0;
            for (int high = length; low < high; ) {
                int middle = (low + high) >>> 1;
                if (sources[ends[middle]] < sources[i]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            previous[i] = low == 0 ? NONE : ends[low - 1];
            ends[low] = i;
            length = Math.max(length, low + 1);
        }
        BitSet rise = new BitSet();
        for (int i = length == 0 ? NONE : ends[length - 1]; i != NONE; i = previous[i]) {
            rise.set(i);
        }
        return rise;
    }

    boolean isTaken(int old) {
        return taken.get(old);
    }

    void pair(int old, int fresh) {
        sources[fresh] = old;
        taken.set(old);
    }

    private void pairInOrder(ToLongFunction<Sketch> key) {
        Map<Long, Deque<Integer>> free = new HashMap<>();
        for (int old = taken.nextClearBit(0); old < olds.size(); old = taken.nextClearBit(old + 1)) {
            free.computeIfAbsent(key.applyAsLong(olds.get(old)), any -> new ArrayDeque<>(1))
                    .add(old);
        }
        for (int fresh = 0; fresh < sources.length && !free.isEmpty(); fresh++) {
            Deque<Integer> same = sources[fresh] == NONE ? free.get(key.applyAsLong(news.get(fresh))) : null;
            if (same != null && !same.isEmpty()) {
                pair(same.remove(), fresh);
            }
        }
    }
}
