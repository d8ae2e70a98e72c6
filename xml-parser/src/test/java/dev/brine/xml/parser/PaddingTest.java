package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.joined;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.readAsTextToo;
import static dev.brine.xml.parser.Ways.refuse;
import static dev.brine.xml.parser.Ways.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Location;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Byte order marks and NULs around a document, and declarations that its first bytes contradict. */
class PaddingTest {
    private static final XmlParser STANDARD = XmlParser.standard();
    private static final XmlParser LENIENT = XmlParser.lenient();
    private static final byte[] MARK = utf8("\uFEFF");

    private static String declaring(String encoding, String text) {
        return "<?xml version='1.0' encoding='" + encoding + "'?>\n<t>" + text + "</t>";
    }

    private static void assertOnlyLenientReads(String text, byte[] xml) {
        String reason = refuse(STANDARD, xml).reason();
        assertEquals(text, read(LENIENT, xml).root().text(), reason);
        assertTrue(reason.contains("XmlParser.lenient()"), reason);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<t>é</t>\0",
                "<t>é</t>\r\n\0\0\0 \0",
                "<t>é</t>\0<!--c-->\0",
                "<t>é</t>\n\u001A",
                "<t>é</t>\uFEFF",
                "<?xml version='1.0'?>\f\uFEFF<t>é</t>",
                "\uFEFF\uFEFF<t>é</t>",
                "\uFEFF\uFEFF\uFEFF<?xml version='1.0'?><t>é</t>",
                "\n\uFEFF<?xml version='1.0'?><t>é</t>",
                "\uFEFF \uFEFF\n<?xml version='1.0'?><t>é</t>"
            })
    void theLenientParserSkipsPadding(String xml) {
        assertOnlyLenientReads("é", utf8(xml));
        assertEquals("é", readAsTextToo(LENIENT, xml).root().text());
        for (Charset wide : List.of(UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"))) {
            assertOnlyLenientReads("é", ("\uFEFF\uFEFF" + xml).getBytes(wide));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "Shift_JIS", "UTF-16", "UTF-32", "IBM037"})
    void nulsMayFollowInAnyNumberAndEncoding(String name) {
        byte[] xml = declaring(name, "§").getBytes(Charset.forName(name));
        for (int count : new int[] {1, 2, 3, 4, 5, 5001}) {
            assertEquals("§", read(LENIENT, joined(xml, new byte[count])).root().text());
        }
    }

    @Test
    void aStreamDoesNotHoldPadding() {
        XmlParser small = LENIENT.withLimit(Limit.TOKEN_BYTES, 40);
        assertEquals(
                "x", read(small, "<t>x</t>" + "\0\uFEFF".repeat(100)).root().text());
    }

    @Test
    void paddingHidesNothing() {
        assertError(refuse(LENIENT, "<t/>\0\0x"), "1:7", "found \"x\"");
        assertError(refuse(LENIENT, "<t/>\0<u/>"), "1:6", "withMultipleRoots(true)");
        assertError(refuse(LENIENT, "<t>\0\0\0"), "1:4", "U+0000");
        assertError(refuse(LENIENT, "\uFEFF\uFEFF"), "1:2", "empty");
        assertFalse(refuse(STANDARD, new byte[64]).reason().contains("lenient"));
        assertError(refuse(LENIENT, new byte[64]), "1:1", "U+0000");
    }

    @Test
    void offsetsStillIndexTheArray() {
        byte[] xml = joined(MARK, MARK, utf8(declaring("ISO-8859-1", "é")), new byte[2]);
        assertEquals(Location.of(2, 1, 50, 9), LENIENT.parse(xml).root().location());
    }

    @ParameterizedTest
    @CsvSource({
        "us-ascii,UTF-8,é",
        "us-ascii,UTF-8,plain",
        "ISO-8859-1,UTF-8,é🦉",
        "ISO-8859-1,UTF-8,plain",
        "ISO-8859-1,ISO-8859-1,é Ã©",
        "windows-1251,windows-1251,привет",
        "Shift_JIS,UTF-8,日本",
        "Shift_JIS,Shift_JIS,日本",
        "UTF-16,UTF-8,é",
        "no-such,UTF-8,é"
    })
    void afterAUtf8MarkTheFirstCharacterBeyondAsciiShowsWhoIsRight(String declared, String actual, String text) {
        Charset charset = Charset.forName(actual);
        for (String value : List.of(text, "x".repeat(5000) + text)) {
            byte[] xml = declaring(declared, value).getBytes(charset);
            assertOnlyLenientReads(value, joined(MARK, xml));
            assertOnlyLenientReads(value, joined(utf8("\n"), MARK, MARK, xml));
            assertEquals(
                    value,
                    read(STANDARD.withEncoding(charset), joined(MARK, xml))
                            .root()
                            .text());
        }
    }

    @Test
    void aMixOfTheTwoIsAnError() {
        byte[] xml = joined(MARK, declaring("ISO-8859-1", "Ã© é").getBytes(ISO_8859_1));
        assertError(refuse(LENIENT, xml), "2:6", "0xE9 is not UTF-8");
    }

    @Test
    void theWidthOfTheBytesOverrulesTheDeclaration() {
        assertOnlyLenientReads("é", declaring("utf-16", "é").getBytes(UTF_8));
        assertOnlyLenientReads("é", ("\uFEFF" + declaring("UTF-8", "é")).getBytes(UTF_16LE));
        assertOnlyLenientReads("é", declaring("ISO-8859-1", "é").getBytes(UTF_16BE));
        assertFalse(refuse(declaring("no-such", "")).reason().contains("lenient"));
        assertError(refuse(LENIENT, declaring("no-such", "")), "1:31", "not known");
    }
}
