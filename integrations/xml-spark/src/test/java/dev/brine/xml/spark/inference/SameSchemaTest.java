package dev.brine.xml.spark.inference;

import static dev.brine.xml.spark.Sources.brineOptions;
import static dev.brine.xml.spark.Sources.brineRows;
import static dev.brine.xml.spark.Sources.options;
import static dev.brine.xml.spark.Sources.records;
import static dev.brine.xml.spark.Sources.sparkOptions;
import static dev.brine.xml.spark.Sources.sparkRows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.spark.RandomRecords;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.xml.XmlInferSchema;
import org.apache.spark.sql.catalyst.xml.XmlInferSchema$;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import scala.Option;

/** Compares inferred schemas, and the rows that they give, with those of Spark's own source. */
class SameSchemaTest {
    private static final List<Map<String, String>> OPTIONS = List.of(
            options(),
            options("prefersDecimal", "true"),
            options("nullValue", "NA", "preferDate", "false"),
            options("inferSchema", "false", "excludeAttribute", "true"),
            options("ignoreNamespace", "true", "attributePrefix", "@", "valueTag", "text"),
            options("ignoreSurroundingSpaces", "false"));

    @Test
    void irregularRecords() {
        for (int seed = 0; seed < Integer.getInteger("brine.seeds", 300); seed++) {
            String xml = RandomRecords.document(seed, 1 + seed % 5);
            Map<String, String> options = OPTIONS.get(seed % OPTIONS.size());
            StructType schema = sparkSchema(xml, options);
            assertEquals(schema.catalogString(), brineSchema(xml, options).catalogString(), () -> xml + options);
            // After a bad value Spark loses its place, so only the verdict on such a document is compared.
            Map<String, String> failing = new HashMap<>(options);
            failing.put("mode", "FAILFAST");
            try {
                assertEquals(brineRows(xml, schema, failing), sparkRows(xml, schema, failing), () -> xml + options);
            } catch (XmlException misfit) {
                assertThrows(Exception.class, () -> sparkRows(xml, schema, failing), () -> xml + options);
            }
        }
    }

    @Test
    void everyPairOfScalars() {
        List<String> texts = List.of(
                "1",
                "+1",
                "1.5",
                ".5",
                "1e3",
                "1f",
                "1,5",
                "NaN",
                "0.001",
                "9".repeat(20),
                "9".repeat(40),
                "True",
                "2024-02-29",
                "2024-02-29T10:15:30",
                "2024-02",
                "10:15:30",
                "NA",
                "x",
                " ",
                "");
        for (Map<String, String> options : OPTIONS.subList(0, 3)) {
            for (String first : texts) {
                StringBuilder one = new StringBuilder();
                StringBuilder other = new StringBuilder();
                for (int i = 0; i < texts.size(); i++) {
                    one.append("<a%d>%s</a%1$d>".formatted(i, first));
                    other.append("<a%d>%s</a%1$d>".formatted(i, texts.get(i)));
                }
                String xml = "<all><r>" + one + "</r><r>" + other + "</r></all>";
                assertEquals(sparkSchema(xml, options), brineSchema(xml, options), xml + options);
            }
        }
    }

    @Test
    void whatLiesVeryDeepIsAString() {
        String xml = "<r>" + "<a>".repeat(999) + "</a>".repeat(999) + "</r>";
        int levels = SchemaLearner.MOST_LEVELS;
        assertEquals(
                "struct<a:".repeat(levels) + "string" + ">".repeat(levels),
                brineSchema(xml, options()).catalogString());
    }

    @Test
    void aRecordThatCannotBeReadAddsTheColumnForIt() {
        String xml = "<!DOCTYPE all SYSTEM 'absent.dtd'><all><r><a>&e;</a></r><r><a>1</a></r></all>";
        assertEquals(StructType.fromDDL("_corrupt_record string, a bigint"), brineSchema(xml, options()));
    }

    private static StructType brineSchema(String xml, Map<String, String> given) {
        SourceOptions options = brineOptions(given);
        SchemaLearner learner = new SchemaLearner(options);
        records(xml, options).forEach(learner::learn);
        return learner.learned().toStruct();
    }

    private static StructType sparkSchema(String xml, Map<String, String> given) {
        SourceOptions options = brineOptions(given);
        XmlInferSchema inference = new XmlInferSchema(sparkOptions(given), false);
        DataType all = records(xml, options)
                .map(record -> inference.infer(record.outer(), Option.empty()).get())
                .reduce(
                        new StructType(),
                        (a, b) -> XmlInferSchema$.MODULE$.compatibleType(false, options.valueTag, a, b));
        Option<DataType> schema = inference.canonicalizeType(all);
        return schema.isDefined() ? (StructType) schema.get() : new StructType();
    }
}
