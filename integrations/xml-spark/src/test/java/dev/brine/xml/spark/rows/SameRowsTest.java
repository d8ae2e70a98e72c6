package dev.brine.xml.spark.rows;

import static dev.brine.xml.spark.Sources.brineRows;
import static dev.brine.xml.spark.Sources.options;
import static dev.brine.xml.spark.Sources.sparkRows;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.brine.xml.spark.RandomRecords;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.types.TimeType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the rows with those of Spark's own source. */
class SameRowsTest {
    private static final List<String> SPELLINGS = List.of(("| |0|-0|+0|1|-1|+7|--5|+-5|007| 12 |127|128|-129|32768"
                    + "|2147483647|2147483648|-2147483649|9223372036854775807|9223372036854775808|٣|1.|.5|-.5|1.5|-0.0"
                    + "|1.005|999.995|999.994|0.0000001|1,234.5|1.234,5|1e2|1E-2|1e400|1d|0x1p3|12abc|1..2|NaN|-Infinity"
                    + "|INF|0.1234567890123456789|true|TRUE|False|yes|NA|2024-02-29|2023-02-29|2024-2-9|1582-10-10"
                    + "|0001-01-01|2024-13-01|2024-02-00|2024|29/02/2024|29/02/2024 10:15|2024-02-29Z|2024-02-29T10:15:30"
                    + "|2024-02-29 10:15:30.123456789|2024-03-31T02:30:00|2024-02-29T10:15:30Z|2024-02-29T10:15:30-08:00"
                    + "|10:15:30|25:00:00|[41 42]|QUJD|é|&lt;b&gt;|&#32;1|a\r\nb")
            .split("\\|"));

    private static final String SHAPES = """
            <all xmlns:p="u">
              <r/><r><a/></r><r><a> </a></r><r><a><!--c--></a></r><r><a>1</a></r><r><a><![CDATA[2]]></a></r>
              <r><a xsi:nil="true"/></r><r><a i="1"/></r><r><a i="1" p:j="2">3</a></r><r><a>1</a><b>x</b><a>2</a></r>
              <r><A><B>1</B></A></r><r><a i="4"><b>1</b> <b i="5">2</b><p:b>3</p:b></a></r><r><a><b/></a></r>
              <r><a><b>1</b>2<c>3</c>4</a></r><r><a><b><c>1</c></b></a></r><r><a><b> </b></a></r><r><a>NA</a></r>
              <r i="6">7<p:a>8</p:a><z q="&lt;">9<y/></z></r><x><r><r><a>1</a></r></r></x><p:r><a>5</a></p:r>
            </all>""";

