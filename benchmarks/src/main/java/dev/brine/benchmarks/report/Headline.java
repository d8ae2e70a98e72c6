package dev.brine.benchmarks.report;

import dev.brine.benchmarks.input.Input;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * A row of the table of ratios.
 *
 * @param ratio finds the figure among the results of one JDK
 */
record Headline(String job, String beside, OptionalDouble target, Function<Results, Optional<Spread>> ratio) {
    static final List<String> FILES = Input.FILES.stream().map(Input::label).toList();

    private static final List<String> KANJIDIC = List.of(Input.KANJIDIC.label());
    private static final List<String> MESSAGE = List.of(Input.MESSAGE.label());
    private static final List<String> LONG_TEXT = List.of(Input.LONG_TEXT.label());
    private static final String BARE_AALTO = "Aalto, bare next()";
    private static final String BINDERS = "faster of Jackson and JAXB";
    private static final Comparison OFFSETS = brine("offsets", "Aalto");
    private static final Comparison READ = brine("read", "Jackson", "JAXB");
    private static final Comparison WRITE = brine("write", "Jackson", "JAXB");

    static final List<Headline> ALL = List.of(
            mean("Parse to offsets", BARE_AALTO, OFFSETS, FILES).aiming(2.0),
            new Headline(
                    "Parse to offsets, worst file", BARE_AALTO, OptionalDouble.of(1.6), r -> OFFSETS.worstOf(FILES, r)),
            mean("Parse to offsets", "pugixml (C++)", brine("offsets", "pugixml"), FILES)
                    .aiming(1.0),
            mean("Pull reader, all as Strings", "Aalto doing the same", brine("reader", "Aalto"), FILES)
                    .aiming(1.3),
            mean("Immutable tree", "JDK DOM, fully built", brine("tree", "JDK DOM"), FILES)
                    .aiming(3.0),
            mean("Bytes to records", BINDERS, READ, KANJIDIC).aiming(2.5),
            mean("Records to bytes", BINDERS, WRITE, KANJIDIC).aiming(1.5),
            mean("1 KB message, parse", BARE_AALTO, OFFSETS, MESSAGE).aiming(2.0),
            mean("1 KB message, bind", BINDERS, READ, MESSAGE).aiming(2.0),
            mean("1 KB message, write", BINDERS, WRITE, MESSAGE),
            mean("Long text, parse to offsets", BARE_AALTO, OFFSETS, LONG_TEXT),
            mean("BrineInputFactory", "Woodstox", brine("stax", "Woodstox"), FILES),
            mean("BrineInputFactory", "Aalto", brine("stax", "Aalto"), FILES),
            mean(
                    "Binding in a parallel stream",
                    "a sequential stream",
                    of("parallel", "parallel", "sequential"),
                    KANJIDIC),
            mean("Kotlin data classes", "Java records", of("kotlin", "data classes", "records"), KANJIDIC)
                    .aiming(0.8),
            mean("Kotlin data classes", "xmlutil", of("kotlin", "data classes", "xmlutil"), KANJIDIC));

    /** The rows for which some JDK has a figure. */
    static List<Headline> measuredIn(Results results) {
        List<Results> jdks =
                results.distinct(Sample::jdk).stream().map(results::onJdk).toList();
        return ALL.stream()
                .filter(row ->
                        jdks.stream().anyMatch(jdk -> row.ratio.apply(jdk).isPresent()))
                .toList();
    }

    boolean isMissedBy(Spread figure) {
        return target.isPresent() && figure.median() < target.getAsDouble();
    }

    private Headline aiming(double ratioAtLeast) {
        return new Headline(job, beside, OptionalDouble.of(ratioAtLeast), ratio);
    }

    private static Headline mean(String job, String beside, Comparison comparison, List<String> inputs) {
        return new Headline(job, beside, OptionalDouble.empty(), results -> comparison.meanOver(inputs, results));
    }

    private static Comparison brine(String job, String... peers) {
        return of(job, "Brine", peers);
    }

    private static Comparison of(String job, String subject, String... peers) {
        return new Comparison(job, subject, List.of(peers));
    }
}
