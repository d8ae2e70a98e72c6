package dev.brine.xml.testing.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The goals of one recipe. They come to light as values are made, since each branch may lead to more forks. */
final class Goals {
    private static final int SETBACKS_FOR_AN_OPTION = 120;
    private static final int SETBACKS_FOR_A_REQUIRED_GOAL = 3000;

    private record Site(Fork fork, Address address) {}

    private final Map<Site, List<Goal>> bySite = new HashMap<>();
    private final List<Goal> required = new ArrayList<>();
    private final Set<String> reachedNames = new HashSet<>();

    /** Forks list their likeliest faults first, so a tour that is cut short has tried those everywhere. */
    private final Queue<Goal> byPromise = new PriorityQueue<>(Comparator.comparingInt(goal -> goal.branch));

    private boolean isUnexplored = true;

    /** Whether no value has shown yet which forks there are. */
    boolean isUnexplored() {
        return isUnexplored;
    }

    /** One goal for each branch. */
    List<Goal> of(Fork fork, Address address) {
        return bySite.computeIfAbsent(
                new Site(fork, address),
                site -> IntStream.range(0, fork.branches.size())
                        .mapToObj(branch -> new Goal(fork, branch, address))
                        .toList());
    }

    /** Takes note of the forks in a value, and of the branches that it took. */
    void record(List<Steering.Step> steps) {
        isUnexplored = false;
        for (Steering.Step step : steps) {
            if (!step.taken().isFound) {
                step.options().forEach(goal -> add(goal, step.parent()));
            }
            step.taken().isReached = true;
            reachedNames.add(step.taken().name);
        }
    }

    /** The next goal to aim at, or null if none is left. */
    @Nullable
    Goal next(boolean withOptions) {
        Optional<Goal> missing = missing(false);
        if (missing.isPresent() || !withOptions) {
            return missing.orElse(null);
        }
        while (!byPromise.isEmpty() && (byPromise.element().isReached || isHopeless(byPromise.element()))) {
            byPromise.remove();
        }
        return byPromise.peek();
    }

    /** A goal that had to be reached, and that has had all its attempts. */
    Optional<Goal> unreachable() {
        return missing(true);
    }

    boolean isHopeless(Goal goal) {
        return goal.setbacks >= (isMissing(goal) ? SETBACKS_FOR_A_REQUIRED_GOAL : SETBACKS_FOR_AN_OPTION);
    }

    private void add(Goal goal, @Nullable Goal parent) {
        goal.isFound = true;
        goal.parent = parent;
        byPromise.add(goal);
        if (goal.isRequired()) {
            required.add(goal);
        }
    }

    private Optional<Goal> missing(boolean hopeless) {
        required.removeIf(goal -> !isMissing(goal));
        return required.stream().filter(goal -> isHopeless(goal) == hopeless).findFirst();
    }

    private boolean isMissing(Goal goal) {
        return goal.isRequired() && !reachedNames.contains(goal.name);
    }
}
