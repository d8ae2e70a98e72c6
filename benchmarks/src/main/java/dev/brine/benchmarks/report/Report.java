package dev.brine.benchmarks.report;

import dev.brine.benchmarks.input.Input;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** The tables of a run. */
public final class Report {
    static final String BASELINE = "Beside the baseline";
    static final List<String> INPUTS =
            Arrays.stream(Input.values()).map(Input::label).toList();
    private static final Set<String> NOT_RACES = Set.of("memory", "cold", "heap", "growth", "limits", "split");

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
        RatioTables ratios = new RatioTables(results);
        tables.put("Ratios", ratios.summary(Headline.MAIN));
        tables.put("Ratios by file", ratios.byFile(Headline.MAIN));
        tables.put("Held-out files", ratios.byFile(Headline.HELD_OUT));
        tables.put("XPath", ratios.summary(Headline.QUERIES));
        tables.put("XPath by file", ratios.byFile(Headline.QUERIES));
        tables.put("Other ratios", ratios.summary(Headline.OTHERS));
        tables.put("Other ratios by file", ratios.byFile(Headline.join(List.of(Headline.FORMS, Headline.STAX))));
        tables.put(BASELINE, ratios.besideTheBaseline());
        tables.put("Speeds in MB/s", speeds());
        tables.put("Memory kept, as a multiple of the input", memory());
        tables.put("Milliseconds from launch to the first record", cold());
        tables.put("Streaming with a 32 MB heap", list("heap", "Run", "Seconds", 1));
        tables.put("One file of 1 GB with a 128 MB heap", split());
        tables.put("Time at ten times the size", list("growth", "What grows", "Times as long", 1));
        tables.put("Refusal with a 1 GB heap", list("limits", "Input", "Seconds", 2));
        tables.values().removeIf(String::isEmpty);
        return tables;
    }

    private String speeds() {
        Table table = new Table(List.of("JDK", "Job", "Contestant"), INPUTS);
        for (String jdk : jdks) {
            for (String job : results.distinct(Sample::job)) {
                if (!NOT_RACES.contains(job) && !job.endsWith(Sample.HELD_OUT)) {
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
        List<String> headings = new ArrayList<>(List.of("Mean", "Worst file"));
        headings.addAll(INPUTS);
        Table table = new Table(List.of("JDK"), headings);
        List<String> files = Input.FILES.stream().map(Input::label).toList();
        for (String jdk : results.ofJob("memory").distinct(Sample::jdk)) {
            Results kept = results.ofJob("memory").onJdk(jdk);
            ToDoubleFunction<String> multiple = file -> kept.onInput(file).median();
            double mean = files.stream().mapToDouble(multiple).average().orElseThrow();
            String worst = Collections.max(files, Comparator.comparingDouble(multiple));
            List<String> figures =
                    new ArrayList<>(List.of(decimal(mean, 2), worst + " " + median(kept.onInput(worst), 2)));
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

    /** The speed of each contestant, and of all but the first as a multiple of that. */
    private String split() {
        Results runs = results.ofJob("split");
        List<String> contestants = runs.distinct(Sample::contestant);
        Table table = new Table(
                List.of("Records of"),
                contestants.stream().map(contestant -> contestant + " (MB/s)").toList());
        for (String input : runs.distinct(Sample::input)) {
            List<String> figures = new ArrayList<>();
            double first = runs.onInput(input).by(contestants.get(0)).median();
            for (String contestant : contestants) {
                double speed = runs.onInput(input).by(contestant).median();
                figures.add(
                        decimal(speed, 0) + (figures.isEmpty() ? "" : " = " + decimal(speed / first, 2) + " times"));
            }
            table.add(List.of(input), figures);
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
