package dev.brine.xml.testing.brine;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Skipped;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/**
 * A value is written, and its XML is changed as other producers would have it. Each text and attribute must then end in
 * the value, in the report of what was skipped, or in an error.
 */
class ForeignXmlProperties {
    private static final int MOST_TRIALS_PER_TRY = 10;
    private static final int MOST_ELEMENTS = 80;
    private static final int MOST_MARKERS = 16;
    private static final int MOST_PROBES = 6;
    private static final String SEVERAL_RECORDS = "several records";

    record Trial<T extends @Nullable Object>(Plan<T> plan, T value, List<Change> changes, boolean pretty) {}

    @Property(seed = "1")
    @StatisticsReport(onFailureOnly = true)
    @Tag("slow")
    void composedPicklersLoseNothing(@ForAll("composed") List<Trial<?>> trials) {
        runAndCount(trials);
    }

    @Property(seed = "1")
    @StatisticsReport(onFailureOnly = true)
    @Tag("slow")
    void derivedPicklersLoseNothing(@ForAll("derived") List<Trial<?>> trials) {
        runAndCount(trials);
    }

    @Example
    void aWrongReportIsNoticed() {
        for (Skipped.Kind kind : Skipped.Kind.values()) {
            assertNoticed(
                    "lost|strict fails with nothing reported|ignored a nil",
                    report ->
                            report.stream().filter(each -> each.kind() != kind).toList());
        }
        assertNoticed(
                "twice",
                report -> Stream.concat(report.stream(), report.stream()).toList());
        assertNoticed("out of order|inside a skipped", report -> {
            List<Skipped> reversed = new ArrayList<>(report);
            Collections.reverse(reversed);
            return reversed;
        });
    }

    @Example
    void aPicklerThatDropsWhatItReadIsNoticed() {
        Plan<List<String>> firstOnly = new Plan<>(
                "first only",
                () -> Picklers.element("a", Codecs.STRING).list().map(all -> all.subList(0, 1), all -> all),
                choices -> List.of("x"));
        Trial<?> trial = new Trial<>(firstOnly, List.of("x"), List.of(new Change(Change.Kind.REPEAT, 1, 0, 0)), false);

        AssertionError error = assertThrows(AssertionError.class, () -> run(trial, UnaryOperator.identity()));

        assertTrue(String.valueOf(error.getMessage()).startsWith("read lost TEXT: /root/a[2]/text()"), error::toString);
    }

    @Provide
    Arbitrary<List<Trial<?>>> composed() {
        return severalOf(trials(Plans::compound));
    }

    @Provide
    Arbitrary<List<Trial<?>>> derived() {
        return severalOf(trials(DerivedPlans::any));
    }

    static Recipe<Trial<?>> trials(Recipe<Plan<?>> plans) {
        return choices -> trial(choices, choices.make(plans));
    }

    /** Returns what the trial reached: its outcomes, and the kinds of change that had an effect. */
    static <T extends @Nullable Object> Set<Object> run(Trial<T> trial, UnaryOperator<List<Skipped>> tamper) {
        Pickler<T> pickler;
        Element written;
        try {
            Pickler<T> built = trial.plan().build();
            pickler = (built.isElement() ? built : Picklers.element("root", built)).check();
            byte[] xml = pickler.withRenderer(XmlRenderer.compact()).toBytes(trial.value());
            written = XmlParser.standard().parse(xml).root().toElement();
        } catch (IllegalArgumentException | XmlException refusal) {
            return Set.of();
        }
        if (written.descendants().count() > MOST_ELEMENTS) {
            return Set.of();
        }
        Set<Object> reached = new HashSet<>();
        Markers markers = new Markers();
        Element document = markers.marked(
                written, MOST_MARKERS, tree -> pickler.tryRead(tree).isSuccess());
        for (Change change : trial.changes()) {
            Element changed = change.applyTo(document, markers);
            if (!changed.equals(document)) {
                reached.add(change.kind());
            }
            document = changed;
        }
        XmlRenderer renderer = trial.pretty() ? XmlRenderer.pretty() : XmlRenderer.compact();
        Function<Element, Audit<T>> audit =
                tree -> new Audit<>(trial.plan(), pickler, markers, tamper, renderer.toBytes(tree));

        Audit<T> whole = audit.apply(document);
        reached.addAll(whole.checkEveryRead());
        whole.checkReadAll();
        if (audit.apply(feedOf(document, markers)).checkReadAll() > 1) {
            reached.add(SEVERAL_RECORDS);
        }
        // Dates, tags and the like took no marker. With one they must be an error or be reported, if they are read at
        // all.
        markers.probes(document, MOST_PROBES)
                .forEach(probe -> audit.apply(probe).checkOneRead());
        return reached;
    }

    private static Element feedOf(Element record, Markers markers) {
        Element group = Element.of("in-feed", Element.of("aside", Text.of(markers.next())), record)
                .withAttribute("z", markers.next());
        return Element.of("feed", record, Text.of(markers.next()), group).withAttribute("z", markers.next());
    }

    private static <T extends @Nullable Object> Trial<T> trial(Choices choices, Plan<T> plan) {
        return new Trial<>(
                plan,
                choices.make(plan.values()),
                choices.list(Change::any, random -> 1 + random.nextInt(3)),
                choices.onceIn(4));
    }

    private static Arbitrary<List<Trial<?>>> severalOf(Recipe<Trial<?>> trial) {
        return trial.arbitrary().list().ofMinSize(1).ofMaxSize(MOST_TRIALS_PER_TRY);
    }

    /** The counts keep the property from passing because a change never applies, or everything is an error. */
    private static void runAndCount(List<Trial<?>> trials) {
        for (Trial<?> trial : trials) {
            run(trial, UnaryOperator.identity()).forEach(Statistics::collect);
        }
        Statistics.coverage(reached -> Stream.<Object[]>of(
                        Change.Kind.values(), Audit.Outcome.values(), new Object[] {SEVERAL_RECORDS})
                .flatMap(Stream::of)
                .forEach(each -> reached.check(each).count(count -> count >= 5)));
    }

    private static void assertNoticed(String complaint, UnaryOperator<List<Skipped>> tamper) {
        AssertionError error = assertThrows(
                AssertionError.class,
                () -> trials(DerivedPlans::any).arbitrary().generator(1).stream(new Random(1))
                        .limit(500)
                        .forEach(trial -> run(trial.value(), tamper)));
        String firstLine =
                String.valueOf(error.getMessage()).lines().findFirst().orElseThrow();
        assertTrue(firstLine.matches(".*(" + complaint + ").*"), error::toString);
    }
}
