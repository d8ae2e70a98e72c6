package dev.brine.examples.formats;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.NameStyle;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Pickler;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** The test report that Ant introduced and most build tools write: outcomes as the cases of a sealed type. */
public final class JUnitReport {
    public static final Pickler<Suite> SUITE =
            Deriver.standard().withComponentNames(NameStyle.KEBAB).pickler(Suite.class);

    private JUnitReport() {}

    @XmlName("testsuite")
    public record Suite(
            @XmlAttribute String name,
            @XmlAttribute int tests,
            @XmlAttribute int failures,
            @XmlAttribute int errors,
            @XmlAttribute Optional<Integer> skipped,
            @XmlAttribute @XmlName("time") Optional<BigDecimal> seconds,
            @XmlItems("property") List<Property> properties,
            @XmlName("testcase") List<TestCase> cases,
            Optional<String> systemOut,
            Optional<String> systemErr) {}

    public record Property(
            @XmlAttribute String name, @XmlAttribute String value) {}

    /** A test that passed has no outcome. */
    public record TestCase(
            @XmlAttribute String name,
            @XmlAttribute String classname,
            @XmlAttribute @XmlName("time") Optional<BigDecimal> seconds,
            @XmlInline Optional<Outcome> outcome,
            Optional<String> systemOut,
            Optional<String> systemErr) {}

    public sealed interface Outcome {}

    public record Failure(@XmlInline Problem problem) implements Outcome {}

    @XmlName("error")
    public record Crash(@XmlInline Problem problem) implements Outcome {}

    public record Skipped(@XmlAttribute Optional<String> message) implements Outcome {}

    public record Problem(
            @XmlAttribute Optional<String> message,
            @XmlAttribute Optional<String> type,
            @XmlText String trace) {}
}
