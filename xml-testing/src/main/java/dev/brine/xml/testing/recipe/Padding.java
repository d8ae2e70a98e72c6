package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Fork.Branch;
import java.util.List;
import java.util.Random;

/** What makes a text or a byte array long. It is one choice, so it shrinks to the exact length that fails. */
final class Padding {
    static final int NONE = 0;
    private static final int LONGEST = 1;
    private static final int LONG = 2;

    /** In the order of the constants above. */
    static final List<Branch> BRANCHES = List.of(Branch.OPTION, Branch.LONGEST, Branch.OPTION);

    static final Fork FORK = new Fork(BRANCHES);

    /** Past what sixteen bits can count. */
    private static final int MOST = 70_000;

    private Padding() {}

    /** The branch to take when no tour decides. */
    static int usual(Choices choices, Random random) {
        return choices.isTimeForLength(random, 12) ? LONG : NONE;
    }

    static int length(Choices choices, int branch) {
        return (int) choices.pick(MOST, random -> switch (branch) {
            case LONGEST -> choices.longest(MOST);
            case LONG -> 260 + random.nextInt(100);
            default -> 0;
        });
    }
}
