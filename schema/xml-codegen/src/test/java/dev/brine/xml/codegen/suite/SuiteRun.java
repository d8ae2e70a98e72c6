package dev.brine.xml.codegen.suite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Runs the sets that system properties choose, and prints each failure and the total.
 *
 * <ul>
 *   <li>{@code schemas}: a table of sets, or the folder of a {@code sets.tsv}
 *   <li>{@code schemas.only}: a pattern to find in the names of the sets
 *   <li>{@code schemas.facets}: whether the generated code checks facets
 *   <li>{@code schemas.keep}: a folder for the generated source and the written documents
 * </ul>
 */
public final class SuiteRun {
    private SuiteRun() {}

    public static void main(String[] arguments) throws IOException {
        System.exit(percentPassing("schemas") == 100 ? 0 : 1);
    }

    /** Runs the sets of the table that a property names. */
    static double percentPassing(String property) throws IOException {
        Pattern only = Pattern.compile(System.getProperty("schemas.only", ""));
        String keep = System.getProperty("schemas.keep");
        List<SchemaSet> sets = SchemaSet.in(Path.of(System.getProperty(property))).stream()
                .filter(set -> only.matcher(set.name()).find())
                .toList();
        List<Suite.Outcome> outcomes = new ArrayList<>();
        new Suite(new BrineBinding(Boolean.getBoolean("schemas.facets")), keep == null ? null : Path.of(keep), each -> {
                    outcomes.add(each);
                    each.failures()
                            .forEach(failure -> System.out.println(
                                    "FAIL " + each.set().name() + " " + failure.replaceAll("\\s*\\R\\s*", " ")));
                })
                .run(sets);
        long passed =
                outcomes.stream().filter(each -> each.failures().isEmpty()).count();
        double percent = 100.0 * passed / sets.size();
        System.out.printf(
                Locale.ROOT,
                "%d of %d sets pass (%.2f%%), %d compile, and %d of %d instances come back%n",
                passed,
                sets.size(),
                percent,
                outcomes.stream().filter(Suite.Outcome::compiles).count(),
                outcomes.stream().mapToInt(Suite.Outcome::returned).sum(),
                sets.stream().mapToInt(set -> set.instances().size()).sum());
        return percent;
    }
}
