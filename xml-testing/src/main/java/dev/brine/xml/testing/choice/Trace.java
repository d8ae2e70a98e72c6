package dev.brine.xml.testing.choice;

import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** The choices that made a value, nested as the recipes that asked for them were. */
sealed interface Trace {
    /** One number, never negative. */
    record Pick(long value) implements Trace {}

    /** A value of a user's own generator, which knows how to shrink it. */
    record Foreign(Arbitrary<?> source, Shrinkable<?> shrinkable) implements Trace {}

    /** The choices of one recipe. Groups of the same recipe can stand in for one another. */
    record Group(Recipe<?> recipe, List<Trace> parts) implements Trace {}

    /** The items of a list, any of which can be left out. */
    record Items(List<Trace> parts) implements Trace {}

    default List<Trace> parts() {
        return List.of();
    }
}
