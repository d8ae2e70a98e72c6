package dev.brine.xml.testing.choice;

import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import org.jspecify.annotations.Nullable;

/**
 * Makes a value from choices. Shrinking replays a recipe with fewer and smaller choices. So a recipe must use no other
 * source of chance, and must make its simplest value, and end, when every choice is zero.
 */
@FunctionalInterface
public interface Recipe<T extends @Nullable Object> {
    /** Makes one value, or throws {@link Rejected}. */
    T make(Choices choices);

    /** This recipe as jqwik takes it. */
    default Arbitrary<T> arbitrary() {
        return Arbitraries.fromGenerator(random -> Sample.draw(this, random));
    }

    /**
     * The same, but its first use throws {@link AssertionError} if a part or a case can never be made. Otherwise the
     * values would just go without it, and tests of them would pass untried.
     */
    default Arbitrary<T> arbitraryOfAllParts() {
        AtomicBoolean isProven = new AtomicBoolean();
        return Arbitraries.fromGenerator(random -> {
            if (!isProven.get()) {
                Tour.requireAllParts(this);
                isProven.set(true);
            }
            return Sample.draw(this, random);
        });
    }
}
