package dev.brine.benchmarks.spark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/**
 * Times both sources in {@code local[2]} and prints a table. Each run loads anew with the schema given, so it includes
 * listing the files and Brine's survey, and makes every column of every row.
 */
public final class SparkRace {
    private static final long MB = 1_000_000;
    private static final Source BRINE = new Source("brine", Map.of());
    private static final Source SPARK = new Source("xml", Map.of());
    private static final Source OLDER_SPARK = new Source("xml", Map.of("useLegacyXMLParser", "true"));

    private final SparkSession spark;
    private final String rowTag;
    private final StructType schema;

    private record Source(String format, Map<String, String> options) {}

    /** The number of rows and the sum of their hashes. */
    private record Digest(long rows, BigDecimal hashes) {
        Digest times(int copies) {
            return new Digest(rows * copies, hashes.multiply(BigDecimal.valueOf(copies)));
        }
    }

    private SparkRace(SparkSession spark, String rowTag, Workload oneCopy) {
        this.spark = spark;
        this.rowTag = rowTag;
        this.schema = spark.read()
                .format("brine")
                .option("rowTag", rowTag)
                .load(oneCopy.folder().toString())
                .schema();
    }

    /** Takes a file, its rows' tag, the megabytes of the large file, and a folder to work in. */
    public static void main(String[] arguments) throws IOException {
        List<byte[]> records = Workload.records(Path.of(arguments[0]), arguments[1]);
        long bytes = Long.parseLong(arguments[2]) * MB;
        Path work = Path.of(arguments[3]);
        Workload oneCopy = Workload.write(records, 1, Long.MAX_VALUE, work.resolve("one"));
        List<Workload> workloads = List.of(
                Workload.write(records, bytes, Long.MAX_VALUE, work.resolve("large")),
                Workload.write(records, bytes / 10, 100_000, work.resolve("small")),
                Workload.write(records, bytes / 50, 4_000, work.resolve("tiny")));
        try (SparkSession spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.warehouse.dir", work.resolve("warehouse").toString())
                .getOrCreate()) {
            new SparkRace(spark, arguments[1], oneCopy).run(oneCopy, workloads);
        }
    }

    private void run(Workload oneCopy, List<Workload> workloads) {
        Digest expected = digest(SPARK, oneCopy);
        // This also warms both of Spark's parsers up.
        double usual = seconds(SPARK, oneCopy, 2)[0];
        Source best = seconds(OLDER_SPARK, oneCopy, 2)[0] < usual ? OLDER_SPARK : SPARK;
        System.out.println("Spark " + spark.version() + " with its " + (best.equals(SPARK) ? "default" : "older")
                + " parser, the faster of its two here\n");
        System.out.println("| Input | Spark's source, MB/s | Brine, MB/s | Ratio |\n|---|--:|--:|--:|");
        for (Workload workload : workloads) {
            if (!digest(BRINE, workload).equals(expected.times(workload.copies()))) {
                throw new IllegalStateException(workload.title() + ": Brine's rows are not Spark's");
            }
            // Spark gets its best time, and Brine its median. Spark takes minutes for the large file.
            double theirs = seconds(best, workload, workload.bytes() > 500 * MB ? 1 : 2)[0];
            double ours = seconds(BRINE, workload, 3)[1];
            double megabytes = (double) workload.bytes() / MB;
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.0f | %.1f |%n",
                    workload.title(),
                    megabytes / theirs,
                    megabytes / ours,
                    theirs / ours);
        }
    }

    /** Returns the times of some runs, the shortest first. */
    private double[] seconds(Source source, Workload workload, int runs) {
        double[] seconds = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            load(source, workload).write().format("noop").mode("overwrite").save();
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds;
    }

    private Digest digest(Source source, Workload workload) {
        Row sums = load(source, workload)
                .selectExpr("count(*)", "sum(cast(xxhash64(*) AS DECIMAL(20)))")
                .first();
        return new Digest(sums.getLong(0), sums.getDecimal(1));
    }

    private Dataset<Row> load(Source source, Workload workload) {
        return spark.read()
                .format(source.format)
                .options(source.options)
                .option("rowTag", rowTag)
                .schema(schema)
                .load(workload.folder().toString());
    }
}
