package dev.brine.xml.testing;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;

/** Draws and shrinks through jqwik's interfaces alone, as its engine does. */
final class Samples {
    private Samples() {}

    static <T> List<T> draw(Arbitrary<T> arbitrary, int count) {
        return arbitrary.generator(1000).stream(new Random(1))
                .limit(count)
                .map(Shrinkable::value)
                .toList();
    }

    /** Shrinks the first value that has the trait for as long as it keeps it. */
    static <T> T smallest(Arbitrary<T> arbitrary, long seed, Predicate<T> trait) {
        Optional<Shrinkable<T>> next = arbitrary.generator(1000).stream(new Random(seed))
                .limit(5000)
                .filter(sample -> trait.test(sample.value()))
                .findFirst();
        Shrinkable<T> smallest = next.orElseThrow();
        while (next.isPresent()) {
            smallest = next.get();
            next = smallest.shrink()
                    .filter(sample -> trait.test(sample.value()))
                    .findFirst();
        }
        return smallest.value();
    }
}
