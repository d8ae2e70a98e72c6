package dev.brine.xml.spark;

import static dev.brine.xml.spark.Sessions.failure;
import static dev.brine.xml.spark.Sessions.splitEvery;
import static dev.brine.xml.spark.Sessions.treacherous;
import static dev.brine.xml.spark.Sessions.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pickler;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class TypedRecordsTest {
    record R(@XmlAttribute int id, String name) {}

    sealed interface Figure {}

    record Dot() implements Figure {}

    record Ring(double radius) implements Figure {}

    record Tree(String label, List<Tree> children) {}

    record Wide(
            long number,
            boolean flag,
            @Nullable String nullable,
            Optional<R> optional,
            OptionalInt count,
            List<R> list,
            Set<DayOfWeek> days,
            Map<String, Integer> map,
            BigDecimal price,
            Instant at,
            LocalDate day,
            Figure figure,
            Tree tree) {}

    record Rule(Pattern pattern) {}

    @XmlName("{urn:other}r")
    record Elsewhere(String name) {}

    private final SparkSession spark = Sessions.local();

    @TempDir
    Path folder;

    @Test
    void aSplitFileGivesEachRecordOnceAndInOrder() throws IOException {
        String file = write(folder.resolve("a.xml"), treacherous(300));
        splitEvery(spark, 3000);
        JavaRDD<R> records = SparkRecords.of(R.class).rdd(spark, file);
        assertTrue(records.getNumPartitions() > 5);
        assertEquals(
                IntStream.range(0, 300).mapToObj(id -> id + "é" + id).toList(),
                records.map(record -> record.id() + record.name()).collect());
    }

    @Test
    void aDatasetShufflesAndCollectsRecordsThatAreNotSerializable() {
        Tree leaf = new Tree(" leaf ", List.of());
        List<Wide> values = List.of(
                new Wide(
                        1,
                        true,
                        null,
                        Optional.empty(),
                        OptionalInt.empty(),
                        List.of(),
                        Set.of(),
                        Map.of(),
                        new BigDecimal("1.50"),
                        Instant.EPOCH,
                        LocalDate.of(1582, 10, 10),
                        new Dot(),
                        leaf),
                new Wide(
                        2,
                        false,
                        "",
                        Optional.of(new R(1, "a")),
                        OptionalInt.of(3),
                        List.of(new R(2, "b")),
                        Set.of(DayOfWeek.MONDAY),
                        Map.of("k", 1),
                        new BigDecimal("1" + "0".repeat(50)),
                        Instant.ofEpochSecond(1, 1),
                        LocalDate.of(2024, 2, 29),
                        new Ring(2),
                        new Tree("root", List.of(leaf, new Tree("inner", List.of(leaf))))));
        Path file = folder.resolve("a.xml");
        Deriver.standard().pickler(Wide.class).under("all").writeAll(values, file);
        Dataset<Wide> all = SparkRecords.of(Wide.class).dataset(spark, file.toString());
        assertEquals(
                "struct<number:bigint,flag:boolean,nullable:string,optional:struct<id:int,name:string>,count:int,"
                        + "list:array<struct<id:int,name:string>>,days:array<string>,map:string,price:string,at:string,"
                        + "day:date,figure:string,tree:struct<label:string,children:array<string>>>",
                all.schema().catalogString());
        assertEquals(values, all.repartition(2).sort("number").collectAsList());
        assertEquals(values.get(1), all.where("optional.name = 'a'").first());
    }

    @Test
    void aTypeWithNoColumnsIsKeptAsXml() throws IOException {
        String file = write(
                folder.resolve("a.xml"),
                "<all><dot/><rule><pattern>a+</pattern></rule><ring><radius>2</radius></ring></all>");
        splitEvery(spark, 20);
        assertEquals(
                List.of(new Dot(), new Ring(2)),
                SparkRecords.of(Figure.class).dataset(spark, file).collectAsList());
        Dataset<Rule> rules =
                SparkRecords.of(Rule.class).withPickler(TypedRecordsTest::rules).dataset(spark, file);
        assertEquals("a+", rules.first().pattern().pattern());
    }

    @Test
    void aRecordThatDoesNotFitIsAnErrorUnlessItIsToBeDropped() throws IOException {
        String file = write(folder.resolve("a.xml"), "<all>\n<r id='x'><name/></r><r id='1'><name/></r></all>");
        SparkRecords<R> records = SparkRecords.of(R.class);
        String message =
                failure(XmlException.class, () -> records.rdd(spark, file).count());
        assertTrue(message.contains("a.xml:2:4: /all/r/@id"), message);
        assertEquals(
                1, records.withOption("mode", "DROPMALFORMED").rdd(spark, file).count());
    }

    @Test
    void recordsInAnotherNamespaceAreAnErrorRatherThanNothing() throws IOException {
        String file = write(folder.resolve("a.xml"), "<all>" + "<r><name/></r>".repeat(500) + "</all>");
        for (int bytes : List.of(1 << 20, 2000)) {
            splitEvery(spark, bytes);
            String message = failure(
                    XmlException.class,
                    () -> SparkRecords.of(Elsewhere.class).rdd(spark, file).count());
            assertTrue(message.contains("urn:other"), message);
        }
    }

    private static Pickler<Rule> rules() {
        return Deriver.standard()
                .withCodec(Pattern.class, Codecs.STRING.map(Pattern::compile, Pattern::pattern))
                .pickler(Rule.class);
    }
}
