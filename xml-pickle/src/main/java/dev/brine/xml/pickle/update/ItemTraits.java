package dev.brine.xml.pickle.update;

import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The first few values in an item, those nearest to its top first, by which it is known again after a change. */
record ItemTraits(List<Trait> all) {
    private static final int MOST_TRAITS = 32;
    private static final int MOST_VISITS = 128;
    private static final int SAMPLE_OF_LIST = 12;

    /**
     * @param path stands for the names that lead to the value
     * @param key stands for the path and the value together
     */
    record Trait(long path, long key, String text) {}

    private record Visit(Sketch sketch, long path) {}

    static ItemTraits of(Sketch item) {
        List<Trait> traits = new ArrayList<>(4);
        List<Visit> visits = new ArrayList<>(List.of(new Visit(item, 0)));
        for (int next = 0; next < visits.size() && traits.size() < MOST_TRAITS; next++) {
            Sketch sketch = visits.get(next).sketch();
            long path = visits.get(next).path();
            if (sketch instanceof Sketch.Scalar scalar) {
                path = scalar.attribute == null ? path : Sketch.mix(path, Sketch.digestOf(scalar.attribute));
                if (scalar.text == null || !Blanks.isBlank(scalar.text)) {
                    traits.add(new Trait(path, Sketch.mix(path, scalar.digest), String.valueOf(scalar.text)));
                }
            } else if (sketch instanceof Sketch.Tag) {
                path = Sketch.mix(path, Pairing.kindOf(sketch));
                if (next > 0
                        && sketch.parts.stream()
                                .allMatch(part -> part instanceof Sketch.Lane && part.parts.isEmpty())) {
                    traits.add(new Trait(path, path, ""));
                }
            }
            List<Sketch> parts = sketch instanceof Sketch.Lane ? sampleOf(sketch.parts) : sketch.parts;
            for (int i = 0; i < parts.size() && visits.size() < MOST_VISITS; i++) {
                visits.add(new Visit(parts.get(i), path));
            }
        }
        return new ItemTraits(traits);
    }

    /** The lowest digests are a sample that two long lists share as far as they share items, wherever those stand. */
    private static List<Sketch> sampleOf(List<Sketch> items) {
        return items.size() <= SAMPLE_OF_LIST
                ? items
                : items.stream()
                        .sorted(Comparator.comparingLong(item -> item.digest))
                        .limit(SAMPLE_OF_LIST)
                        .toList();
    }

    boolean has(long key) {
        for (Trait trait : all) {
            if (trait.key() == key) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether an item that stands in the very place of this one is this one, changed. */
    boolean mayBecome(ItemTraits other) {
        int changed = 0;
        boolean allAreNear = true;
        for (Trait trait : all) {
            if (!other.has(trait.key())) {
                changed++;
                String text = other.textAt(trait.path());
                allAreNear &= text != null
                        && ((isFigure(trait.text()) && isFigure(text)) || oneHoldsOther(trait.text(), text));
            }
        }
        return changed <= 1 || allAreNear;
    }

    /** Returns from 0 to 1 how alike the least alike of the values are spelled. */
    double closeness(ItemTraits other) {
        double least = all.isEmpty() ? 0 : 1;
        for (Trait trait : all) {
            String text = other.has(trait.key()) ? trait.text() : other.textAt(trait.path());
            least = Math.min(least, text == null ? 0 : closeness(trait.text(), text));
        }
        return least;
    }

    private @Nullable String textAt(long path) {
        for (Trait trait : all) {
            if (trait.path() == path) {
                return trait.text();
            }
        }
        return null;
    }

    private static double closeness(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int longer = Math.max(one.length(), other.length());
        int common = 0;
        while (common < shorter && one.charAt(common) == other.charAt(common)) {
            common++;
        }
        if (oneHoldsOther(one, other)) {
            return (1 + (double) shorter / longer) / 2;
        }
        return isFigure(one) && isFigure(other) ? (double) common / longer : 0;
    }

    /** Numbers, dates and versions measure a thing, where words tend to name it. */
    private static boolean isFigure(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        return start < text.length() && Character.isDigit(text.charAt(start));
    }

    private static boolean oneHoldsOther(String one, String other) {
        String longer = (one.length() < other.length() ? other : one).toLowerCase(Locale.ROOT);
        String shorter = (one.length() < other.length() ? one : other).toLowerCase(Locale.ROOT);
        return longer.startsWith(shorter) || longer.endsWith(shorter);
    }
}
