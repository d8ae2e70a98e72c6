package dev.brine.benchmarks.scale;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.report.Sample;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** The kinds of trial. Each trial runs in a new JVM with its kind's heap. */
public enum Scale {
    HEAP,
    GROWTH,
    LIMITS;

    private static final int TIMEOUT_SECONDS = 90;

    /** The name on the command line and in the results. */
    public String job() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** One sample for each trial, which is NaN if the trial failed, ran out of memory or did not end. */
    public List<Sample> measure(Jdk jdk) throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        List<Trial> trials = trials();
        for (int i = 0; i < trials.size(); i++) {
            double figure = figureOf(jdk.start(heap(), Scale.class, name(), String.valueOf(i)));
            if (Double.isNaN(figure)) {
                System.err.println("FAILED: " + trials.get(i).name());
            }
            samples.add(new Sample(jdk.version(), job(), trials.get(i).name(), "Brine", figure));
        }
        return samples;
    }

    /** Runs one trial, given by its kind and number, and prints its figure. */
    public static void main(String[] arguments) throws Exception {
        Trial trial = valueOf(arguments[0]).trials().get(Integer.parseInt(arguments[1]));
        System.out.println(trial.figure().call());
    }

    private static double figureOf(Process process) throws IOException, InterruptedException {
        try (BufferedReader output = process.inputReader()) {
            boolean passed = process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
            return passed ? Double.parseDouble(output.readLine()) : Double.NaN;
        } finally {
            process.destroyForcibly();
        }
    }

    private List<Trial> trials() {
        return switch (this) {
            case HEAP -> SmallHeap.trials();
            case GROWTH -> Growth.trials();
            case LIMITS -> Refusals.trials();
        };
    }

    private List<String> heap() {
        return switch (this) {
            case HEAP -> List.of("-Xmx32m");
            case GROWTH -> List.of("-Xms1g", "-Xmx1g", "-Xmn600m", "-XX:+AlwaysPreTouch");
            case LIMITS -> List.of("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch");
        };
    }
}
