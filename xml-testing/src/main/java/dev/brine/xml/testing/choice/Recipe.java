package dev.brine.xml.testing.choice;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value from choices. A recipe uses no other source of chance, and its value is the simplest, and finite, when
 * every choice is zero. That is all it takes to shrink well.
 */
@FunctionalInterface
public interface Recipe<T extends @Nullable Object> {
    /** Makes one value, or throws {@link Rejected}. */
    T make(Choices choices);

    /** This recipe as jqwik takes it. */
    default Arbitrary<T> arbitrary() {
        return Arbitraries.fromGenerator(random -> Sample.draw(this, random));
    }
}
