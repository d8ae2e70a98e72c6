package dev.brine.benchmarks.report;

import static dev.brine.benchmarks.report.Sample.BEFORE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The tables that set Brine's speed beside another's. */
record RatioTables(Results results) {
    /** A row for each headline, with its mean and its worst file. */
    String summary(List<Headline> headlines) {
        Table table = new Table(List.of("JDK", "Job", "Beside"), List.of("Files", "Geometric mean", "Worst file"));
        for (String jdk : results.distinct(Sample::jdk)) {
            Results oneJdk = results.onJdk(jdk);
            for (Headline row : headlines) {
                String worst = row.worst(oneJdk)
                        .map(file -> file.input() + " " + Report.decimal(file.ratio(), 2))
                        .orElse("");
                row.mean(oneJdk)
                        .ifPresent(mean -> table.add(
                                List.of(jdk, row.job(), row.beside()),
                                List.of(String.valueOf(row.inputs().size()), withRange(mean), worst)));
            }
        }
        return table.render();
    }

    /** A row for each file and a column for each headline. */
    String byFile(List<Headline> columns) {
        Table table = new Table(
                List.of("JDK", "File"), columns.stream().map(Headline::column).toList());
        for (String jdk : results.distinct(Sample::jdk)) {
            Results oneJdk = results.onJdk(jdk);
            for (String input : Report.INPUTS) {
                table.add(
                        List.of(jdk, input),
                        columns.stream()
                                .map(column -> column.inputs().contains(input)
                                        ? median(column.comparison().meanOver(List.of(input), oneJdk))
                                        : "")
                                .toList());
            }
            table.add(
                    List.of(jdk, "Geometric mean"),
                    columns.stream().map(column -> median(column.mean(oneJdk))).toList());
        }
        return table.render();
    }

    /** Each of Brine's contestants beside its twin from another build, on whatever was measured. */
    String besideTheBaseline() {
        List<Headline> columns = new ArrayList<>();
        for (String job : results.distinct(Sample::job)) {
            Results race = results.ofJob(job);
            for (String subject : race.distinct(Sample::contestant)) {
                List<String> inputs = race.by(subject + BEFORE).distinct(Sample::input);
                if (!inputs.isEmpty()) {
                    Comparison comparison = new Comparison(job, subject, List.of(subject + BEFORE));
                    columns.add(new Headline(job, "the baseline", job + ": " + subject, comparison, inputs));
                }
            }
        }
        return byFile(columns);
    }

    private static String median(Optional<Spread> ratio) {
        return ratio.map(spread -> Report.decimal(spread.median(), 2)).orElse("");
    }

    private static String withRange(Spread ratio) {
        return "%s (%s-%s)"
                .formatted(
                        Report.decimal(ratio.median(), 2),
                        Report.decimal(ratio.low(), 2),
                        Report.decimal(ratio.high(), 2));
    }
}
