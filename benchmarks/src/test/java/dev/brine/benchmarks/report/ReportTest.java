package dev.brine.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private final List<Sample> samples = new ArrayList<>();
    private final Results results = new Results(samples);

    @Test
    void aRatioIsTheGeometricMeanOverInputsBesideTheFasterPeerOnEach() {
        add("read", "a", "Brine", 200);
        add("read", "a", "Jackson", 100);
        add("read", "a", "JAXB", 50);
        add("read", "b", "Brine", 800);
        add("read", "b", "Jackson", 10);
        add("read", "b", "JAXB", 100);
        Comparison comparison = new Comparison("read", "Brine", List.of("Jackson", "JAXB"));

        assertEquals(
                4, comparison.meanOver(List.of("a", "b"), results).orElseThrow().median(), 1e-9);
        assertEquals(
                2, comparison.worstOf(List.of("a", "b"), results).orElseThrow().median(), 1e-9);
        assertEquals(Optional.empty(), comparison.meanOver(List.of("a", "unmeasured"), results));
    }

    @Test
    void driftThatSlowsBothContestantsOfARoundCancelsOut() {
        add("tree", "a", "Brine", 300, 150, 30);
        add("tree", "a", "DOM", 100, 50, 10);
        Spread ratio = new Comparison("tree", "Brine", List.of("DOM"))
                .meanOver(List.of("a"), results)
                .orElseThrow();

        assertEquals(3, ratio.low(), 1e-9);
        assertEquals(3, ratio.high(), 1e-9);
    }

    @Test
    void theTableAndTheChartShowAMissedTarget() {
        add("write", "kanjidic2", "Brine", 110, 120, 130);
        add("write", "kanjidic2", "Jackson", 100, 100, 100);

        assertEquals("""
                | Job              | Beside                     | Target |                   JDK 17 |
                | ---------------- | -------------------------- | -----: | -----------------------: |
                | Records to bytes | faster of Jackson and JAXB |    1.5 | missed: 1.20 (1.15-1.25) |
                """, new Report(results).tables().get("Ratios"));
        List<String> labels = XmlParser.standard().parse(Chart.of(results)).root().children().stream()
                .map(ElementView::text)
                .toList();
        assertTrue(labels.containsAll(List.of("Records to bytes", "1.20", "JDK 17")), labels::toString);
    }

    @Test
    void aFailedTrialSurvivesSavingAndIsShown(@TempDir Path folder) throws IOException {
        add("heap", "2 GiB", "Brine", Double.NaN);
        results.save(folder.resolve("samples.tsv"));

        assertEquals(
                List.of("""
                        | Run   | Seconds |
                        | ----- | ------: |
                        | 2 GiB |  failed |
                        """),
                List.copyOf(new Report(Results.load(folder.resolve("samples.tsv")))
                        .tables()
                        .values()));
    }

    @Test
    void publishingReplacesOnlyTheMarkedTable() {
        String page = "before\n<!-- table: T -->\nold\n<!-- end of table -->\nafter\n";

        assertEquals(page.replace("old", "\nnew\n"), Page.withTable(page, "T", "new\n"));
        assertThrows(IllegalStateException.class, () -> Page.withTable(page, "other", "new\n"));
    }

    private void add(String job, String input, String contestant, double... rounds) {
        for (double value : rounds) {
            samples.add(new Sample("17", job, input, contestant, value));
        }
    }
}
