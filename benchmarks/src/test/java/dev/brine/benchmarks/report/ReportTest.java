package dev.brine.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.benchmarks.input.Input;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
        add("read", "b", "Jackson Afterburner", 100);
        add("read", "b", "JAXB", 20);
        Comparison comparison = new Comparison("read", "Brine", List.of("Jackson", "JAXB"));

        assertEquals(
                4, comparison.meanOver(List.of("a", "b"), results).orElseThrow().median(), 1e-9);
        Comparison.Worst worst = comparison.worstOf(List.of("a", "b"), results).orElseThrow();
        assertEquals("a", worst.input());
        assertEquals(2, worst.ratio(), 1e-9);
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
    void theTableAndTheChartShowTheMeanAndTheWorstFile() {
        for (Input file : Input.WRITTEN) {
            add("write", file.label(), "Brine", file == Input.WIKI ? 50 : 1600);
            add("write", file.label(), "Jackson", 100);
        }

        assertEquals("""
                | JDK | Job              | Beside                      | Files |   Geometric mean | Worst file |
                | --- | ---------------- | --------------------------- | ----: | ---------------: | ---------: |
                | 17  | Records to bytes | fastest of Jackson and JAXB |     5 | 8.00 (8.00-8.00) |  wiki 0.50 |
                """, new Report(results).tables().get("Ratios"));
        List<String> labels = XmlParser.standard().parse(Chart.of(results)).root().children().stream()
                .map(ElementView::text)
                .toList();
        assertTrue(labels.containsAll(List.of("Records to bytes", "8.00", "0.5×", "mean, JDK 17")), labels::toString);
    }

    @Test
    void aRunOnSomeFilesShowsTheirRatiosAndNoMean() {
        add("reader", "wiki", "Brine", 50);
        add("reader", "wiki", "Aalto", 100);
        Map<String, String> tables = new Report(results).tables();

        assertEquals(List.of("Ratios by file", "Speeds in MB/s"), List.copyOf(tables.keySet()));
        assertEquals("""
                | JDK | File | reader |
                | --- | ---- | -----: |
                | 17  | wiki |   0.50 |
                """, tables.get("Ratios by file"));
    }

    @Test
    void heldOutFilesStandOnlyInTheirOwnTable() {
        add("tree held out", "libvirt", "Brine", 300);
        add("tree held out", "libvirt", "JDK DOM", 100);

        assertEquals(Set.of("Held-out files"), new Report(results).tables().keySet());
    }

    @Test
    void theBaselineIsNoPeer() {
        add("readAll", "iso", "Brine", 90);
        add("readAll", "iso", "Brine before", 30);
        add("readAll", "iso", "Brine read", 100);
        add("readAll", "iso", "Brine read before", 200);
        Map<String, String> tables = new Report(results).tables();

        assertTrue(tables.get("Ratios by file").contains("0.90"), tables::toString);
        assertTrue(tables.get(Report.BASELINE).matches("(?s).*iso +\\| +3.00 \\| +0.50.*"), tables::toString);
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
