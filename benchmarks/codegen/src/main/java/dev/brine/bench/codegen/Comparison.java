package dev.brine.bench.codegen;

import dev.brine.xml.codegen.suite.SchemaSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Prints the comparison with xjc and JAXB as Markdown, and to the error stream why an instance did not come back. */
public final class Comparison {
    private static final List<String> JOBS = List.of("sets", "generation", "read", "first");

    private Comparison() {}

    public static void main(String[] arguments) throws Exception {
        List<String> jobs = arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : JOBS;
        if (arguments.length == 0 || !JOBS.containsAll(jobs)) {
            System.err.println("usage: run FOLDER [JOB]...\nThe jobs are " + String.join(", ", JOBS)
                    + ". All but the first use the first set of FOLDER/sets.tsv.");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("brine-codegen");
        try {
            run(SchemaSet.in(Path.of(arguments[0])), jobs, scratch);
        } finally {
            delete(scratch);
        }
    }

    private static void run(List<SchemaSet> sets, List<String> jobs, Path scratch) throws Exception {
        if (jobs.contains("generation")) {
            new GenerationRace(scratch).printTimes(sets.get(0));
            System.out.println();
        }
        if (jobs.contains("sets")) {
            new GenerationRace(scratch).printOutcomes(sets);
            System.out.println();
        }
        if (jobs.contains("read") || jobs.contains("first")) {
            ReadRace race = new ReadRace(sets.get(0), scratch);
            if (jobs.contains("read")) {
                race.printSteadySpeeds();
                System.out.println();
            }
            if (jobs.contains("first")) {
                race.printFirstReads();
            }
        }
    }

    static void row(String pattern, Object... values) {
        System.out.println(format(pattern, values));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would need a dependency on Error Prone.
    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
