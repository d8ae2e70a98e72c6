package dev.brine.xml.testing.brine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.XmlResult;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Xsd;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jspecify.annotations.Nullable;

/** The schema of a random pickler is legal, and the JDK's validator accepts what the pickler writes. */
class XsdProperties {
    private enum Outcome {
        DESCRIPTION_REFUSED,
        VALUE_REFUSED,
        ACCEPTED
    }

    record Case<T extends @Nullable Object>(Plan<T> plan, List<T> values) {}

    @Property(seed = "1")
    @StatisticsReport(onFailureOnly = true)
    void composedPicklersWriteWhatTheirSchemasAccept(@ForAll("composed") Case<?> example) {
        check(example);
    }

    @Property(seed = "1", tries = 60)
    @StatisticsReport(onFailureOnly = true)
    void derivedPicklersWriteWhatTheirSchemasAccept(@ForAll("derived") Case<?> example) {
        check(example);
    }

    @Provide
    Arbitrary<Case<?>> composed() {
        return cases(Plans::compound);
    }

    @Provide
    Arbitrary<Case<?>> derived() {
        return cases(DerivedPlans::any);
    }

    private static Arbitrary<Case<?>> cases(Recipe<Plan<?>> plans) {
        Recipe<Case<?>> cases = choices -> withValues(choices, choices.make(plans));
        return cases.arbitrary();
    }

    private static <T extends @Nullable Object> Case<T> withValues(Choices choices, Plan<T> plan) {
        return new Case<>(plan, choices.list(plan.values(), random -> 5));
    }

    private static void check(Case<?> example) {
        outcomes(example).forEach(Statistics::collect);
        Statistics.coverage(outcomes -> outcomes.check(Outcome.ACCEPTED).percentage(share -> share > 50));
    }

    static <T extends @Nullable Object> List<Outcome> outcomes(Case<T> example) {
        Pickler<T> pickler;
        try {
            pickler = rooted(example.plan().build()).check();
        } catch (IllegalArgumentException refusal) {
            return List.of(Outcome.DESCRIPTION_REFUSED);
        }
        Xsd xsd = pickler.toXsd();
        assertEquals(xsd.files(), rooted(example.plan().build()).toXsd().files());
        JdkValidator validator = JdkValidator.of(xsd);
        List<Outcome> outcomes = new ArrayList<>();
        for (T value : example.values()) {
            Pickler<T> writer = outcomes.size() % 2 == 0 ? pickler : pickler.withRenderer(XmlRenderer.pretty());
            XmlResult<String> written = XmlResult.of(() -> writer.toXml(value));
            outcomes.add(written.isSuccess() ? validate(writer.toXml(value), validator, xsd) : Outcome.VALUE_REFUSED);
        }
        return outcomes;
    }

    /** A root of any name cannot be declared, so such a pickler also gets an element around it. */
    private static <T extends @Nullable Object> Pickler<T> rooted(Pickler<T> pickler) {
        try {
            pickler.toXsd();
            return pickler;
        } catch (IllegalArgumentException noRoot) {
            return Picklers.element("root", pickler);
        }
    }

    private static Outcome validate(String xml, JdkValidator validator, Xsd xsd) {
        String complaint = validator.complaint(xml).isEmpty() ? "" : validator.complaint(withOldLetters(xml));
        assertEquals("", complaint, () -> complaint + "\n" + xml + "\n" + xsd.files());
        return Outcome.ACCEPTED;
    }

    /** The JDK has the names of the fourth edition of XML. Its parser and its xs:QName refuse many other letters. */
    private static String withOldLetters(String xml) {
        StringBuilder text = new StringBuilder();
        xml.codePoints().forEach(c -> text.appendCodePoint(c <= 0xFF ? c : 0x4E00 + c % 20_000));
        return text.toString();
    }
}
