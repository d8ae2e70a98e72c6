package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    private static final XmlParser PARSER = XmlParser.standard();

    @Test
    void aByteOrderMarkCountsInOffsetsButNotInColumns() {
        String xml = "\uFEFF<?xml version=\"1.0\"?><ping/>";
        Location expected = Location.of(1, 22, 24, 7);
        assertEquals("ping", read(xml).root().name().local());
        assertEquals(expected, PARSER.parse(xml.getBytes(UTF_8)).root().location());
        assertEquals(expected, PARSER.parse(xml).root().location());
        assertEquals(expected, PARSER.parse(new StringReader(xml)).root().location());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void wideEncodingsAreFoundWithAndWithoutAMark(String name) {
        for (String mark : new String[] {"\uFEFF", ""}) {
            byte[] xml = (mark + "<t>м±🦉</t>").getBytes(Charset.forName(name));
            assertEquals("м±🦉", read(PARSER, xml).root().text());
            assertEquals(Location.of(1, 1, 0, 15), PARSER.parse(xml).root().location());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252,€",
        "ISO-8859-1,é",
        "KOI8-R,ж",
        "Shift_JIS,表",
        "ISO-2022-JP,日本",
        "GB18030,🦉",
        "IBM037,é",
        "IBM500,[é]",
        "UTF-16,м"
    })
    void theDeclarationNamesTheEncoding(String name, String text) {
        byte[] xml =
                ("<?xml version='1.0' encoding='" + name + "'?>\n<t>" + text + "</t>").getBytes(Charset.forName(name));
        assertEquals(text, read(PARSER, xml).root().text());
        assertEquals(
                Location.of(2, 1, 34 + name.length(), 7 + text.getBytes(UTF_8).length),
                PARSER.parse(xml).root().location());
    }

    @Test
    void undeclaredLatin1NamesItsCauseAndCure() {
        XmlException error = refuse(PARSER, "<t>café</t>".getBytes(ISO_8859_1));
        assertError(error, "1:7", "0xE9 is not UTF-8", "ISO-8859-1", "\"é\"", "encoding=", "withEncoding");
    }

    @Test
    void undeclaredCyrillicSuggestsAnotherFamily() {
        assertError(refuse(PARSER, "<t>привет</t>".getBytes(Charset.forName("windows-1251"))), "1:4", "windows-1251");
    }

    @Test
    void theOverrideBeatsTheDeclaration() {
        byte[] xml = "<?xml version='1.0' encoding='UTF-8'?><t>café</t>".getBytes(ISO_8859_1);
        assertEquals("café", read(PARSER.withEncoding(ISO_8859_1), xml).root().text());
    }

    @Test
    void charactersIgnoreTheDeclaredEncoding() {
        String xml = "<?xml version='1.0' encoding='UTF-16'?><t>é🦉</t>";
        assertEquals("é🦉", PARSER.parse(xml).root().text());
        assertEquals(
                Location.of(1, 40, 39, 13),
                PARSER.parse(new StringReader(xml)).root().location());
    }

    @Test
    void aDeclarationThatContradictsTheBytesIsAnError() {
        assertError(refuse("<?xml version='1.0' encoding='UTF-16'?><t/>"), "1:31", "says UTF-16", "likely in UTF-8");
        assertError(refuse("\uFEFF<?xml version='1.0' encoding='ISO-8859-1'?><t/>"), "1:31", "starts as UTF-8");
        byte[] wide = "\uFEFF<?xml version=\"1.0\" encoding=\"UTF-8\"?><t/>".getBytes(UTF_16LE);
        assertError(refuse(PARSER, wide), "1:31", "starts as UTF-16LE", "withEncoding");
        assertError(refuse("<?xml version='1.0' encoding='runes'?><t/>"), "1:31", "\"runes\" is not known");
    }

    @Test
    void ebcdicMustNameItsCodePage() {
        assertError(refuse(PARSER, "<?xmq encoding='IBM037'?><t/>".getBytes(Charset.forName("IBM037"))), "1:1", "root");
        assertError(refuse(PARSER, "<?xml version='1.0'?><t/>".getBytes(Charset.forName("IBM037"))), "1:1", "root");
    }

    @Test
    void bytesThatTheDeclaredEncodingLacksAreLocated() {
        assertError(
                refuse("<?xml version='1.0' encoding='US-ASCII'?>\n<t>café</t>"),
                "2:7",
                "0xC3 is not US-ASCII",
                "UTF-8");
    }

    @Test
    void inputCutInsideACharacterSaysSo() {
        assertError(refuse(PARSER, Arrays.copyOf("<t>€".getBytes(UTF_8), 5)), "1:4", "cut off in the middle");
        assertError(
                refuse(PARSER, Arrays.copyOf("\uFEFF<t>ab".getBytes(UTF_16LE), 11)), "1:5", "cut off in the middle");
    }

    @Test
    void aLoneSurrogateInAStringIsNotReplaced() {
        assertError(assertThrows(XmlException.class, () -> PARSER.parse("<t>a\uD83E</t>")), "1:5", "surrogate U+D83E");
    }

    @Test
    void aPairMaySpanTwoReadsOfAReader() {
        String text = "🦉".repeat(10_000);
        assertEquals(
                text,
                PARSER.parse(new StringReader("<t>" + text + "</t>")).root().text());
    }

    @Test
    void theReaderTellsTheEncoding() {
        try (XmlReader bytes = PARSER.reader("\uFEFF<t/>".getBytes(UTF_16LE));
                XmlReader text = PARSER.reader("<t/>")) {
            bytes.next();
            text.next();
            assertEquals(Optional.of(UTF_16LE), bytes.charset());
            assertEquals(Optional.empty(), text.charset());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndReadsTheSame(String end) {
        String xml = "<a b='1\n2'>\n<!--\n--><?p \nq\n?><![CDATA[\n]]>\n<c/></a>";
        String saved = xml.replace("\n", end);
        assertEquals(read(xml), read(saved));
        Location c = PARSER.parse(saved).root().children().get(0).location();
        assertEquals("8:1", c.line() + ":" + c.column());
    }
}
