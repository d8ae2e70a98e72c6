package dev.brine.xml.pickle.shape;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Set;

/** Applies the rules that had to wait for a knot, to a whole description. */
public final class Checker {
    private static final int MOST_KNOTS = 20_000;

    private Checker() {}

    /** Ties every knot, and throws {@code IllegalArgumentException} if anything clashes. */
    public static void check(Shape root) {
        check(root, true);
    }

    /** Checks the description only if all its knots can be tied without asking a user's supplier. */
    static void checkWhatIsReady(Shape root) {
        check(root, false);
    }

    private static void check(Shape root, boolean force) {
        Set<Shape> seen = new LinkedHashSet<>();
        Deque<Shape> waiting = new ArrayDeque<>();
        waiting.add(root);
        int knots = 0;
        while (!waiting.isEmpty()) {
            Shape shape = waiting.remove();
            if (shape.isChecked() || !seen.add(shape)) {
                continue;
            }
            waiting.addAll(shape.parts());
            Shape content = shape.content();
            if (content != null) {
                waiting.add(content);
            }
            if (shape.form() instanceof Form.Deferred deferred) {
                if (!force && !deferred.knot().isReady()) {
                    return;
                }
                if (++knots > MOST_KNOTS) {
                    throw new IllegalArgumentException("lazy() keeps making new picklers; its supplier must return one"
                            + " that exists already, such as a constant, or use recursive()");
                }
                waiting.add(deferred.knot().target());
            }
        }
        for (Shape shape : seen) {
            shape.claims();
        }
        for (Shape shape : seen) {
            shape.markChecked();
        }
    }
}
