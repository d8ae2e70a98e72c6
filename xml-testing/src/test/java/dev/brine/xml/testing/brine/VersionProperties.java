package dev.brine.xml.testing.brine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.testing.RoundTrip;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/** A pickler with versions is held against the same one without, whose XML is moved to another version as plain text. */
class VersionProperties {
    private static final String OWN = "urn:shop:1";

    record Case<T extends @Nullable Object>(Plan<T> plan, T value, String version) {}

    @Property(seed = "1", tries = 400)
    @StatisticsReport(onFailureOnly = true)
    void everyVersionReadsAndWritesAsTheFirstDoes(@ForAll("cases") Case<?> example) {
        Statistics.collect(compare(example));
        Statistics.coverage(compared -> compared.check(true).percentage(share -> share > 35));
    }

    @Example
    @Tag("slow")
    void generatedValuesFitTheSpellingOfTheirComponent() {
        RoundTrip.assertRoundTrips(DerivedPlans.Log.class);
    }

    @Provide
    Arbitrary<Case<?>> cases() {
        Recipe<Case<?>> cases = choices -> withValue(choices, choices.make(Plans::compound));
        return cases.arbitrary();
    }

    private static <T extends @Nullable Object> Case<T> withValue(Choices choices, Plan<T> plan) {
        return new Case<>(plan, choices.make(plan.values()), choices.oneOf(List.of("urn:old-shop", "urn:shop:2")));
    }

    /** Returns false if the plain pickler or its value is refused. */
    private static <T extends @Nullable Object> boolean compare(Case<T> example) {
        Pickler<T> plain;
        String own;
        try {
            plain = Picklers.element("{" + OWN + "}root", example.plan().build())
                    .check();
            own = plain.toXml(example.value());
        } catch (IllegalArgumentException | XmlException refusal) {
            return false;
        }
        String other = own.replace(OWN, example.version());
        Pickler<T> versioned = plain.withNamespaceVersions(OWN, "urn:old-shop", "urn:shop:*");
        List<String> skipped = new ArrayList<>();

        assertEquals(own, versioned.toXml(example.value()));
        assertEquals(other, versioned.withNamespaceVersions(example.version()).toXml(example.value()));
        assertEquals(
                plain.read(own),
                versioned
                        .strict()
                        .reportingSkipped(each -> skipped.add(each.path()))
                        .read(other));
        assertEquals(List.of(), skipped);
        assertFalse(versioned.tryRead(own.replace(OWN, "urn:shops")).isSuccess());
        return true;
    }
}
