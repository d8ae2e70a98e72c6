package dev.brine.xml.spark.rows;

import static dev.brine.xml.spark.Sources.brineOptions;
import static dev.brine.xml.spark.Sources.brineRows;
import static dev.brine.xml.spark.Sources.options;
import static dev.brine.xml.spark.Sources.records;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors, and where the rows differ from Spark's on purpose. */
class RowReaderTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <r><a>x</a></r>       | a int                  | in.xml:1:4: /r/a: expected INT, found "x"
            <r><a><b/></a></r>    | a date                 | in.xml:1:4: /r/a: expected DATE, found elements
            <r i="1.5"/>          | _i bigint              | in.xml:1:1: /r: expected BIGINT, found "1.5"
            <r><a>x</a></r>       | a map<string,int>      | in.xml:1:4: /r/a: expected elements for a map, found "x"
            <r><a>1e999999999</a></r> | a decimal(9,2)     | in.xml:1:4: /r/a: expected DECIMAL(9,2), found "1e999999999"
            """)
    void aMisfitSaysWhereAndWhy(String xml, String schema, String message) {
        assertEquals(
                message,
                assertThrows(XmlException.class, () -> rows(xml, schema, "mode", "FAILFAST"))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a array<array<int>>        | a: brine cannot read ARRAY<INT> from one element
            a struct<b: map<int,int>>  | a: b: brine cannot read MAP<INT, INT> from one element
            a interval day             | a: brine cannot read INTERVAL DAY from one element
            _corrupt_record int        | _corrupt_record: the column for bad records must be a STRING
            """)
    void aTypeThatNoElementCouldHaveIsRefused(String schema, String message) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> rows("<r/>", schema))
                        .getMessage());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <r><a>-9223372036854775808</a></r>                          | a bigint       | [('-9223372036854775808')]
            <r><a>-2147483648</a></r>                                   | a int          | [('-2147483648')]
            <r><a>-</a></r>                                             | a int          | [(null)]
            <r><a>1<!--c-->2</a></r>                                    | a int          | [('12')]
            <r><a>1e-999999999</a></r>                                  | a decimal(9,2) | [('0.00')]
            <r><a>1</a></r><r><a>2</a></r>                              | a int          | [('1'), ('2')]
            <!DOCTYPE r [<!ENTITY e '<b>1</b>'>]><r><a>&e;</a></r>      | a string       | [('<b>1</b>')]
            <!DOCTYPE r [<!ENTITY e '1'>]><r i='&e;'><a>&e;2</a></r>    | _i int, a int  | [('1', '12')]
            <r><a><b>x</b><c>1</c></a></r>                              | a struct<b: int>, c int | [(null, null)]
            """)
    void whatSparkLosesOrMisplacesIsRead(String xml, String schema, String rows) {
        assertEquals(rows, rows(xml, schema).toString());
    }

    @Test
    void anEntityThatIsNotReadMakesABadRecord() {
        String xml =
                "<!DOCTYPE all SYSTEM 'absent.dtd'><all><r><a>&e;</a></r><r><a><b/>&e;</a></r><r><a>1</a></r></all>";
        assertEquals(
                List.of("(null, '<r><a>&e;</a></r>')", "(null, '<r><a><b/>&e;</a></r>')", "('1', null)"),
                rows(xml, "a string, _corrupt_record string"));
    }

    @Test
    void theColumnForBadRecordsAloneChecksAllOthers() {
        SourceOptions options = brineOptions(options());
        RowReader reader = new RowReader(
                StructType.fromDDL("a int, _corrupt_record string"),
                StructType.fromDDL("_corrupt_record string"),
                options);
        assertEquals(
                List.of("[null]", "[<r><a>x</a></r>]"),
                records("<r><a>1</a></r><r><a>x</a></r>", options)
                        .map(record -> reader.read(record).toString())
                        .toList());
    }

    @Test
    void theDeepestContentBecomesAStringOnASmallStack() throws Exception {
        String content = "<b>".repeat(998) + "</b>".repeat(998);
        StructType schema = StructType.fromDDL("a string");
        brineRows("<r/>", schema, options());
        FutureTask<List<String>> task =
                new FutureTask<>(() -> brineRows("<r><a>" + content + "</a></r>", schema, options()));
        new Thread(null, task, "small", 256 << 10).start();
        assertEquals(List.of("('" + content + "')"), task.get());
    }

    private static List<String> rows(String xml, String schema, String... options) {
        return brineRows(xml, StructType.fromDDL(schema), options(options));
    }
}
