package dev.brine.benchmarks.cold;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.report.Sample;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;

/** Times a new JVM from its launch until it has bound the 1 KB message and printed a field of it. */
public final class ColdStart {
    /** The name on the command line and in the results. */
    public static final String JOB = "cold";

    private static final int LAUNCHES = 7;
    private static final String FIRST_SKU = "JAR-0500";

    private ColdStart() {}

    /** Samples in milliseconds. The contestants take turns. */
    public static List<Sample> measure(Jdk jdk) throws IOException, InterruptedException {
        byte[] message = Input.MESSAGE.load();
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < LAUNCHES; i++) {
            samples.add(launch(jdk, "Brine", FirstRecord.WithBrine.class, message));
            samples.add(launch(jdk, "Jackson", FirstRecord.WithJackson.class, message));
            samples.add(launch(jdk, "JAXB", FirstRecord.WithJaxb.class, message));
            samples.add(launch(jdk, "The JVM alone", FirstRecord.Echo.class, FIRST_SKU.getBytes(US_ASCII)));
        }
        return samples;
    }

    private static Sample launch(Jdk jdk, String name, Class<?> main, byte[] input)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = jdk.start(List.of(), main);
        try (OutputStream toProcess = process.getOutputStream()) {
            toProcess.write(input);
        }
        try (BufferedReader output = process.inputReader()) {
            String printed = output.readLine();
            double milliseconds = (System.nanoTime() - start) / 1e6;
            if (process.waitFor() != 0 || !FIRST_SKU.equals(printed)) {
                throw new IOException(name + " printed " + printed + " instead of " + FIRST_SKU);
            }
            return new Sample(jdk.version(), JOB, Input.MESSAGE.label(), name, milliseconds);
        }
    }
}
