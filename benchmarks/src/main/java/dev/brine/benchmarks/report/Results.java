package dev.brine.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Samples in the order they were taken, and ways to narrow them down. */
public record Results(List<Sample> samples) {
    /** Reads what {@link #save} wrote. */
    public static Results load(Path file) throws IOException {
        return new Results(
                Files.readAllLines(file).stream().map(Sample::fromLine).toList());
    }

    /** Writes one sample a line, as tab-separated values. */
    public void save(Path file) throws IOException {
        Files.write(file, samples.stream().map(Sample::toLine).toList());
    }

    Results onJdk(String jdk) {
        return where(sample -> sample.jdk().equals(jdk));
    }

    Results ofJob(String job) {
        return where(sample -> sample.job().equals(job));
    }

    Results onInput(String input) {
        return where(sample -> sample.input().equals(input));
    }

    Results by(String contestant) {
        return where(sample -> sample.contestant().equals(contestant));
    }

    boolean isEmpty() {
        return samples.isEmpty();
    }

    List<String> distinct(Function<Sample, String> field) {
        return samples.stream().map(field).distinct().toList();
    }

    double[] values() {
        return samples.stream().mapToDouble(Sample::value).toArray();
    }

    double median() {
        return Spread.of(values()).median();
    }

    private Results where(Predicate<Sample> test) {
        return new Results(samples.stream().filter(test).toList());
    }
}
