package dev.brine.xml.pickle.update;

import dev.brine.xml.pickle.update.ItemTraits.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Pairs the items that have changed. A value counts the more, the fewer old items have it. An item that shares most of
 * what marks an old one is that one, wherever it stands. With less to go by, it must also stand in the old one's gap:
 * between the same unchanged neighbours.
 */
final class SimilarItems {
    /** A value that more changed items share leads to none of them, which keeps the time linear. */
    private static final int MOST_CANDIDATES = 8;

    private static final int MANY = 16;
    private static final double HALF = 0.5;

    /** Decides between candidates that share equally much, since what names an item usually comes first. */
    private static final double BONUS_OF_FIRST = 0.01;

    private final Pairing pairing;
    private final boolean isMap;
    private final ItemTraits[] olds;

    /** The traits of the new items, made when first needed. */
    private final @Nullable ItemTraits[] news;

    /** For each trait, how many old items have it, and which of them have no partner. */
    private final Map<Long, Holders> holders = new HashMap<>();

    /** The paths at which two old items have the same value. Any other may well identify an item. */
    private final Set<Long> sharedPaths = new HashSet<>();

    private int[] oldGaps = {};
    private int[] newGaps = {};

    private static final class Holders {
        int count;
        final List<Integer> free = new ArrayList<>(1);
    }

    private record Candidate(int old, int fresh, double score, boolean mayMove) {}

    private record Bucket(int gap, long kind) {}

    SimilarItems(Pairing pairing, boolean isMap) {
        this.pairing = pairing;
        this.isMap = isMap;
        this.news = new ItemTraits[pairing.sources.length];
        this.olds = pairing.olds.stream().map(ItemTraits::of).toArray(ItemTraits[]::new);
        for (int old = 0; old < olds.length; old++) {
            for (Trait trait : olds[old].all()) {
                Holders known = holders.computeIfAbsent(trait.key(), key -> new Holders());
                if (++known.count > 1) {
                    sharedPaths.add(trait.path());
                }
                if (!pairing.isTaken(old) && known.free.size() <= MOST_CANDIDATES) {
                    known.free.add(old);
                }
            }
        }
    }

    void pair() {
        List<Candidate> candidates = new ArrayList<>();
        int changed = 0;
        int recognised = 0;
        for (int fresh = 0; fresh < pairing.sources.length; fresh++) {
            if (pairing.sources[fresh] == Pairing.NONE) {
                int before = candidates.size();
                addCandidates(fresh, candidates);
                changed++;
                recognised += candidates.size() > before ? 1 : 0;
            }
        }
        // Where all values of many items have changed, as in a track that is shifted, a few coincide by chance.
        if (olds.length == pairing.sources.length && changed >= MANY && recognised < changed / 2) {
            findGaps();
            pairByPlace();
        }
        candidates.sort(Comparator.<Candidate>comparingDouble(each -> -each.score())
                .thenComparingInt(each -> Math.abs(each.old() - each.fresh())));
        candidates.stream().filter(Candidate::mayMove).forEachOrdered(this::take);
        findGaps();
        candidates.stream()
                .filter(each -> oldGaps[each.old()] == newGaps[each.fresh()])
                .forEachOrdered(this::take);
        findGaps();
        pairByPlace();
    }

    private ItemTraits traitsOfNew(int fresh) {
        ItemTraits traits = news[fresh];
        if (traits == null) {
            traits = ItemTraits.of(pairing.news.get(fresh));
            news[fresh] = traits;
        }
        return traits;
    }

    private void addCandidates(int fresh, List<Candidate> candidates) {
        Set<Integer> seen = new HashSet<>();
        for (Trait trait : traitsOfNew(fresh).all()) {
            Holders known = holders.get(trait.key());
            if (known != null && known.free.size() <= MOST_CANDIDATES) {
                known.free.stream().filter(seen::add).forEach(old -> weigh(old, fresh, candidates));
            }
        }
    }

