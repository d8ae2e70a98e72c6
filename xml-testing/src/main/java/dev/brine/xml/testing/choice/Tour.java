package dev.brine.xml.testing.choice;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Makes values that together take every branch of every {@link Fork}, which chance alone would not do. It is a
 * {@link Random} because jqwik hands that through {@code map}, {@code filter} and {@code combine} to the generators
 * inside. Until {@link #start} it is nothing more.
 */
public final class Tour extends Random {
    private static final long serialVersionUID = 1L;

    private final transient Map<Recipe<?>, Goals> goalsByRecipe = new LinkedHashMap<>();
    private final transient List<Steering> untested = new ArrayList<>();
    private final Random plain;
    private boolean isStarted;
    private long optionalValues;

    /** A tour that has not started. */
    public Tour(long seed) {
        super(seed);
        this.plain = new Random(~seed);
    }

    /** Throws {@link AssertionError} if the recipe has a part or a case that it cannot make. */
    static void requireAllParts(Recipe<?> recipe) {
        Tour tour = new Tour(0);
        tour.start(0);
        do {
            tour.draw(recipe);
            tour.passed();
        } while (tour.hasGoals());
        tour.finish();
    }

    /** From now on values are aimed. After {@code mostValues} of them, only parts and cases are still sought. */
    public void start(long mostValues) {
        isStarted = true;
        optionalValues = mostValues;
    }

    /** Whether more values are wanted. It is false if no recipe has drawn from this tour. */
    public boolean hasGoals() {
        return goalsByRecipe.values().stream()
                .anyMatch(goals -> goals.isUnexplored() || goals.next(optionalValues > 0) != null);
    }

    /** Says that the latest value came back, so that the branches in it count as reached. */
    public void passed() {
        untested.forEach(Steering::passed);
        untested.clear();
    }

    /** Says that the latest value could not be tried. Its aim is tried again a few times. */
    public void refused(@Nullable Throwable reason) {
        untested.forEach(steering -> steering.refused(reason));
        untested.clear();
    }

    /** Throws {@link AssertionError} if a part or a case was sought in vain. */
    public void finish() {
        for (Goals goals : goalsByRecipe.values()) {
            Goal goal = goals.unreachable().orElse(null);
            if (goal != null) {
                Throwable obstacle = goal.lastObstacle;
                throw new AssertionError(
                        "never reached " + goal.name + Rejected.explain(obstacle),
                        obstacle instanceof Rejected ? obstacle.getCause() : obstacle);
            }
        }
    }

    <T extends @Nullable Object> Sample<T> draw(Recipe<T> recipe) {
        Goals goals = goalsByRecipe.computeIfAbsent(recipe, first -> new Goals());
        if (!isStarted) {
            return Sample.random(recipe, this);
        }
        if (untested.stream().anyMatch(steering -> steering.goals.equals(goals))) {
            // A filter dropped the last value, or a list wants another. The same aim again could go on for ever.
            passed();
        }
        boolean withOptions = optionalValues-- > 0;
        Goal aim = goals.next(withOptions);
        while (aim != null && !goals.isHopeless(aim)) {
            boolean isFirstAttempt = aim.setbacks == 0;
            Steering steering =
                    new Steering(goals, aim, withOptions && isFirstAttempt && aim.kind != Fork.Kind.LONGEST);
            try {
                Sample<T> sample = new Sample<>(recipe, Choices.steered(plain, steering, isFirstAttempt));
                if (steering.hasArrived()) {
                    untested.add(steering);
                    return sample;
                }
                aim.setBack(1, null);
            } catch (Rejected e) {
                aim.setBack(1, e);
            }
        }
        return Sample.firstAccepted(() -> drawAimless(recipe, goals));
    }

    private <T extends @Nullable Object> Sample<T> drawAimless(Recipe<T> recipe, Goals goals) {
        Steering steering = new Steering(goals, null, false);
        Sample<T> sample = new Sample<>(recipe, Choices.steered(plain, steering, false));
        untested.add(steering);
        return sample;
    }
}
