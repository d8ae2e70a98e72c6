package dev.brine.xml.pickle.text;

import java.util.List;

/** Lists in messages. */
public final class Wording {
    private static final int MOST_SHOWN = 20;

    private Wording() {}

    /** Returns "a", "a or b", "a, b or c" and so on. */
    public static String oneOf(List<String> choices) {
        int count = choices.size();
        if (count <= 1) {
            return count == 0 ? "nothing" : choices.get(0);
        }
        if (count > MOST_SHOWN) {
            return String.join(", ", choices.subList(0, MOST_SHOWN)) + " or " + (count - MOST_SHOWN) + " more";
        }
        return String.join(", ", choices.subList(0, count - 1)) + " or " + choices.get(count - 1);
    }
}
