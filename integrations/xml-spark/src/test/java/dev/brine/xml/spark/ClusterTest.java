package dev.brine.xml.spark;

import static dev.brine.xml.spark.Sessions.splitEvery;
import static dev.brine.xml.spark.Sessions.treacherous;
import static dev.brine.xml.spark.Sessions.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.spark.TypedRecordsTest.R;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two executors in JVMs of their own, so that all that a task needs must travel to it. */
@Tag("slow")
class ClusterTest {
    private final Set<String> executors = ConcurrentHashMap.newKeySet();
    private final AtomicInteger failedTasks = new AtomicInteger();

    @Test
    void aTaskThatFailsOnceLosesAndDoublesNoRow(@TempDir Path folder) throws IOException, TimeoutException {
        String file = write(folder.resolve("a.xml"), treacherous(2000));
        List<String> expected =
                IntStream.range(0, 2000).mapToObj(id -> id + "é" + id).toList();
        SparkSession spark = cluster();
        try {
            splitEvery(spark, 30_000);
            Dataset<Row> rows =
                    spark.read().format("brine").option("rowTag", "r").load(file);
            assertEquals(
                    expected,
                    rows.select("_id", "name")
                            .javaRDD()
                            .map(row -> failingOnce(row.getLong(0)) + row.getString(1))
                            .collect());
            assertEquals(
                    expected,
                    SparkRecords.of(R.class).dataset(spark, file).collectAsList().stream()
                            .map(record -> record.id() + record.name())
                            .toList());
            spark.sparkContext().listenerBus().waitUntilEmpty();
        } finally {
            spark.stop();
        }
        assertEquals(1, failedTasks.get());
        assertTrue(executors.containsAll(Set.of("0", "1")), executors.toString());
    }

    private SparkSession cluster() throws IOException {
        SparkSession.getDefaultSession().foreach(local -> {
            local.stop();
            return local;
        });
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        SparkSession spark = Sessions.builder("local-cluster[2,1,512]")
                .config("spark.executor.memory", "512m")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.cores.max", 2)
                .config("spark.scheduler.minRegisteredResourcesRatio", 1)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                executors.add(task.taskInfo().executorId());
                failedTasks.addAndGet(task.taskInfo().failed() ? 1 : 0);
            }
        });
        return spark;
    }

    private static long failingOnce(long id) {
        if (id == 1000 && TaskContext.get().attemptNumber() == 0) {
            throw new IllegalStateException("the first attempt fails in the middle of its split");
        }
        return id;
    }
}
