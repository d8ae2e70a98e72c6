package dev.brine.xml.testing.choice;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/**
 * Answers a recipe's questions, at random or from an earlier trace, and records the answers. Where a replayed trace has
 * no answer that fits, the answer is zero.
 */
public final class Choices {
    private static final int LARGEST_SCALE = 5;
    private static final int PICKS_PER_SCALE = 400;
    private static final int MOST_REJECTIONS = 2000;
    private static final int MOST_PICKS_IN_A_LONG_LIST = 100_000;
    private static final int FOREIGN_SIZE = 100;

    private final @Nullable Random random;
    private final int scale;
    private final @Nullable Steering steering;
    private final Deque<Long> dictated = new ArrayDeque<>();
    private final Map<Recipe<?>, Integer> open = new HashMap<>();
    private final Map<Arbitrary<?>, RandomGenerator<?>> generators = new HashMap<>();
    private int recursion;
    private int picks;
    private int rejections;
    private Deque<Trace> replayed;
    private List<Trace> recorded = new ArrayList<>();

    private Choices(@Nullable Random random, int scale, @Nullable Steering steering, List<Trace> replayed) {
        this.random = random;
        this.scale = scale;
        this.steering = steering;
        this.replayed = new ArrayDeque<>(replayed);
    }

    /** The scale bounds a value's depth and size. Each value draws its own, so that both small and large ones occur. */
    static Choices random(Random random) {
        return new Choices(random, 1 + random.nextInt(LARGEST_SCALE), null, List.of());
    }

    static Choices steered(Random random, Steering steering, boolean small) {
        return new Choices(random, small ? 1 : 1 + random.nextInt(LARGEST_SCALE), steering, List.of());
    }

    static Choices replaying(Trace trace) {
        return new Choices(null, 0, null, List.of(trace));
    }

    Trace trace() {
        return recorded.get(0);
    }

    /** A number from zero to {@code max}, drawn from the given distribution. */
    public long pick(long max, ToLongFunction<Random> distribution) {
        long value = Math.min(random != null ? answer(distribution, random) : nextPick(), max);
        picks++;
        recorded.add(new Trace.Pick(value));
        return value;
    }

    /** A number below {@code bound}, all equally likely. */
    public int below(int bound) {
        return (int) pick(bound - 1L, source -> source.nextInt(bound));
    }

    /** A number from zero to {@code max}: all magnitudes are equally likely, and the greatest value is common. */
    public long upTo(long max) {
        int bits = Long.SIZE - Long.numberOfLeadingZeros(max);
        return pick(max, source -> {
            if (max == 0 || source.nextInt(16) == 0) {
                return max;
            }
            return source.nextLong() >>> (Long.SIZE - 1 - source.nextInt(bits));
        });
    }

    /** One of the options, the simplest of which comes first. */
    public <T> T oneOf(List<T> options) {
        return options.get(below(options.size()));
    }

    /** True once in {@code times}. */
    public boolean onceIn(int times) {
        return pick(1, source -> source.nextInt(times) == 0 ? 1 : 0) == 1;
    }

    /**
     * Which branch of a fork to take: the usual one, unless a tour wants another. The answer is not recorded, and is zero
     * in a replay. So use it only inside the distributions of later choices, which a replay does not call.
     */
    public int turn(Fork fork, ToIntFunction<Random> usual) {
        Random source = random;
        if (source == null) {
            return 0;
        }
        return steering == null
                ? usual.applyAsInt(source)
                : steering.turn(fork, recursion <= scale, () -> usual.applyAsInt(source));
    }

    /** Like {@link #turn}, but recorded as a choice. */
    public int choose(Fork fork, ToIntFunction<Random> usual) {
        int branch = turn(fork, usual);
        return (int) pick(fork.branches.size() - 1L, source -> branch);
    }

    /** Fixes the next picks and list lengths, in the order in which they are asked for. A replay must not call this. */
    public void dictate(List<Long> answers) {
        dictated.addAll(answers);
    }

    /** The length for a {@link Fork.Branch#LONGEST}: {@code most}, or less once that has been refused. */
    public int longest(int most) {
        return Objects.requireNonNull(steering).longest(most);
    }

    /** Whether to make something long, which happens once in {@code times}. A tour has its own long values. */
    public boolean isTimeForLength(Random source, int times) {
        return steering == null && !isLargeEnough() && source.nextInt(times) == 0;
    }

    /** One of {@code count} ways to go on. Once the value is large enough, only the first {@code ending} are taken. */
    public int branch(int count, int ending) {
        return (int) pick(count - 1L, source -> usualBranch(source, count, ending));
    }

    /** The distribution of {@link #branch}. */
    public int usualBranch(Random source, int count, int ending) {
        return source.nextInt(isLargeEnough() ? ending : count);
    }

    /** Whether an optional part is there. */
    public boolean present() {
        return pick(1, this::usualPresence) == 1;
    }

    /** The distribution of {@link #present}: one for a part that is there, and zero otherwise. */
    public int usualPresence(Random source) {
        return isLargeEnough() || source.nextInt(4) == 0 ? 0 : 1;
    }

    /** Runs a recipe as {@link #make} does, at another address. */
    public <T extends @Nullable Object> T makeAt(UnaryOperator<Address> move, Recipe<T> recipe) {
        if (steering == null) {
            return make(recipe);
        }
        Address outer = steering.address;
        steering.address = move.apply(outer);
        try {
            return make(recipe);
        } finally {
            steering.address = outer;
        }
    }

