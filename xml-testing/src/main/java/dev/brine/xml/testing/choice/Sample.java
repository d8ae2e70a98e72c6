package dev.brine.xml.testing.choice;

import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.JqwikException;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.jspecify.annotations.Nullable;

/** A value kept as the choices that make it. It is made anew each time, so a test that changes it harms no other. */
final class Sample<T extends @Nullable Object> implements Shrinkable<T> {
    private static final int ATTEMPTS = 200;

    private final Recipe<T> recipe;
    private final Trace trace;
    private final ShrinkingDistance distance;

    Sample(Recipe<T> recipe, Choices choices) {
        choices.make(recipe);
        this.recipe = recipe;
        this.trace = choices.trace();
        this.distance = new Measure().add(trace).distance();
    }

    static <T extends @Nullable Object> Sample<T> draw(Recipe<T> recipe, Random random) {
        return random instanceof Tour tour ? tour.draw(recipe) : random(recipe, random);
    }

    static <T extends @Nullable Object> Sample<T> random(Recipe<T> recipe, Random random) {
        return firstAccepted(() -> new Sample<>(recipe, Choices.random(random)));
    }

    static <T extends @Nullable Object> Sample<T> firstAccepted(Supplier<Sample<T>> maker) {
        for (int attempt = 1; ; attempt++) {
            try {
                return maker.get();
            } catch (Rejected e) {
                if (attempt == ATTEMPTS) {
                    throw new JqwikException(
                            "no value in " + ATTEMPTS + " attempts" + Rejected.explain(e),
                            Objects.requireNonNullElse(e.getCause(), e));
                }
            }
        }
    }

    @Override
    public T value() {
        return Choices.replaying(trace).make(recipe);
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
        return Edits.of(trace).mapMulti(this::replayIfSmaller);
    }

    /** Only strictly smaller samples are offered, so shrinking always ends. */
    private void replayIfSmaller(Trace edited, Consumer<Shrinkable<T>> sink) {
        Sample<T> candidate;
        try {
            candidate = new Sample<>(recipe, Choices.replaying(edited));
        } catch (Rejected e) {
            return;
        }
        if (candidate.distance.compareTo(distance) < 0) {
            sink.accept(candidate);
        }
    }

    @Override
    public ShrinkingDistance distance() {
        return distance;
    }

    /** Orders traces by their number of choices, then by their sum. That is kept in two halves so as not to overflow. */
    private static final class Measure {
        private long count;
        private long highHalves;
        private long lowHalves;
        private ShrinkingDistance foreign = ShrinkingDistance.MIN;

        Measure add(Trace trace) {
            count++;
            if (trace instanceof Trace.Pick pick) {
                highHalves += pick.value() >>> Integer.SIZE;
                lowHalves += pick.value() & 0xFFFF_FFFFL;
            } else if (trace instanceof Trace.Foreign other) {
                foreign = foreign.plus(other.shrinkable().distance());
            }
            trace.parts().forEach(this::add);
            return this;
        }

        ShrinkingDistance distance() {
            return ShrinkingDistance.of(count, highHalves, lowHalves).append(foreign);
        }
    }
}