    private void weigh(int old, int fresh, List<Candidate> candidates) {
        List<Trait> traits = olds[old].all();
        ItemTraits others = traitsOfNew(fresh);
        double all = 0;
        double shared = 0;
        boolean sharesIdentity = false;
        for (Trait trait : traits) {
            Holders known = holders.get(trait.key());
            double weight = known == null ? 0 : 1.0 / known.count;
            all += weight;
            if (others.has(trait.key())) {
                shared += weight;
                sharesIdentity |= !sharedPaths.contains(trait.path());
            }
        }
        Trait first = traits.get(0);
        boolean sharesFirst = others.has(first.key()) && !sharedPaths.contains(first.path());
        double share = shared / all;
        if (share >= HALF || sharesIdentity) {
            double bonus = !sharesFirst ? 0 : isMap ? 1 : BONUS_OF_FIRST;
            candidates.add(new Candidate(old, fresh, share + bonus, share > HALF || sharesFirst));
        }
    }

    private void take(Candidate candidate) {
        if (!pairing.isTaken(candidate.old()) && pairing.sources[candidate.fresh()] == Pairing.NONE) {
            pairing.pair(candidate.old(), candidate.fresh());
        }
    }

    /** Numbers the gaps between the pairs that keep their order. */
    private void findGaps() {
        BitSet staying = Pairing.longestRise(pairing.sources);
        BitSet stayingOlds = new BitSet();
        staying.stream().forEach(fresh -> stayingOlds.set(pairing.sources[fresh]));
        oldGaps = countsUpTo(stayingOlds, olds.length);
        newGaps = countsUpTo(staying, pairing.sources.length);
    }

    private static int[] countsUpTo(BitSet marked, int length) {
        int[] counts = new int[length];
        for (int i = 0, count = 0; i < length; i++) {
            count += marked.get(i) ? 1 : 0;
            counts[i] = count;
        }
        return counts;
    }

    private void pairByPlace() {
        Map<Bucket, List<Integer>> leftOlds = new HashMap<>();
        Map<Bucket, List<Integer>> leftNews = new HashMap<>();
        for (int old = 0; old < olds.length; old++) {
            if (!pairing.isTaken(old)) {
                file(old, oldGaps, pairing.olds, leftOlds);
            }
        }
        for (int fresh = 0; fresh < newGaps.length; fresh++) {
            if (pairing.sources[fresh] == Pairing.NONE) {
                file(fresh, newGaps, pairing.news, leftNews);
            }
        }
        leftOlds.forEach((bucket, left) -> pairInGap(left, leftNews.getOrDefault(bucket, List.of())));
    }

    private static void file(int index, int[] gaps, List<Sketch> items, Map<Bucket, List<Integer>> buckets) {
        buckets.computeIfAbsent(new Bucket(gaps[index], Pairing.kindOf(items.get(index))), key -> new ArrayList<>())
                .add(index);
    }

    /** Where the numbers differ, the place alone does not tell which item has come or gone, so the spelling has to. */
    private void pairInGap(List<Integer> left, List<Integer> come) {
        int i = 0;
        int j = 0;
        while (i < left.size() && j < come.size()) {
            int old = left.get(i);
            int fresh = come.get(j);
            int surplus = (left.size() - i) - (come.size() - j);
            boolean isSame;
            if (surplus == 0) {
                boolean isInPlace = left.size() == come.size() && olds[old].mayBecome(traitsOfNew(fresh));
                isSame = isInPlace || hasNoUnknownParts(old) || closeness(old, fresh) >= HALF;
            } else {
                double next = surplus > 0 ? closeness(left.get(i + 1), fresh) : closeness(old, come.get(j + 1));
                isSame = closeness(old, fresh) >= (hasNoUnknownParts(old) ? next : Math.max(HALF, next));
            }
            if (isSame) {
                pairing.pair(old, fresh);
            }
            i += isSame || surplus >= 0 ? 1 : 0;
            j += isSame || surplus <= 0 ? 1 : 0;
        }
    }

    private double closeness(int old, int fresh) {
        return olds[old].closeness(traitsOfNew(fresh));
    }

    /** Such an item can pass nothing on to a stranger, so pairing it only makes the edit smaller. */
    private boolean hasNoUnknownParts(int old) {
        return pairing.olds.get(old) instanceof Sketch.Kept || pairing.olds.get(old) instanceof Sketch.Scalar;
    }
}