    private static final List<String[]> OPTIONS = List.of(
            new String[] {},
            new String[] {"mode", "dropMalformed"},
            new String[] {"nullValue", "NA"},
            new String[] {"nullValue", ""},
            new String[] {"ignoreSurroundingSpaces", "false"},
            new String[] {"ignoreNamespace", "true"},
            new String[] {"excludeAttribute", "true"});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "string",
                "boolean",
                "tinyint",
                "smallint",
                "int",
                "bigint",
                "float",
                "double",
                "decimal(5,2)",
                "decimal(38,20)",
                "decimal(18,0)",
                "date",
                "timestamp",
                "timestamp_ntz",
                "binary",
                "void",
                "variant"
            })
    void everySpellingOfAScalar(String type) {
        assertSameScalars(DataType.fromDDL(type));
    }

    @Test
    void everySpellingOfATime() {
        assertSameScalars(new TimeType(6));
    }

    @Test
    void plainNumbersAreRoundedAlike() {
        Random random = new Random(1);
        StringBuilder xml = new StringBuilder("<all>");
        for (int i = 0; i < 1500; i++) {
            StringBuilder number = new StringBuilder(Long.toString(random.nextLong() >>> (1 + random.nextInt(63))));
            number.insert(random.nextInt(number.length() + 1), '.').insert(0, random.nextBoolean() ? "-" : "");
            xml.append("<r><a>%1$s</a><b>%1$s</b><c>%1$s</c><d>%1$s</d></r>".formatted(number));
        }
        assertSame(xml + "</all>", "a double, b float, c decimal(24,6), d decimal(12,4)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a string",
                "a int, z string",
                "a array<int>, z string",
                "a array<string>",
                "_i int, _VALUE string, `p:a` int",
                "a struct<_VALUE: int, _i: int, `_p:j`: int, _j: int, `_xsi:nil`: boolean>",
                "a array<struct<_VALUE: array<string>, b: array<struct<_i: int, _VALUE: string>>, c: string>>",
                "a struct<b: struct<c: int>>",
                "a map<string, string>",
                "a map<string, int>",
                "a array<map<string, string>>",
                "a map<string, struct<_i: int, _VALUE: string, c: int>>",
                "a map<string, map<string, int>>",
                "b string, xs_any string",
                "a string, xs_any array<string>",
                "r struct<a: int>",
                "a variant",
                "a array<variant>"
            })
    void everyShapeOfAColumn(String schema) {
        for (String[] options : OPTIONS) {
            assertSame(SHAPES, schema, options);
        }
    }

    @Test
    void otherNamesForAttributesTextAndWildcards() {
        assertSame(SHAPES, "`@i` int, a struct<`@i`: int, `#t`: string>", "attributePrefix", "@", "valueTag", "#t");
        assertSame(SHAPES, "i int, rest array<string>", "attributePrefix", "", "wildcardColName", "rest");
        String clash = "<r i='1'><i>2</i><a i='3'><i>4</i></a></r>";
        assertSame(clash, "i int, a struct<i: int>", "attributePrefix", "");
    }

    @Test
    void caseCountsIfTheSessionSaysSo() {
        String schema = "a struct<b: string>";
        List<String> folded = brineRows(SHAPES, StructType.fromDDL(schema), options());
        SQLConf.get().setConfString("spark.sql.caseSensitive", "true");
        try {
            assertSame(SHAPES, schema);
            assertFalse(folded.equals(brineRows(SHAPES, StructType.fromDDL(schema), options())));
        } finally {
            SQLConf.get().unsetConf("spark.sql.caseSensitive");
        }
    }

    @Test
    void noColumnsStillGiveARowForEachRecord() {
        assertEquals(sparkRows(SHAPES, new StructType(), options()), brineRows(SHAPES, new StructType(), options()));
    }

    @Test
    void defaultsFromTheDtdAreLeftOut() {
        String xml = "<!DOCTYPE r [<!ATTLIST r d CDATA '1'><!ATTLIST b d CDATA '2'>]><r i='3'><a><b>4</b></a></r>";
        assertSame(xml, "_d int, _i int, a string");
    }

    /** Spark's older parser, which it still offers, is the one that keeps a bad record's own text. */
    @Test
    void aBadRecordKeepsItsTextAndTheColumnsBeforeTheFault() {
        String xml = """
                <all><r i="1"><a>1</a><b>x</b><c>3</c></r><r i="x" k="1"><a>1</a></r><r><a>1</a><b>2</b></r>
                <r><a>1</a><s><t>1</t><u>x</u></s><c>3</c></r><r><l>1</l><l>x</l><l>3</l></r><r><b><z/></b></r></all>""";
        StructType schema = StructType.fromDDL(
                "_k int, _i int, a int, bad string, b int, c int, s struct<t: int, u: int>, l array<int>");
        assertEquals(
                sparkRows(xml, schema, options("columnNameOfCorruptRecord", "bad", "useLegacyXMLParser", "true")),
                brineRows(xml, schema, options("columnNameOfCorruptRecord", "bad")));
    }

    @Test
    void irregularRecordsAsStringsAndMaps() {
        for (int seed = 0; seed < 60; seed++) {
            String schema =
                    "a string, b array<string>, c struct<_VALUE: array<string>, _i: string, a: string>, `é` variant";
            assertSame(RandomRecords.document(seed, 8), schema, OPTIONS.get(seed % OPTIONS.size()));
        }
    }

    private static void assertSameScalars(DataType type) {
        StructType inElement = new StructType().add("a", type);
        StructType inAttribute = new StructType().add("a", new StructType().add("_i", type));
        List<String[]> all = new ArrayList<>(OPTIONS.subList(0, 5));
        all.add(new String[] {"timeZone", "Europe/Berlin", "locale", "de-DE", "preferDate", "false"});
        all.add(new String[] {
            "dateFormat", "dd/MM/yyyy", "timestampFormat", "dd/MM/yyyy HH:mm", "timestampNTZFormat", "dd/MM/yyyy HH:mm"
        });
        for (String[] options : all) {
            assertSame(rows("<r><a>%s</a></r>"), inElement, options);
            assertSame(rows("<r><a i='%s'/></r>"), inAttribute, options);
        }
    }

    private static String rows(String pattern) {
        return SPELLINGS.stream().map(pattern::formatted).collect(Collectors.joining("", "<all>", "</all>"));
    }

    private static void assertSame(String xml, String schema, String... options) {
        assertSame(xml, StructType.fromDDL(schema), options);
    }

    private static void assertSame(String xml, StructType schema, String... options) {
        List<String> expected = sparkRows(xml, schema, options(options));
        List<String> actual = brineRows(xml, schema, options(options));
        String what = schema.simpleString() + " with " + List.of(options);
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            assertEquals(expected.get(i), actual.get(i), "row " + i + " of " + what);
        }
        assertEquals(expected.size(), actual.size(), what);
    }
}
