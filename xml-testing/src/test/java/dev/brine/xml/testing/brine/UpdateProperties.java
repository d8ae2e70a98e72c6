package dev.brine.xml.testing.brine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/** A value is written, its XML is changed as other producers would have it, and that is updated with another value. */
class UpdateProperties {
    private static final int MOST_TRIALS_PER_TRY = 10;
    private static final String HEAD = "\uFEFF<!-- head -->\n";
    private static final Pattern SIMPLE_ATTRIBUTE = Pattern.compile(" ([a-d])=\"([^\"'<>]*)\"");

    record Trial<T extends @Nullable Object>(Plan<T> plan, T first, T second, List<Change> changes, boolean pretty) {}

    private enum Outcome {
        UPDATED_AS_WRITTEN,
        UPDATED_FOREIGN,
        REFUSED_FOREIGN
    }

    @Property(seed = "1", tries = 100)
    @StatisticsReport(onFailureOnly = true)
    void composedPicklersUpdate(@ForAll("composed") List<Trial<?>> trials) {
        runAndCount(trials);
    }

    @Property(seed = "1", tries = 40)
    @StatisticsReport(onFailureOnly = true)
    @Tag("slow")
    void derivedPicklersUpdate(@ForAll("derived") List<Trial<?>> trials) {
        runAndCount(trials);
    }

    @Provide
    Arbitrary<List<Trial<?>>> composed() {
        return severalOf(Plans::compound);
    }

    @Provide
    Arbitrary<List<Trial<?>>> derived() {
        return severalOf(DerivedPlans::any);
    }

    static Recipe<Trial<?>> trials(Recipe<Plan<?>> plans) {
        return choices -> trial(choices, choices.make(plans));
    }

    private static Arbitrary<List<Trial<?>>> severalOf(Recipe<Plan<?>> plans) {
        return trials(plans).arbitrary().list().ofMinSize(1).ofMaxSize(MOST_TRIALS_PER_TRY);
    }

    private static <T extends @Nullable Object> Trial<T> trial(Choices choices, Plan<T> plan) {
        return new Trial<>(
                plan,
                choices.make(plan.values()),
                choices.make(plan.values()),
                choices.list(Change::any, random -> random.nextInt(3)),
                choices.onceIn(2));
    }

    /** A refusal is right where no edit can do, but the counts keep that from becoming the way out. */
    private static void runAndCount(List<Trial<?>> trials) {
        trials.stream().map(UpdateProperties::run).filter(Objects::nonNull).forEach(Statistics::collect);
        Statistics.coverage(outcomes -> {
            outcomes.check(Outcome.UPDATED_AS_WRITTEN).count(count -> count >= 50);
            outcomes.check(Outcome.UPDATED_FOREIGN).count(count -> count >= 25);
            outcomes.check(Outcome.REFUSED_FOREIGN).percentage(share -> share < 3);
        });
    }

    /** Returns null if there was nothing to update. */
    static <T extends @Nullable Object> @Nullable Object run(Trial<T> trial) {
        Pickler<T> pickler;
        Element written;
        T expected;
        try {
            Pickler<T> built = trial.plan().build();
            pickler = (built.isElement() ? built : Picklers.element("root", built)).check();
            written = XmlParser.standard()
                    .parse(pickler.toBytes(trial.first()))
                    .root()
                    .toElement();
            expected = pickler.read(pickler.toBytes(trial.second()));
        } catch (IllegalArgumentException | XmlException refusal) {
            return null;
        }
        Element document = written;
        Markers markers = new Markers();
        for (Change change : trial.changes()) {
            document = change.applyTo(document, markers);
        }
        boolean isForeign = !document.equals(written);
        byte[] original = respelled(
                (trial.pretty() ? XmlRenderer.pretty() : XmlRenderer.compact()).toXml(document), trial.pretty());
        if (!pickler.tryRead(original).isSuccess()) {
            return null;
        }
        String context = new String(original, UTF_8) + "\nwith " + trial.second();
        assertArrayEquals(original, pickler.update(original, pickler.read(original)), context);

        byte[] updated;
        try {
            updated = pickler.update(original, trial.second());
        } catch (XmlException refusal) {
            assertTrue(isForeign && refusal.location().isPresent(), () -> refusal + "\n" + context);

            return Outcome.REFUSED_FOREIGN;
        }
        String result = context + "\ngave " + new String(updated, UTF_8);
        assertTrue(new String(updated, UTF_8).startsWith(HEAD), result);
        T found = pickler.read(updated);
        // Some values have arrays in them, and so no equals.
        if (!Objects.deepEquals(expected, found)) {
            assertEquals(
                    withoutPrefixesInText(pickler.toElement(expected)),
                    withoutPrefixesInText(pickler.toElement(found)),
                    result);
        }
        assertArrayEquals(updated, pickler.update(updated, trial.second()), result);
        return isForeign ? Outcome.UPDATED_FOREIGN : Outcome.UPDATED_AS_WRITTEN;
    }

    private static Element withoutPrefixesInText(Element tree) {
        return tree.transform(element -> element.children().isEmpty()
                ? element.withText(element.text().replaceFirst("^(p|q|q\\d|ns\\d):", ":"))
                : element);
    }

    /** Spells a document as Brine would not. */
    private static byte[] respelled(String xml, boolean withCarriageReturns) {
        String quoted = SIMPLE_ATTRIBUTE
                .matcher(xml)
                .replaceAll(found -> Matcher.quoteReplacement(" " + found.group(1) + " = '" + found.group(2) + "'"));
        return (HEAD + (withCarriageReturns ? quoted.replace("\n", "\r\n") : quoted)).getBytes(UTF_8);
    }
}
