package dev.brine.benchmarks.scale;

import static dev.brine.benchmarks.scale.Trial.expect;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.model.Forum;
import dev.brine.benchmarks.model.Kanjidic;
import dev.brine.benchmarks.model.StreetMap;
import dev.brine.benchmarks.model.Wiki;
import dev.brine.benchmarks.race.Filter;
import dev.brine.benchmarks.report.Sample;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** Reads a file of 1 GB with a heap of 128 MB, by turns in a sequential and a parallel stream. */
public final class HugeFile {
    /** The name on the command line and in the results. */
    public static final String JOB = "split";

    private static final String SEQUENTIAL = "Sequential";
    private static final String PARALLEL = "Parallel";

    /** Is given an {@link InputStream}, and so scans on one thread. */
    private static final String UNSPLIT = "Parallel, from a stream";

    /** Two threads that each read the whole file and share nothing, which shows what the machine's two cores can give. */
    private static final String APART = "Two sequential at once";

    private static final int MOST_WARM_UPS = 6;
    private static final long IDLE_JIT_MILLIS = 300;

    private static final long BYTES = 1_000_000_000;

    /** The two that matter take turns, since a machine's speed drifts. */
    private static final List<String> RUNS =
            List.of(SEQUENTIAL, PARALLEL, SEQUENTIAL, PARALLEL, SEQUENTIAL, PARALLEL, APART, UNSPLIT);

    private static final List<Dump<?>> DUMPS = List.of(
            new Dump<>(
                    Input.KANJIDIC,
                    "<character>",
                    Kanjidic.Kanji.class,
                    kanji -> kanji.literal().hashCode()),
            new Dump<>(Input.MAP, "<node ", StreetMap.Node.class, StreetMap.Node::id),
            new Dump<>(Input.WIKI, "<page>", Wiki.Page.class, Wiki.Page::id),
            new Dump<>(Input.FORUM, "<row ", Forum.Post.class, Forum.Post::id));

    /** An input whose content is repeated from its first record on, and a number to check each record by. */
    private record Dump<T>(Input input, String firstRecord, Class<T> type, ToLongFunction<T> key) {
        void write(Path file) throws IOException {
            byte[] xml = input.load();
            String text = new String(xml, ISO_8859_1);
            int start = text.indexOf(firstRecord);
            int end = text.lastIndexOf("</");
            try (OutputStream out = Files.newOutputStream(file)) {
                out.write(xml, 0, start);
                for (long written = 0; written < BYTES; written += end - start) {
                    out.write(xml, start, end - start);
                }
                out.write(xml, end, xml.length - end);
            }
        }

        /** Returns a sum that depends on every record and on their order. */
        long read(Path file, String contestant) throws IOException {
            Pickler<T> pickler = Deriver.standard().pickler(type);
            long[] sum = {0};
            try (InputStream in = Files.newInputStream(file);
                    Stream<T> records = contestant.equals(UNSPLIT) ? pickler.readAll(in) : pickler.readAll(file)) {
                (contestant.equals(SEQUENTIAL) ? records : records.parallel())
                        .forEachOrdered(record -> sum[0] = 31 * sum[0] + key.applyAsLong(record));
            }
            return sum[0];
        }
    }

    private HugeFile() {}

    /** Samples in MB/s, from one JVM for each file. */
    public static List<Sample> measure(Jdk jdk, Filter inputs) throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        Path file = Files.createTempFile("brine-huge", ".xml");
        try {
            for (int i = 0; i < DUMPS.size(); i++) {
                String label = DUMPS.get(i).input().label();
                if (inputs.admits(label)) {
                    DUMPS.get(i).write(file);
                    for (String line : jdk.run(List.of("-Xmx128m"), HugeFile.class, "" + i, file.toString())) {
                        String[] fields = line.split("\t", 2);
                        samples.add(new Sample(jdk.version(), JOB, label, fields[0], Double.parseDouble(fields[1])));
                    }
                }
            }
        } finally {
            Files.delete(file);
        }
        return samples;
    }

    /** Reads one file, given by its dump's number and its path, and prints a contestant and a speed for each run. */
    public static void main(String[] arguments) throws Exception {
        Dump<?> dump = DUMPS.get(Integer.parseInt(arguments[0]));
        Path file = Path.of(arguments[1]);
        long sum = dump.read(file, SEQUENTIAL);
        warmUp(dump, file, sum);
        for (String contestant : RUNS) {
            int copies = contestant.equals(APART) ? 2 : 1;
            double seconds = Trial.seconds(() -> {
                List<FutureTask<Long>> reads = new ArrayList<>();
                for (int i = 0; i < copies; i++) {
                    reads.add(new FutureTask<>(() -> dump.read(file, copies == 1 ? contestant : SEQUENTIAL)));
                    new Thread(reads.get(i)).start();
                }
                for (FutureTask<Long> read : reads) {
                    expect(sum, read.get(), "the sum of the records");
                }
            });
            System.out.println(contestant + "\t" + (copies * Files.size(file) / 1e6 / seconds));
        }
    }

    /** The JIT has no core to itself here, so it takes up to a minute, and would slow only the parallel runs. */
    private static void warmUp(Dump<?> dump, Path file, long sum) throws IOException {
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        for (int run = 0; run < MOST_WARM_UPS; run++) {
            long before = jit.getTotalCompilationTime();
            expect(sum, dump.read(file, PARALLEL), "the sum of the records");
            if (jit.getTotalCompilationTime() - before < IDLE_JIT_MILLIS) {
                return;
            }
        }
    }
}
