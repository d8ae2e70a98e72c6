package dev.brine.xml.testing.choice;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Steers one value of a {@link Tour}: to the goal that it aims at, and through any other open goal on the way. */
final class Steering {
    /** A length is halved after so many setbacks, until a constructor or a limit lets it pass. */
    private static final int SETBACKS_PER_HALVING = 10;

    /** One fork that was passed: the goal that it lies under, its own goals, and the one of them that was taken. */
    record Step(@Nullable Goal parent, List<Goal> options, Goal taken) {}

    final Goals goals;
    private final @Nullable Goal aim;
    private final List<Step> steps = new ArrayList<>();
    private final Set<Goal> taken = new HashSet<>();
    private boolean takesDetours;

    /** The goal last taken by the recipes that are running. */
    @Nullable
    Goal current;

    Address address = Address.ROOT;

    Steering(Goals goals, @Nullable Goal aim, boolean takesDetours) {
        this.goals = goals;
        this.aim = aim;
        this.takesDetours = takesDetours;
    }

    void passed() {
        goals.record(steps);
    }

    void refused(@Nullable Throwable reason) {
        if (aim != null) {
            aim.setBack(SETBACKS_PER_HALVING, reason);
        }
    }

    int stepCount() {
        return steps.size();
    }

    boolean hasArrived() {
        return taken.contains(aim);
    }

    /** The branch to take. {@code mayGrow} is false where a detour could keep a recursion going. */
    int turn(Fork fork, boolean mayGrow, IntSupplier usual) {
        List<Goal> options = goals.of(fork, address);
        Goal goal = towardsAim(options);
        if (goal == null && takesDetours && mayGrow) {
            goal = firstOpen(options);
        }
        if (goal == null) {
            goal = options.get(usual.getAsInt());
        }
        steps.add(new Step(current, options, goal));
        taken.add(goal);
        current = goal;
        return goal.branch;
    }

    /** The length to try for the aim, which is a {@link Fork.Branch#LONGEST}. */
    int longest(int most) {
        return most >> (Objects.requireNonNull(aim).setbacks / SETBACKS_PER_HALVING);
    }

    /** Forgets all but the first {@code kept} steps, as a constructor refused what they led to. */
    void retreat(int kept, Rejected rejection) {
        boolean hadArrived = hasArrived();
        List<Step> undone = steps.subList(kept, steps.size());
        undone.forEach(step -> taken.remove(step.taken()));
        undone.clear();
        // A detour may be what was refused, and it must not count against the aim again.
        takesDetours = false;
        // Refusals inside a part are obstacles to it as well. They say nothing about a length or a word beside them.
        if (aim != null && hadArrived && (aim.isRequired() || !hasArrived())) {
            aim.setBack(1, rejection);
        }
    }

    private @Nullable Goal towardsAim(List<Goal> options) {
        Goal step = aim == null || hasArrived() || goals.isHopeless(aim) ? null : aim.stepAfter(current);
        return step != null && options.contains(step) ? step : null;
    }

    private @Nullable Goal firstOpen(List<Goal> options) {
        for (Goal goal : options) {
            if (!goal.isReached && goal.setbacks == 0 && goal.kind != Fork.Kind.LONGEST && !taken.contains(goal)) {
                return goal;
            }
        }
        return null;
    }
}
