package dev.brine.bench.codegen;

import static dev.brine.bench.codegen.Comparison.row;

import dev.brine.xml.codegen.suite.Binding;
import dev.brine.xml.codegen.suite.BrineBinding;
import dev.brine.xml.codegen.suite.Compilation;
import dev.brine.xml.codegen.suite.Judge;
import dev.brine.xml.codegen.suite.SchemaSet;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBIntrospector;
import jakarta.xml.bind.Unmarshaller;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** How fast the code of each generator reads a set's instances. */
final class ReadRace {
    private static final int FIRST_READS = 3;

    private final SchemaSet set;
    private final Path brineJar;
    private final Path jaxbJar;
    private final List<String> jaxbRoots = new ArrayList<>();
    private final List<Integer> sizes = new ArrayList<>();

    ReadRace(SchemaSet set, Path scratch) throws Exception {
        this.set = set;
        brineJar = scratch.resolve("brine.jar");
        jaxbJar = scratch.resolve("jaxb.jar");
        build(new BrineBinding(false), set, brineJar);
        JaxbBinding jaxb = new JaxbBinding(scratch);
        ClassLoader loader = build(jaxb, set, jaxbJar);
        Unmarshaller unmarshaller =
                JAXBContext.newInstance(jaxb.contextPath(), loader).createUnmarshaller();
        for (Path instance : set.instances()) {
            byte[] document = Files.readAllBytes(instance);
            Object root = unmarshaller.unmarshal(JaxbBinding.source(Judge.offlineReader(), document));
            jaxbRoots.add(JAXBIntrospector.getValue(root).getClass().getName());
            sizes.add(document.length);
        }
    }

    private static ClassLoader build(Binding binding, SchemaSet set, Path jar) throws Exception {
        Compilation compilation = Compilation.of(binding.generate(set, "bench"), binding.libraries());
        if (compilation.complaints().stream().anyMatch(Compilation.Complaint::isError)) {
            throw new IllegalStateException(compilation.complaints().toString());
        }
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> each : compilation.classes().entrySet()) {
                out.putNextEntry(new ZipEntry(each.getKey().replace('.', '/') + ".class"));
                out.write(each.getValue());
            }
        }
        return compilation.loader();
    }

    void printSteadySpeeds() throws Exception {
        List<Integer> all = IntStream.range(0, sizes.size()).boxed().toList();
        Map<Contestant, double[]> nanos = new EnumMap<>(Contestant.class);
        for (Contestant contestant : Contestant.values()) {
            nanos.put(contestant, run("read", contestant, all));
        }
        double[] brine = nanos.getOrDefault(Contestant.BRINE, new double[0]);
        double[] best = new double[sizes.size()];
        Arrays.fill(best, Double.MAX_VALUE);
        row("| Reading %s | MB/s | Brine's ratio, mean of %d files | On its worst file |", set.name(), sizes.size());
        row("|---|--:|--:|--:|");
        nanos.forEach((contestant, times) -> {
            printSpeed(contestant.title, times, brine);
            if (contestant != Contestant.BRINE) {
                Arrays.setAll(best, i -> Math.min(best[i], times[i]));
            }
        });
        printSpeed("JAXB at its best for each file", best, brine);
    }

    private void printSpeed(String title, double[] nanos, double[] brine) {
        double[] speeds = new double[nanos.length];
        double[] ratios = new double[nanos.length];
        Arrays.setAll(speeds, i -> 1e3 * sizes.get(i) / nanos[i]);
        Arrays.setAll(ratios, i -> nanos[i] / brine[i]);
        row(
                "| %s | %.0f | %.2f | %.2f |",
                title,
                geometricMean(speeds),
                geometricMean(ratios),
                Arrays.stream(ratios).min().orElseThrow());
    }

    private static double geometricMean(double[] values) {
        return Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow());
    }

    /** Reads the instance of middle size. */
    void printFirstReads() throws Exception {
        int middle = IntStream.range(0, sizes.size())
                .boxed()
                .sorted(Comparator.comparing(sizes::get))
                .toList()
                .get(sizes.size() / 2);
        Contestant[] contestants = Contestant.values();
        double[][] nanos = new double[contestants.length][FIRST_READS];
        for (int fork = 0; fork < FIRST_READS; fork++) {
            for (int i = 0; i < contestants.length; i++) {
                nanos[i][fork] = run("first", contestants[i], List.of(middle))[0];
            }
        }
        row(
                "| First read of %s | Median of %d new JVMs |",
                set.instances().get(middle).getFileName(), FIRST_READS);
        row("|---|--:|");
        for (int i = 0; i < contestants.length; i++) {
            row("| %s | %.0f ms |", contestants[i].title, Comparison.median(nanos[i]) / 1e6);
        }
    }

    private double[] run(String job, Contestant contestant, List<Integer> instances) throws Exception {
        boolean isBrine = contestant == Contestant.BRINE;
        List<String> arguments = new ArrayList<>(List.of(job, contestant.name()));
        for (int i : instances) {
            arguments.add(set.instances().get(i).toString());
            arguments.add(isBrine ? "bench.Roots" : jaxbRoots.get(i));
        }
        return Forks.run(ReadRun.class, isBrine ? brineJar : jaxbJar, arguments)
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