    /** Runs a recipe as a unit that shrinking can reset, or replace by a part made by the same recipe object. */
    public <T extends @Nullable Object> T make(Recipe<T> recipe) {
        int outerRecursion = recursion;
        Goal outerGoal = steering == null ? null : steering.current;
        recursion = Math.max(recursion, open.merge(recipe, 1, Integer::sum) - 1);
        try {
            List<Trace> parts = new ArrayList<>();
            T value = within(nextPart() instanceof Trace.Group group ? group.parts() : List.of(), parts, recipe);
            recorded.add(new Trace.Group(recipe, parts));
            return value;
        } finally {
            open.merge(recipe, -1, Integer::sum);
            recursion = outerRecursion;
            if (steering != null) {
                steering.current = outerGoal;
            }
        }
    }

    /**
     * Runs a recipe again with fresh choices while it rejects them. Otherwise one item that a constructor refuses would
     * cost the whole list, and long lists would hardly ever be made.
     */
    public <T extends @Nullable Object> T retry(int attempts, Recipe<T> recipe) {
        int start = recorded.size();
        int picksBefore = picks;
        int stepsBefore = steering == null ? 0 : steering.stepCount();
        for (int attempt = 1; ; attempt++) {
            try {
                return recipe.make(this);
            } catch (Rejected e) {
                // Nested retries would multiply, so the whole value has one allowance of rejections.
                if (random == null || attempt == attempts || ++rejections > MOST_REJECTIONS) {
                    throw e;
                }
                recorded.subList(start, recorded.size()).clear();
                picks = picksBefore;
                if (steering != null) {
                    steering.retreat(stepsBefore, e);
                }
            }
        }
    }

    /** A short list, empty once the value is large enough. */
    public <T extends @Nullable Object> List<T> list(Recipe<T> item) {
        return list(item, this::usualLength);
    }

    /** The distribution of a short list's length. */
    public int usualLength(Random source) {
        return isLargeEnough() ? 0 : source.nextInt(scale + 2);
    }

    /** A list for a {@link Fork.Branch#LONGEST}. It ends early if its items are large. */
    public <T extends @Nullable Object> List<T> longestList(Recipe<T> item, int most) {
        List<T> values = new ArrayList<>();
        List<Trace> parts = new ArrayList<>();
        int length = longest(most);
        within(List.of(), parts, choices -> {
            for (int spent = 0; values.size() < length && spent < MOST_PICKS_IN_A_LONG_LIST; spent += picks) {
                // Each item has the allowance of a whole value, as its constructor may insist on having parts.
                picks = 0;
                rejections = 0;
                values.add(make(item));
            }
            return values;
        });
        recorded.add(new Trace.Items(parts));
        return values;
    }

    /** A list whose length is drawn from the given distribution. */
    public <T extends @Nullable Object> List<T> list(Recipe<T> item, ToLongFunction<Random> lengths) {
        List<Trace> earlier = nextPart() instanceof Trace.Items items ? items.parts() : List.of();
        long length = random == null ? earlier.size() : answer(lengths, random);
        List<T> values = new ArrayList<>();
        List<Trace> parts = new ArrayList<>();
        picks++;
        within(earlier, parts, choices -> {
            while (values.size() < length) {
                values.add(make(item));
            }
            return values;
        });
        recorded.add(new Trace.Items(parts));
        return values;
    }

    /** A value of a jqwik generator. */
    @SuppressWarnings("unchecked") // A shrinkable is only ever recorded beside the arbitrary that made it.
    public <T> T from(Arbitrary<T> source) {
        Shrinkable<?> shrinkable;
        if (nextPart() instanceof Trace.Foreign foreign && foreign.source().equals(source)) {
            shrinkable = foreign.shrinkable();
        } else {
            shrinkable = generators
                    .computeIfAbsent(source, arbitrary -> arbitrary.generator(FOREIGN_SIZE))
                    .next(random == null ? new Random(0) : random);
        }
        picks++;
        recorded.add(new Trace.Foreign(source, shrinkable));
        return (T) shrinkable.value();
    }

    private <T extends @Nullable Object> T within(List<Trace> earlier, List<Trace> parts, Recipe<T> recipe) {
        Deque<Trace> outerReplayed = replayed;
        List<Trace> outerRecorded = recorded;
        replayed = new ArrayDeque<>(earlier);
        recorded = parts;
        try {
            return recipe.make(this);
        } finally {
            replayed = outerReplayed;
            recorded = outerRecorded;
        }
    }

    private long answer(ToLongFunction<Random> distribution, Random source) {
        return dictated.isEmpty() ? distribution.applyAsLong(source) : dictated.remove();
    }

    private long nextPick() {
        if (replayed.peek() instanceof Trace.Pick pick) {
            replayed.remove();
            return pick.value();
        }
        return 0;
    }

    /** The next group, list or foreign value. It skips picks that the recipe no longer asks for after an edit. */
    private @Nullable Trace nextPart() {
        while (replayed.peek() instanceof Trace.Pick) {
            replayed.remove();
        }
        return replayed.poll();
    }

    private boolean isLargeEnough() {
        return recursion > scale || picks > scale * PICKS_PER_SCALE;
    }
}
