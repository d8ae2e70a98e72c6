package dev.brine.bench.codegen;

import static dev.brine.bench.codegen.Comparison.row;

import dev.brine.xml.codegen.suite.Binding;
import dev.brine.xml.codegen.suite.BrineBinding;
import dev.brine.xml.codegen.suite.SchemaSet;
import dev.brine.xml.codegen.suite.Suite;
import dev.brine.xml.codegen.tool.CodegenTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What each generator makes of the sets, and how long it takes from the start of its JVM to the end. */
record GenerationRace(Path scratch) {
    private static final int FORKS = 5;

    void printOutcomes(List<SchemaSet> sets) throws IOException, InterruptedException {
        row("| Set | Instances | Come back with Brine | With xjc and JAXB | Brine generates in | xjc |");
        row("|---|--:|--:|--:|--:|--:|");
        List<Suite.Outcome> ours = new ArrayList<>();
        List<Suite.Outcome> theirs = new ArrayList<>();
        for (SchemaSet set : sets) {
            Suite.Outcome brine = outcome(new BrineBinding(false), set, ours);
            Suite.Outcome xjc = outcome(new JaxbBinding(scratch), set, theirs);
            row(
                    "| %s | %d | %s | %s | %s | %s |",
                    set.name(),
                    set.instances().size(),
                    brine.compiles() ? brine.returned() : "no classes",
                    xjc.compiles() ? xjc.returned() : "no classes",
                    brine.compiles() ? Comparison.format("%.1f s", brineSeconds(set)) : "",
                    xjc.compiles() ? Comparison.format("%.1f s", xjcSeconds(set)) : "");
        }
        row(
                "| All | %d | %s | %s | | |",
                sets.stream().mapToInt(set -> set.instances().size()).sum(), total(ours), total(theirs));
    }

    private static Suite.Outcome outcome(Binding binding, SchemaSet set, List<Suite.Outcome> outcomes)
            throws IOException {
        new Suite(binding, null, outcomes::add).run(List.of(set));
        Suite.Outcome outcome = outcomes.get(outcomes.size() - 1);
        for (String failure : outcome.failures()) {
            System.err.println(binding.getClass().getSimpleName() + " " + set.name() + " " + failure);
        }
        return outcome;
    }

    private static String total(List<Suite.Outcome> outcomes) {
        return outcomes.stream().mapToInt(Suite.Outcome::returned).sum() + ", "
                + outcomes.stream().filter(Suite.Outcome::compiles).count() + " sets compile";
    }

    void printTimes(SchemaSet set) throws IOException, InterruptedException {
        double[] brine = new double[FORKS];
        double[] xjc = new double[FORKS];
        for (int i = 0; i < FORKS; i++) {
            brine[i] = brineSeconds(set);
            xjc[i] = xjcSeconds(set);
        }
        row("| Generating %s | Median of %d new JVMs |", set.name(), FORKS);
        row("|---|--:|");
        row("| Brine | %.2f s |", Comparison.median(brine));
        row("| xjc | %.2f s |", Comparison.median(xjc));
    }

    private double brineSeconds(SchemaSet set) throws IOException, InterruptedException {
        List<String> arguments =
                new ArrayList<>(List.of("--package=bench", "--out=" + Files.createTempDirectory(scratch, "brine")));
        set.catalogs().forEach(catalog -> arguments.add("--catalog=" + catalog));
        set.schemas().forEach(schema -> arguments.add(schema.toString()));
        return seconds(CodegenTool.class, arguments);
    }

    private double xjcSeconds(SchemaSet set) throws IOException, InterruptedException {
        return seconds(Xjc.class, Xjc.arguments(set, Files.createTempDirectory(scratch, "xjc")));
    }

    private double seconds(Class<?> main, List<String> arguments) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Forks.run(main, scratch, arguments);
        return (System.nanoTime() - start) / 1e9;
    }
}
