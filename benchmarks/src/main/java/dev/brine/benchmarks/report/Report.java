package dev.brine.benchmarks.report;

import dev.brine.benchmarks.input.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The tables of a run. */
public final class Report {
    private static final List<String> INPUTS =
            Arrays.stream(Input.values()).map(Input::label).toList();
    private static final Set<String> NOT_RACES = Set.of("memory", "cold", "heap", "growth", "limits");

    private final Results results;
    private final List<String> jdks;

    /** A report on some results. */
    public Report(Results results) {
        this.results = results;
        this.jdks = results.distinct(Sample::jdk);
    }

    /** The tables that have any rows, by their titles. */
    public Map<String, String> tables() {
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put("Ratios", ratios());
        tables.put("Speeds in MB/s", speeds());
        tables.put("Memory kept, as a multiple of the input", memory());
        tables.put("Milliseconds from launch to the first record", cold());
        tables.put("Streaming with a 32 MB heap", list("heap", "Run", "Seconds", 1));
        tables.put("Time at ten times the size", list("growth", "What grows", "Times as long", 1));
        tables.put("Refusal with a 1 GB heap", list("limits", "Input", "Seconds", 2));
        tables.values().removeIf(String::isEmpty);
        return tables;
    }

    private String ratios() {
        List<String> headings = new ArrayList<>(List.of("Target"));
        jdks.forEach(jdk -> headings.add("JDK " + jdk));
        Table table = new Table(List.of("Job", "Beside"), headings);
        for (Headline row : Headline.measuredIn(results)) {
            List<String> figures = new ArrayList<>();
            figures.add(row.target().isPresent() ? String.valueOf(row.target().getAsDouble()) : "");
            for (String jdk : jdks) {
                figures.add(row.ratio()
                        .apply(results.onJdk(jdk))
                        .map(spread -> ratio(row, spread))
                        .orElse(""));
            }
            table.add(List.of(row.job(), row.beside()), figures);
        }
        return table.render();
    }

    private static String ratio(Headline row, Spread spread) {
        return "%s%s (%s-%s)"
                .formatted(
                        row.isMissedBy(spread) ? "missed: " : "",
                        decimal(spread.median(), 2),
                        decimal(spread.low(), 2),
                        decimal(spread.high(), 2));
    }

    private String speeds() {
        Table table = new Table(List.of("JDK", "Job", "Contestant"), INPUTS);
        for (String jdk : jdks) {
            for (String job : results.distinct(Sample::job)) {
                if (!NOT_RACES.contains(job)) {
                    Results race = results.onJdk(jdk).ofJob(job);
                    for (String contestant : race.distinct(Sample::contestant)) {
                        table.add(List.of(jdk, job, contestant), byInput(race.by(contestant), 0));
                    }
                }
            }
        }
        return table.render();
    }

    private String memory() {
        List<String> headings = new ArrayList<>(List.of("Mean of the files"));
        headings.addAll(INPUTS);
        Table table = new Table(List.of("JDK"), headings);
        for (String jdk : results.ofJob("memory").distinct(Sample::jdk)) {
            Results kept = results.ofJob("memory").onJdk(jdk);
            double[] files = Headline.FILES.stream()
                    .mapToDouble(file -> kept.onInput(file).median())
                    .toArray();
            List<String> figures = new ArrayList<>(List.of(decimal(Comparison.geometricMean(files), 2)));
            figures.addAll(byInput(kept, 2));
            table.add(List.of(jdk), figures);
        }
        return table.render();
    }

    private String cold() {
        Results starts = results.ofJob("cold");
        List<String> contestants = starts.distinct(Sample::contestant);
        Table table = new Table(List.of("JDK"), contestants);
        for (String jdk : starts.distinct(Sample::jdk)) {
            table.add(
                    List.of(jdk),
                    contestants.stream()
                            .map(contestant -> median(starts.onJdk(jdk).by(contestant), 0))
                            .toList());
        }
        return table.render();
    }

    /** One row for each input of a job. */
    private String list(String job, String subject, String unit, int places) {
        Results runs = results.ofJob(job);
        Table table = new Table(List.of(subject), List.of(unit));
        for (String input : runs.distinct(Sample::input)) {
            table.add(List.of(input), List.of(median(runs.onInput(input), places)));
        }
        return table.render();
    }

    private static List<String> byInput(Results results, int places) {
        return INPUTS.stream()
                .map(input -> median(results.onInput(input), places))
                .toList();
    }

    private static String median(Results results, int places) {
        return results.isEmpty() ? "" : decimal(results.median(), places);
    }

    static String decimal(double value, int places) {
        return Double.isNaN(value) ? "failed" : String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
