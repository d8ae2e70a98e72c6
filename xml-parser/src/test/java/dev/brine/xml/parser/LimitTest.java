package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static dev.brine.xml.parser.Ways.utf8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Document;
import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.render.XmlRenderer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitTest {
    private static final XmlParser PARSER = XmlParser.standard();

    private static String each(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(joining());
    }

    private static String nested(int depth) {
        return "<a>".repeat(depth) + "</a>".repeat(depth);
    }

    private static String withAttributes(int count) {
        return "<a" + each(count, i -> " a" + i + "=''") + "/>";
    }

    private static String laughs(int levels) {
        return "<!DOCTYPE a [<!ENTITY e0 'ha'>"
                + each(levels, i -> "<!ENTITY e" + (i + 1) + " '" + ("&e" + i + ";").repeat(10) + "'>") + "]>\n";
    }

    private static void assertLimit(XmlException error, String position, Limit limit) {
        assertEquals(XmlException.Kind.LIMIT, error.kind());
        assertError(error, position, "Limit." + limit);
    }

    @Test
    void largeButOrdinaryInputParsesByDefault() {
        assertEquals(
                "&".repeat(200_000),
                read("<a>" + "&amp;".repeat(200_000) + "</a>").root().text());
        assertEquals(499, read(nested(500)).root().descendants().count());
        assertEquals(2_000, read(withAttributes(2_000)).root().attributes().size());
        String large = "<a b='" + "v".repeat(600_000) + "'/>";
        assertEquals(600_000, read(large).root().attributes().get(0).value().length());
        assertEquals(
                Location.of(1, 4, 3, 600_004),
                PARSER.parse(large).root().attributes().get(0).location());
    }

    @Test
    void depth() {
        assertEquals(999, read(nested(1_000)).root().descendants().count());
        assertLimit(refuse(nested(1_001)), "1:3001", Limit.DEPTH);
        assertLimit(
                refuse(PARSER.withLimit(Limit.DEPTH, 2), "<a><a><a/></a>" + " ".repeat(200) + "</a>"),
                "1:7",
                Limit.DEPTH);
    }

    @Test
    void attributes() {
        assertEquals(10_000, PARSER.parse(withAttributes(10_000)).root().attributeCount());
        assertLimit(refuse(withAttributes(10_001)), "1:88894", Limit.ATTRIBUTES);
        XmlParser two = PARSER.withLimit(Limit.ATTRIBUTES, 2);
        String known = "<a><a b='' c=''/><a d=''/>\n<a b='' c='' d=''/>" + " ".repeat(200) + "</a>";
        assertLimit(refuse(two, known), "2:14", Limit.ATTRIBUTES);
        assertLimit(refuse(two, "<!DOCTYPE a [<!ATTLIST a d CDATA ''>]>\n<a b='' c=''/>"), "2:1", Limit.ATTRIBUTES);
    }

    @Test
    void nameBytes() {
        assertEquals(
                5_000,
                read("<" + "é".repeat(5_000) + "/>").root().name().local().length());
        assertLimit(refuse("<" + "é".repeat(5_000) + "x/>"), "1:2", Limit.NAME_BYTES);
        String xml = "<a><seven77/>" + " ".repeat(200) + "</a>";
        assertEquals(1, read(xml).root().children().size());
        assertLimit(refuse(PARSER.withLimit(Limit.NAME_BYTES, 6), xml), "1:5", Limit.NAME_BYTES);
    }

    @Test
    void entityBombsAreRefusedAtTheirReference() {
        assertLimit(refuse(laughs(9) + "<a>&e9;</a>"), "2:4", Limit.ENTITY_BYTES);
        assertLimit(refuse(laughs(9) + "<a b='&e9;'/>"), "2:7", Limit.ENTITY_BYTES);
        assertEquals(2_000, read(laughs(3) + "<a>&e3;</a>").root().text().length());
    }

    @Test
    void expansionIsCountedAtEveryLevel() {
        // 40 bytes of e2, ten times 40 of e1, and a hundred times 2 of e0.
        String xml = laughs(2) + "<a>&e2;</a>";
        XmlParser flat = PARSER.withLimit(Limit.ENTITY_RATIO, 0);
        for (XmlParser parser : new XmlParser[] {flat, flat.withExternalEntities((id, publicId) -> Optional.empty())}) {
            assertEquals(
                    200,
                    read(parser.withLimit(Limit.ENTITY_BYTES, 640), xml)
                            .root()
                            .text()
                            .length());
            assertLimit(refuse(parser.withLimit(Limit.ENTITY_BYTES, 639), xml), "2:4", Limit.ENTITY_BYTES);
        }
    }

    @Test
    void whatOnlyLooksLikeAReferenceCostsNothing() {
        String xml = laughs(9).replace("]>", "<!ENTITY c '<![CDATA[&e9;]]>'>]>") + "<a>&c;</a>";
        assertEquals("&e9;", read(xml).root().text());
    }

    @Test
    void moreInputBuysMoreExpansion() {
        XmlParser parser = PARSER.withLimit(Limit.ENTITY_BYTES, 0).withLimit(Limit.ENTITY_RATIO, 2);
        assertLimit(refuse(parser, laughs(2) + "<a>&e2;</a>"), "2:4", Limit.ENTITY_RATIO);
        assertEquals(
                500,
                read(parser, laughs(2) + "<a>" + "t".repeat(300) + "&e2;</a>")
                        .root()
                        .text()
                        .length());
    }

    @Test
    void defaultsCountAsExpansion() {
        String xml = "<!DOCTYPE a [<!ATTLIST b c CDATA '" + "x".repeat(99) + "'>]>\n<a><b/><b/><b/></a>";
        XmlParser parser = PARSER.withLimit(Limit.ENTITY_RATIO, 0).withLimit(Limit.ENTITY_BYTES, 200);
        assertLimit(refuse(parser, xml), "2:12", Limit.ENTITY_BYTES);
    }

    @Test
    void aStreamLetsGoOfWhatItHasExpanded() {
        String xml = "<!DOCTYPE a [<!ENTITY e '" + "x".repeat(900) + "'>]>\n<a>" + "<r>&e;</r>".repeat(30) + "</a>";
        XmlParser parser = PARSER.withLimit(Limit.ENTITY_BYTES_HELD, 1_000);
        assertLimit(assertThrows(XmlException.class, () -> parser.parse(xml)), "2:17", Limit.ENTITY_BYTES_HELD);
        assertLimit(parser.parsePartial(xml).error().orElseThrow(), "2:17", Limit.ENTITY_BYTES_HELD);
        assertEquals(93, parser.events(xml).count());
        assertEquals(30, parser.elements(xml, "r").count());
    }

    @Test
    void tokenBytes() {
        XmlParser parser = PARSER.withLimit(Limit.TOKEN_BYTES, 500);
        String filler = "x".repeat(600);
        for (String token : new String[] {"<b c='" + filler + "'/>", "<!--" + filler + "-->", "<?p " + filler + "\0"}) {
            assertLimit(Ways.refuseStreamed(parser, utf8("<a>" + token + "</a>")), "1:4", Limit.TOKEN_BYTES);
        }
        assertEquals(
                filler + filler,
                read(parser, "<a>" + filler + "<![CDATA[" + filler + "]]></a>")
                        .root()
                        .text());
        byte[] record = utf8("<a><r>" + filler + "</r></a>");
        assertLimit(
                assertThrows(
                        XmlException.class, () -> parser.elements(record, "r").toList()),
                "1:4",
                Limit.TOKEN_BYTES);
        assertLimit(
                assertThrows(
                        XmlException.class,
                        () -> parser.elements(Ways.trickle(record, 9), "r").toList()),
                "1:4",
                Limit.TOKEN_BYTES);
    }

    @Test
    void documentBytes(@TempDir Path folder) throws IOException {
        XmlParser parser = PARSER.withLimit(Limit.DOCUMENT_BYTES, 10);
        byte[] xml = utf8("<a>1234</a>");
        Path file = Files.write(folder.resolve("a.xml"), xml);
        assertEquals("123", parser.parse("<a>123</a>").root().text());
        assertError(assertThrows(XmlException.class, () -> parser.parse(xml)), "1:1", "DOCUMENT_BYTES", "stream it");
        assertLimit(assertThrows(XmlException.class, () -> parser.parse(file)), "1:1", Limit.DOCUMENT_BYTES);
        assertLimit(
                assertThrows(XmlException.class, () -> parser.parse(new ByteArrayInputStream(xml))),
                "1:1",
                Limit.DOCUMENT_BYTES);
        assertEquals(3, parser.events(file).count());
    }

    @Test
    void nothingRecursesOnDepth() {
        XmlParser parser = PARSER.withLimit(Limit.DEPTH, 50_000);
        DocumentView view = parser.parse(nested(50_000));
        Document tree = view.toDocument();
        Document again = parser.parse(XmlRenderer.compact().toBytes(tree)).toDocument();
        assertEquals(tree, again);
        assertEquals(tree.hashCode(), again.hashCode());
        assertEquals("", view.root().text());
        assertEquals(
                100_000,
                view.root()
                        .descendants()
                        .reduce((outer, inner) -> inner)
                        .orElseThrow()
                        .path()
                        .length());
        assertEquals(tree.root(), view.root().toAnnotated().element());
    }

    @Test
    void nothingRecursesInTheDtd() {
        int depth = 30_000;
        String chain = each(depth, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";'>");
        String model = "<!ELEMENT a " + "(".repeat(depth) + "a" + ")".repeat(depth) + ">";
        String xml = "<!DOCTYPE a [<!ENTITY e0 'x'>" + chain + model + "]><a b='&e" + depth + ";'>&e" + depth + ";</a>";
        ElementView a = PARSER.parse(xml).root();
        assertEquals("xx", a.text() + a.attributeValue(0));
    }

    @Test
    void aLimitCannotBeNegative() {
        assertThrows(IllegalArgumentException.class, () -> PARSER.withLimit(Limit.DEPTH, -1));
        assertEquals(7, PARSER.withLimit(Limit.NUMBER_DIGITS, 7).parse("<a/>").limit(Limit.NUMBER_DIGITS));
    }
}
