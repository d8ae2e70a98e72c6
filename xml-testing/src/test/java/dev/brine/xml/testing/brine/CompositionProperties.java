package dev.brine.xml.testing.brine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.testing.RoundTrip;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.io.Writer;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

class CompositionProperties {
    private static final int ELEMENTS_OF_EARLIER_WORK = 110_000;

    enum Outcome {
        DESCRIPTION_REFUSED,
        A_VALUE_REFUSED,
        ALL_CAME_BACK
    }

    record Case<T extends @Nullable Object>(Plan<T> plan, List<T> values) {}

    /** The shares keep the property from passing because everything is refused, or nothing that clashes is made. */
    @Property(seed = "1")
    @StatisticsReport(onFailureOnly = true)
    void aComposedPicklerIsRefusedOrRoundTrips(@ForAll("cases") Case<?> example) {
        Statistics.collect(outcome(example));
        Statistics.coverage(outcomes -> {
            outcomes.check(Outcome.ALL_CAME_BACK).percentage(share -> share > 35);
            outcomes.check(Outcome.DESCRIPTION_REFUSED).percentage(share -> share > 5);
            outcomes.check(Outcome.A_VALUE_REFUSED).percentage(share -> share < 15);
        });
    }

    /** Nothing that a pickler keeps from earlier work may change what it does. */
    @Property(seed = "2", tries = 20)
    void aMuchUsedPicklerDoesWhatAFreshOneDoes(@ForAll("cases") Case<?> example) {
        Assume.that(outcome(example) != Outcome.DESCRIPTION_REFUSED);
        compareUsedWithFresh(example);
    }

    @Provide
    Arbitrary<Case<?>> cases() {
        Recipe<Case<?>> cases = choices -> withValues(choices, choices.make(Plans::compound));
        return cases.arbitrary();
    }

    private static <T extends @Nullable Object> Case<T> withValues(Choices choices, Plan<T> plan) {
        return new Case<>(plan, choices.list(plan.values(), random -> 4));
    }

    private static <T extends @Nullable Object> Outcome outcome(Case<T> example) {
        Pickler<T> pickler;
        try {
            Pickler<T> built = example.plan().build();
            pickler = (built.isElement() ? built : Picklers.element("root", built)).check();
        } catch (IllegalArgumentException refusal) {
            return Outcome.DESCRIPTION_REFUSED;
        }
        Outcome outcome = Outcome.ALL_CAME_BACK;
        for (T value : example.values()) {
            if (refuses(pickler, value)) {
                outcome = Outcome.A_VALUE_REFUSED;
            } else {
                RoundTrip.of(pickler).checkValue(value);
            }
        }
        return outcome;
    }

    private static <T extends @Nullable Object> void compareUsedWithFresh(Case<T> example) {
        Pickler<Pair<List<Unit>, List<T>>> fresh = padded(example.plan());
        Pickler<Pair<List<Unit>, List<T>>> used = padded(example.plan());
        Pair<List<Unit>, List<T>> work =
                new Pair<>(Collections.nCopies(ELEMENTS_OF_EARLIER_WORK, Unit.INSTANCE), List.of());
        assertEquals(work, used.read(used.toBytes(work)));

        for (T value : example.values()) {
            Pair<List<Unit>, List<T>> one = new Pair<>(List.of(), Collections.singletonList(value));
            assertEquals(refuses(fresh, one), refuses(used, one));
            if (!refuses(fresh, one)) {
                assertEquals(fresh.toXml(one), used.toXml(one));
                assertEquals(one, used.read(used.toXml(one)));
            }
        }
    }

    private static <T extends @Nullable Object> Pickler<Pair<List<Unit>, List<T>>> padded(Plan<T> plan) {
        return Picklers.element(
                "root",
                Picklers.pair(
                        Picklers.element("pad", Picklers.unit()).list(),
                        Picklers.element("value", plan.build()).list()));
    }

    private static <T extends @Nullable Object> boolean refuses(Pickler<T> pickler, T value) {
        try {
            pickler.write(value, Writer.nullWriter());
            return false;
        } catch (XmlException e) {
            return e.kind() == XmlException.Kind.WRITE;
        }
    }
}
