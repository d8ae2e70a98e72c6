package dev.brine.benchmarks.report;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.query.XPathRace;
import java.util.List;
import java.util.Optional;

/**
 * A row of the table of ratios.
 *
 * @param column the heading of its column in a table of files
 * @param inputs the labels of the files in its mean
 */
record Headline(String job, String beside, String column, Comparison comparison, List<String> inputs) {
    private static final String BARE_AALTO = "Aalto, bare next()";
    private static final String SAME_AALTO = "Aalto doing the same";
    private static final String BINDERS = "fastest of Jackson and JAXB";
    private static final Comparison OFFSETS = brine("offsets", "Aalto");
    private static final Comparison READ = brine("read", "Jackson", "JAXB");
    private static final Comparison WRITE = brine("write", "Jackson", "JAXB");
    private static final List<Input> MESSAGE = List.of(Input.MESSAGE);
    private static final List<Input> KANJIDIC = List.of(Input.KANJIDIC);

    private static final List<Headline> PARSING = List.of(
            of("Parse to offsets", BARE_AALTO, "offsets / Aalto", OFFSETS, Input.FILES),
            of("Parse to offsets", "pugixml (C++)", "offsets / pugixml", brine("offsets", "pugixml"), Input.FILES),
            of("Pull reader, all as Strings", SAME_AALTO, "reader", brine("reader", "Aalto"), Input.FILES),
            of("Immutable tree", "JDK DOM, fully built", "tree", brine("tree", "JDK DOM"), Input.FILES));

    private static final List<Headline> BINDING = List.of(
            of("Bytes to records", BINDERS, "read", READ, Input.BOUND),
            of("readAll", "Brine's own read", "readAll", brine("readAll", "Brine read"), Input.BOUND),
            of("Records to bytes", BINDERS, "write", WRITE, Input.WRITTEN));

    static final List<Headline> MAIN = join(List.of(PARSING, BINDING));

    static final List<Headline> FORMS = join(List.of(
            form("String", "string", Input.AS_UTF_16),
            form("UTF-16", "utf16", Input.AS_UTF_16),
            form("ISO-8859-1", "latin1", Input.AS_LATIN_1)));

    static final List<Headline> STAX = List.of(
            of("BrineInputFactory", "Woodstox", "stax / Woodstox", brine("stax", "Woodstox"), Input.FILES),
            of("BrineInputFactory", "Aalto", "stax / Aalto", brine("stax", "Aalto"), Input.FILES));

    private static final List<Headline> ON_ONE_INPUT = List.of(
            of("1 KB message, parse", BARE_AALTO, "", OFFSETS, MESSAGE),
            of("1 KB message, bind", BINDERS, "", READ, MESSAGE),
            of("1 KB message, write", BINDERS, "", WRITE, MESSAGE),
            of(
                    "Binding in a parallel stream",
                    "a sequential stream",
                    "",
                    pair("parallel", "parallel", "sequential"),
                    KANJIDIC),
            of("Kotlin data classes", "Java records", "", pair("kotlin", "data classes", "records"), KANJIDIC),
            of("Kotlin data classes", "xmlutil", "", pair("kotlin", "data classes", "xmlutil"), KANJIDIC));

    static final List<Headline> OTHERS = join(List.of(FORMS, STAX, ON_ONE_INPUT));

    static final List<Headline> QUERIES = List.of(
            queries("JDK DOM and XPath", "JDK"), queries("Saxon-HE", "Saxon"), queries("pugixml (C++)", "pugixml"));

    static final List<Headline> HELD_OUT =
            PARSING.stream().map(Headline::heldOut).toList();

    Optional<Spread> mean(Results oneJdk) {
        return comparison.meanOver(inputs, oneJdk);
    }

    /** Empty if there is only one input. */
    Optional<Comparison.Worst> worst(Results oneJdk) {
        return inputs.size() > 1 ? comparison.worstOf(inputs, oneJdk) : Optional.empty();
    }

    private Headline heldOut() {
        Comparison same = new Comparison(comparison.job() + Sample.HELD_OUT, comparison.subject(), comparison.peers());
        return of(job, beside, column, same, Input.HELD_OUT);
    }

    private static List<Headline> form(String form, String job, List<Input> inputs) {
        return List.of(
                of(
                        form + " to offsets",
                        BARE_AALTO,
                        job + " offsets",
                        pair(job, "Brine offsets", "Aalto next()"),
                        inputs),
                of(
                        form + ", pull reader",
                        SAME_AALTO,
                        job + " reader",
                        pair(job, "Brine reader", "Aalto reader"),
                        inputs));
    }

    private static Headline queries(String beside, String peer) {
        return of("Parse and query", beside, "xpath / " + peer, brine(XPathRace.JOB, peer), XPathRace.FILES);
    }

    private static Headline of(String job, String beside, String column, Comparison comparison, List<Input> inputs) {
        return new Headline(
                job,
                beside,
                column,
                comparison,
                inputs.stream().map(Input::label).toList());
    }

    private static Comparison brine(String job, String... peers) {
        return new Comparison(job, "Brine", List.of(peers));
    }

    private static Comparison pair(String job, String subject, String peer) {
        return new Comparison(job, subject, List.of(peer));
    }

    static List<Headline> join(List<List<Headline>> groups) {
        return groups.stream().flatMap(List::stream).toList();
    }
}
