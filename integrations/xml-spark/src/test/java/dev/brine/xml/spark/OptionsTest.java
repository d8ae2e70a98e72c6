package dev.brine.xml.spark;

import static dev.brine.xml.spark.Sources.brineOptions;
import static dev.brine.xml.spark.Sources.options;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            rowValidationXSDPath | a.xsd | brine has no option "rowValidationXSDPath"; it has attributePrefix, basePath,
            rowTag           | ''     | the option rowTag is missing
            rowTag           | <r>    | the option rowTag must have no angle brackets
            mode             | strict | the option mode must be dropmalformed or failfast or permissive, but is "strict"
            excludeAttribute | yes    | the option excludeAttribute must be false or true, but is "yes"
            valueTag         | _      | the options valueTag and attributePrefix must differ
            samplingRatio    | 0      | the option samplingRatio must be above 0
            timeZone         | Mars   | the option timeZone must be a time zone
            encoding         | none   | the option encoding must be a charset
            limit.depth      | -1     | the option limit.DEPTH must be a positive number
            multiLine        | false  | brine reads documents, not lines
            """)
    void aBadOptionIsRefused(String name, String value, String start) {
        String message = assertThrows(IllegalArgumentException.class, () -> brineOptions(options(name, value)))
                .getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @Test
    void namesAreMatchedInAnyCase() {
        assertEquals("a", brineOptions(Map.of("ROWTAG", "a", "fs.local.block.size", "1")).rowTag);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <r>&nbsp;</r>                     |             | the option lenient=true | lenient     | true
            <!DOCTYPE r [<!ELEMENT>]><r/>     |             | the option dtd=false    | dtd         | false
            <r>é!</r>                         |             | the option encoding     | encoding    | ISO-8859-1
            <r><a><b/></a></r>                | limit.DEPTH | the option limit.DEPTH  | limit.DEPTH | 3
            """)
    void theParsersAdviceNamesAnOptionThatWorks(String xml, String limit, String advice, String name, String value) {
        byte[] bytes = xml.getBytes(ISO_8859_1);
        SourceOptions before = brineOptions(limit == null ? options() : options(limit, "2"));
        String message = before.reworded(assertThrows(XmlException.class, () -> count(bytes, before)))
                .getMessage();
        assertTrue(message.contains(advice), message);
        assertEquals(1, count(bytes, brineOptions(options(name, value))));
    }

    @Test
    void typedRecordsHaveNoPlaceForABadOne() {
        SparkRecords<String> records = SparkRecords.of(String.class);
        assertThrows(IllegalArgumentException.class, () -> records.withOption("mode", "PERMISSIVE"));
        assertThrows(IllegalArgumentException.class, () -> records.withOption("rowTag", "r"));
    }

    private static int count(byte[] xml, SourceOptions options) {
        return options.parser().elements(xml, options.isRecord()).toList().size();
    }
}
