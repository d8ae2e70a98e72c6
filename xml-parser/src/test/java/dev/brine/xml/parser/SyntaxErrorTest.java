package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.brine.xml.Element;
import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SyntaxErrorTest {
    private static final XmlParser LENIENT = XmlParser.lenient();

    static Stream<Arguments> inContent() {
        return Stream.of(
                arguments("<a href=\"?x=1&y=2\"/>", 14, "write &amp;"),
                arguments("<a>fish & chips</a>", 9, "write &amp;"),
                arguments("<a>1 < 2</a>", 7, "write &lt;"),
                arguments("<a b='<'/>", 7, "write &lt;"),
                arguments("<a>]]></a>", 4, "write ]]&gt;"),
                arguments("<a>\u001B</a>", 4, "U+001B"),
                arguments("<a>é\uFFFF</a>", 5, "U+FFFF"),
                arguments("<a b='\uFFFE'/>", 7, "U+FFFE"),
                arguments("<a>&#0;</a>", 4, "U+0000"),
                arguments("<a>&#99999999999;</a>", 4, "beyond Unicode"),
                arguments("<a>&#X41;</a>", 6, "a digit"),
                arguments("<a>&lt\0;</a>", 7, "U+0000"),
                arguments("<a b='1' b='2'/>", 10, "\"b\" is repeated"),
                arguments("<a b='1' b\0'2'/>", 11, "U+0000"),
                arguments("<a b='1'c='2'/>", 9, "white space"),
                arguments("<a b=1/>", 6, "in quotes"),
                arguments("<a b/>", 5, "\"=\""),
                arguments("<a/ >", 4, "after the slash"),
                arguments("<a></a b>", 8, "to end the tag"),
                arguments("<a></ab>", 4, "found </ab>"),
                arguments("<a><!-- -- --></a>", 9, "\"--\" is not allowed"),
                arguments("<a><![cdata[]]></a>", 7, "[CDATA["),
                arguments("<a><?xml version='1.0'?></a>", 4, "must come first"),
                arguments("<a><!DOCTYPE a></a>", 4, "one DOCTYPE"),
                arguments("<p:a/>", 2, "is not declared"),
                arguments("<a p:b='1'/>", 4, "withNamespaces(false)"),
                arguments("<a:b:c/>", 2, "prefix:name"),
                arguments("<a xmlns:p=''/>", 4, "empty namespace"),
                arguments("<a xmlns:xml='urn:x'/>", 4, "each other"),
                arguments("<a xmlns:p='u' xmlns:q='u'><a p:b='' q:b=''/></a>", 38, "another prefix"));
    }

    @ParameterizedTest
    @MethodSource("inContent")
    void isRefusedWhereItStands(String xml, int column, String reason) {
        assertError(refuse(xml), "1:" + column, reason);
    }

    /** The names are known by then and the input goes on, so the fast lane sees each fault first. */
    @ParameterizedTest
    @MethodSource("inContent")
    void isRefusedInTheMiddleOfALongDocument(String xml, int column, String reason) {
        String usual =
                "<a b='1' c='2' href='3'>text</a><ab/><a xmlns:p='u' xmlns:q='v'><a p:b='' q:b=''/></a>".repeat(3);
        assertError(refuse("<r>" + usual + "\n" + xml + usual + "</r>"), "2:" + column, reason);
    }

    @Test
    void aWrongEndTagNamesBothTagsAndWhereTheFirstOpened() {
        XmlException error = refuse("<a>\n<b>\n</a>");
        assertEquals("3:1: /a/b: expected </b> for the element from line 2, found </a>", error.getMessage());
        assertEquals(Optional.of(Location.of(3, 1, 8, 3)), error.location());
    }

    @Test
    void inputThatIsNotXmlIsCalledWhatItIs() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(utf8("<a/>"));
        }
        assertError(refuse(""), "1:1", "empty");
        assertError(refuse("<a>\n<b>te"), "2:6", "cut off", "</b>", "line 2");
        assertError(refuse(XmlParser.standard(), zipped.toByteArray()), "1:1", "gzip");
        assertError(refuse("\n{\"a\": 1}"), "2:1", "JSON");
        assertError(refuse("<!doctype html><html/>"), "1:1", "HTML");
        assertError(refuse("<a/><b/>"), "1:5", "one root");
        assertError(refuse("<a/>x"), "1:5", "after the root");
    }

    @Test
    void everyPrefixOfADocumentIsCutOff() {
        byte[] xml = utf8(
                "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY e 'é'>]><a b='&e;'><!--c--><?p d?><![CDATA[x]]>&#65;€<c/></a>");
        for (int length = 1; length < xml.length; length++) {
            XmlException error = refuse(XmlParser.standard(), Arrays.copyOf(xml, length));
            assertEquals(XmlException.Kind.SYNTAX, error.kind());
        }
    }

    @Test
    void spaceBeforeTheDeclarationNeedsTheLenientParser() {
        String xml = "\n  <?xml version=\"1.0\"?><ping/>";
        assertError(refuse(xml), "2:3", "must come first", "lenient()");
        assertEquals(Element.of("ping"), read(LENIENT, xml).root());
        assertEquals(Location.of(2, 24, 24, 7), LENIENT.parse(xml).root().location());
    }

    @Test
    void htmlEntitiesNeedTheLenientParser() {
        String xml = "<ad alt=\"&copy; us\">5&nbsp;km</ad>";
        assertError(refuse(xml), "1:10", "\"copy\"", "lenient()");
        Element ad = read(LENIENT, xml).root();
        assertEquals(Optional.of("© us"), ad.attributeValue("alt"));
        assertEquals("5\u00A0km", ad.text());
    }

    @Test
    void aPairOfReferencesNeedsTheLenientParser() {
        String xml = "<m a='&#55358;&#56713;'>&#xD83E;&#xDD89;</m>";
        assertError(refuse("<m>&#xD83E;&#xDD89;</m>"), "1:4", "&#x1F989;", "lenient()");
        assertEquals(
                Element.of("m").withAttribute("a", "🦉").withText("🦉"),
                read(LENIENT, xml).root());
        assertError(refuse(LENIENT, "<m>&#xD83E;&#x41;</m>"), "1:4", "U+D83E");
    }

    @Test
    void anErrorNamesItsFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cart.xml"), "<cart>\n<line qty=2/>");
        XmlResult.Failure<?> failure =
                assertInstanceOf(XmlResult.Failure.class, XmlParser.standard().tryParse(file));
        assertEquals(
                file + ":2:11: /cart: expected the attribute value in quotes, found \"2\"",
                failure.error().getMessage());
        assertThrows(UncheckedIOException.class, () -> XmlParser.standard().parse(folder.resolve("missing.xml")));
    }
}
