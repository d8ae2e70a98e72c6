package dev.brine.xml.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares schemas and rows with those of Spark's own source, which reads no DTD. */
@Tag("slow")
class RealFilesTest {
    private final SparkSession spark = Sessions.local();

    @ParameterizedTest
    @CsvSource({"project", "dependency"})
    void theProjectsOwnPoms(String rowTag) {
        assertSame(Path.of("../..").toAbsolutePath().normalize() + "/xml-*/pom.xml", rowTag);
    }

    /** benchmarks/fetch gets these files. */
    @ParameterizedTest
    @CsvSource({
        "Gio-2.0.gir, class",
        "freedesktop.org.xml, mime-type",
        "gl.xml, command",
        "iso_639-3.xml, iso_639_3_entry"
    })
    void theBenchmarksFilesInSplits(String name, String rowTag) throws IOException {
        String corpus = System.getProperty("brine.corpus");
        assumeTrue(corpus != null, "-Dbrine.corpus names no folder");
        Path file = Path.of(corpus, name);
        Sessions.splitEvery(spark, Files.size(file) / 5);
        assertSame(file.toString(), rowTag);
    }

    private void assertSame(String path, String rowTag) {
        Dataset<Row> own = spark.read().format("xml").option("rowTag", rowTag).load(path);
        Dataset<Row> brine =
                spark.read().format("brine").option("rowTag", rowTag).load(path);
        assertEquals(own.schema().treeString(), brine.schema().treeString());
        List<String> expected = Sessions.rows(own).stream().sorted().toList();
        List<String> actual = Sessions.rows(brine).stream().sorted().toList();
        assertFalse(expected.isEmpty());
        assertEquals(expected.size(), actual.size());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.get(i), actual.get(i));
        }
    }
}
