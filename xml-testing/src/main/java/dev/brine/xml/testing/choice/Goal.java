package dev.brine.xml.testing.choice;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One branch of a fork at one address, which a {@link Tour} wants to see in a value. */
final class Goal {
    final Fork.Kind kind;
    final int branch;

    /** What the error calls it. Goals of one name stand in for each other. */
    final String name;

    /** The goal under which this one's fork was met, or null at the top of a value. */
    @Nullable
    Goal parent;

    /** Whether its fork was in a value that was completed, so that {@link #parent} is known to lead here. */
    boolean isFound;

    boolean isReached;

    /** Grows with each attempt at it that comes to nothing. */
    int setbacks;

    @Nullable
    Throwable lastObstacle;

    Goal(Fork fork, int branch, Address address) {
        Fork.Branch taken = fork.branches.get(branch);
        this.kind = taken.kind;
        this.branch = branch;
        this.name = kind == Fork.Kind.PART ? taken.name + address.phrase() : taken.name;
    }

    boolean isRequired() {
        return kind == Fork.Kind.PART || kind == Fork.Kind.CASE;
    }

    void setBack(int weight, @Nullable Throwable obstacle) {
        setbacks += weight;
        lastObstacle = obstacle != null ? obstacle : lastObstacle;
    }

    /** The next goal on the way from {@code from} to this one, or null if {@code from} is not on the way. */
    @Nullable
    Goal stepAfter(@Nullable Goal from) {
        Goal step = this;
        while (step != null && !Objects.equals(step.parent, from)) {
            step = step.parent;
        }
        return step;
    }
}
