package dev.brine.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Compares Brine's verdicts with xmllint's on mutated seeds, and fails on a difference that is not settled. */
public final class Comparison {
    private static final int BATCH = 1000;
    private static final Path WORK = Path.of("work", "xmllint");

    private final Map<String, Integer> counts = new TreeMap<>();
    private int unsettled;

    private Comparison() {}

    /** Takes the number of documents and a seed. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Mutator mutator = new Mutator(seeds(), Path.of("xml.dict"), Long.parseLong(arguments[1]));
        Xmllint xmllint = new Xmllint(WORK.resolve("batch"));
        Comparison comparison = new Comparison();
        for (int left = Integer.parseInt(arguments[0]); left > 0; left -= BATCH) {
            List<byte[]> documents =
                    Stream.generate(mutator::next).limit(Math.min(left, BATCH)).toList();
            List<Xmllint.Verdict> verdicts = xmllint.judge(documents);
            for (int i = 0; i < documents.size(); i++) {
                comparison.compare(documents.get(i), verdicts.get(i));
            }
        }
        comparison.counts.forEach((kind, count) -> System.out.printf("%8d  %s%n", count, kind));
        System.exit(comparison.unsettled == 0 ? 0 : 1);
    }

    /** Only good seeds: a few edits to a bad one would nearly always leave it bad for its old reason. */
    private static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String target : List.of("parser", "dtd")) {
            for (Path seed : Seeds.of(target)) {
                if (Seeds.isWellFormed(seed)) {
                    seeds.add(DtdTarget.parts(Files.readAllBytes(seed)).get(0));
                }
            }
        }
        return seeds;
    }

    private void compare(byte[] document, Xmllint.Verdict theirs) throws IOException {
        String refusal = refusal(document);
        if (refusal.isEmpty() == theirs.accepted()) {
            counts.merge(theirs.accepted() ? "both accept" : "both reject", 1, Integer::sum);
            return;
        }
        String difference = refusal.isEmpty() ? "xmllint: " + theirs.complaint() : "Brine: " + refusal;
        String kind = Ruling.find(difference, new String(document, ISO_8859_1))
                .map(ruling -> ruling.rule)
                .orElse("");
        if (kind.isEmpty()) {
            Path kept = Files.write(WORK.resolve("unsettled-" + ++unsettled + ".xml"), document);
            System.out.println(kept + " is rejected only by " + difference);
        }
        counts.merge(kind.isEmpty() ? "UNSETTLED" : "settled: " + kind, 1, Integer::sum);
    }

    /** Brine's reason, or empty if it accepts the document. */
    static String refusal(byte[] document) {
        try {
            XmlParser.standard().parse(document);
            return "";
        } catch (XmlException e) {
            return e.reason();
        }
    }
}
