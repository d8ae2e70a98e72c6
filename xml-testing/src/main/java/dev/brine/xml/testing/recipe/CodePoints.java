package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import java.util.Random;

/** A set of code points, given as the first and last of each range. Earlier ranges count as simpler. */
final class CodePoints {
    private final int[] bounds;

    CodePoints(int... bounds) {
        this.bounds = bounds.clone();
    }

    int any(Choices choices) {
        int index = (int) choices.pick(countBefore(bounds.length / 2) - 1L, this::randomIndex);
        int range = 0;
        while (index >= size(range)) {
            index -= size(range++);
        }
        return bounds[2 * range] + index;
    }

    /** The pick for which {@link #any} gives this code point, which must be in the set. */
    long indexOf(int codePoint) {
        int range = 0;
        while (codePoint < bounds[2 * range] || codePoint > bounds[2 * range + 1]) {
            range++;
        }
        return (long) countBefore(range) + codePoint - bounds[2 * range];
    }

    /** Each range is equally likely, and one in four picks is its first or last code point. */
    private long randomIndex(Random random) {
        int range = random.nextInt(bounds.length / 2);
        int offset = switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> size(range) - 1;
            default -> random.nextInt(size(range));
        };
        return (long) countBefore(range) + offset;
    }

    private int countBefore(int range) {
        int count = 0;
        for (int earlier = 0; earlier < range; earlier++) {
            count += size(earlier);
        }
        return count;
    }

    private int size(int range) {
        return bounds[2 * range + 1] - bounds[2 * range] + 1;
    }
}
