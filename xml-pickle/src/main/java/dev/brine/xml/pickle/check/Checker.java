package dev.brine.xml.pickle.check;

import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Applies the {@link Rules} to each node of a description, as early as its knots allow. */
public final class Checker {
    private static final int MOST_KNOTS = 20_000;

    private Checker() {}

    /** Checks the nodes that are new, but for those that depend on a knot. Returns {@code root}. */
    public static Description checkNew(Description root) {
        Deque<Description> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Description next = waiting.remove();
            if (next.checked() != Description.Checked.NOT_YET) {
                continue;
            }
            if (next.knowsClaims()) {
                Rules.check(next);
            }
            next.mark(next.knowsClaims() ? Description.Checked.ITSELF : Description.Checked.WAITING_FOR_KNOT);
            if (!(next.form() instanceof Form.Deferred)) {
                waiting.addAll(next.inside());
            }
        }
        return root;
    }

    /** Ties every knot and checks every node. */
    public static void checkAll(Description root) {
        if (root.checked() != Description.Checked.WITH_ALL_INSIDE) {
            checkAll(root, true);
        }
    }

    /** Does as {@link #checkAll}, unless a knot would have to ask a user's supplier. */
    public static void checkIfReady(Description root) {
        checkAll(root, false);
    }

    private static void checkAll(Description root, boolean askSuppliers) {
        Set<Description> seen = new HashSet<>();
        Deque<Description> innerFirst = new ArrayDeque<>();
        Deque<Description> waiting = new ArrayDeque<>(List.of(root));
        int knots = 0;
        while (!waiting.isEmpty()) {
            Description next = waiting.remove();
            if (next.checked() == Description.Checked.WITH_ALL_INSIDE || !seen.add(next)) {
                continue;
            }
            if (next.form() instanceof Form.Deferred deferred) {
                if (!askSuppliers && !deferred.knot().isReady()) {
                    return;
                }
                if (!deferred.knot().isCopy() && ++knots > MOST_KNOTS) {
                    throw new IllegalArgumentException("lazy() keeps making new picklers; its supplier must return one"
                            + " that exists already, such as a constant, or use recursive()");
                }
            }
            innerFirst.push(next);
            waiting.addAll(next.inside());
        }
        for (Description each : innerFirst) {
            if (each.checked() != Description.Checked.ITSELF) {
                Rules.check(each);
            }
        }
        for (Description each : innerFirst) {
            each.mark(Description.Checked.WITH_ALL_INSIDE);
        }
    }
}
