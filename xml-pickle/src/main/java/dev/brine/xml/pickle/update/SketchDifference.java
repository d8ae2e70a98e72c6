package dev.brine.xml.pickle.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where two sketches are compared.
 *
 * @param outer the place that it lies in
 */
record SketchDifference(
        Sketch wanted, Sketch found, @Nullable SketchDifference outer) {
    /** Returns a place where the sketches differ, or null if they are equal. */
    static @Nullable SketchDifference between(Sketch wanted, Sketch found) {
        Deque<SketchDifference> waiting = new ArrayDeque<>(List.of(new SketchDifference(wanted, found, null)));
        while (!waiting.isEmpty()) {
            SketchDifference place = waiting.pop();
            List<Sketch> left = place.wanted.parts;
            List<Sketch> right = place.found.parts;
            if (!place.wanted.hasHeadOf(place.found) || left.size() != right.size()) {
                return place;
            } else if (!areInStep(left, right)) {
                left = inFixedOrder(place.wanted);
                right = inFixedOrder(place.found);
            }
            for (int i = 0; i < left.size(); i++) {
                if (left.get(i) != right.get(i)) {
                    waiting.push(new SketchDifference(left.get(i), right.get(i), place));
                }
            }
        }
        return null;
    }

    /** Returns the wanted elements that this place lies in, innermost first. */
    List<Sketch.Tag> elements() {
        List<Sketch.Tag> elements = new ArrayList<>();
        for (SketchDifference place = this; place != null; place = place.outer) {
            if (place.wanted instanceof Sketch.Tag element) {
                elements.add(element);
            }
        }
        return elements;
    }

    private static boolean areInStep(List<Sketch> left, List<Sketch> right) {
        for (int i = 0; i < left.size(); i++) {
            if (left.get(i).digest != right.get(i).digest) {
                return false;
            }
        }
        return true;
    }

    private static List<Sketch> inFixedOrder(Sketch holder) {
        List<Sketch> parts = new ArrayList<>(holder.parts);
        parts.sort(Comparator.comparing(holder::ignoresPlaceOf)
                .thenComparingLong(part -> holder.ignoresPlaceOf(part) ? part.digest : 0));
        return parts;
    }
}
