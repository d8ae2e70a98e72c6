package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Checks.errorOf;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyContent;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.restElements;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordReaderTest {
    private static final Pickler<Integer> ROW = element("r", INT);
    private static final Pickler<String> GROUP = element("g", element("id", STRING));

    @Test
    void aBadRecordIsAResultAndTheRestFollow(@TempDir Path folder) throws IOException {
        String xml = "<a><r>1</r>\n<r>x</r><r>3</r></a>";
        Path file = Files.writeString(folder.resolve("a.xml"), xml);
        for (Stream<XmlResult<Integer>> results : List.of(
                ROW.tryReadAll(xml),
                ROW.tryReadAll(xml.getBytes(UTF_8)),
                ROW.tryReadAll(file),
                ROW.tryReadAll(new ByteArrayInputStream(xml.getBytes(UTF_8))),
                ROW.tryReadAll(new StringReader(xml)))) {
            List<XmlResult<Integer>> all = results.toList();
            assertEquals(
                    List.of(1, 0, 3),
                    all.stream().map(result -> result.orElse(0)).toList());
            assertContains(
                    "2:1: /a/r[2]: expected an integer", errorOf(all.get(1)).getMessage());
        }
    }

    @Test
    void brokenXmlIsThrownAfterTheRecordsBeforeIt() {
        Iterator<XmlResult<Integer>> results =
                ROW.tryReadAll("<a><r>1</r><r>2</b><r>3</r></a>").iterator();
        assertEquals(1, results.next().orElseThrow());
        assertEquals(
                XmlException.Kind.SYNTAX,
                assertThrows(XmlException.class, results::next).kind());
    }

    @Test
    void aNearMissWaitsForTheLastDocumentOfARun() {
        Pickler<Integer> rows = ROW.withParser(XmlParser.standard().withMultipleRoots(true));
        assertEquals(List.of(2), rows.readAll("<a><R>1</R></a><a><r>2</r></a>").toList());
        assertContains(
                "differs in case",
                assertThrows(XmlException.class, rows.tryReadAll("<a><R/></a><a/>")::toList)
                        .reason());
    }

    @Test
    void eachRecordHasItsNearestAncestor() {
        String xml = "<a v='7'><g><id>x</id><r>1</r><w><r>2</r></w><g><id>y</id><r>3</r></g><r>4</r></g>"
                + "<g><id>empty</id></g><g>\n<id>z</id><r>5</r></g></a>";
        List<String> read = ROW.within(GROUP)
                .within(element("a", attribute("v", INT)))
                .readAll(xml)
                .map(each ->
                        each.first() + each.second().first() + each.second().second())
                .toList();
        assertEquals(List.of("7x1", "7x2", "7y3", "7x4", "7z5"), read);
    }

    @Test
    void aHeaderReachesDownToTheRecord() {
        String xml = "<a><t>T</t><g><id>none</id></g><g><id>x</id><r>1</r><id>late</id><r>2</r></g>"
                + "<g><id>y</id><r>3</r></g></a>";
        assertEquals(
                List.of(Pair.of(Pair.of("T", "x"), 1), Pair.of(Pair.of("T", "x"), 2), Pair.of(Pair.of("T", "y"), 3)),
                ROW.within(element("a", pair(element("t", STRING), GROUP)))
                        .readAll(xml)
                        .toList());
    }

    @Test
    void theModelOfTheWholeServesAsAHeaderWithNoRecords() {
        assertEquals(
                List.of(Pair.of(Pair.of("x", List.of()), 1), Pair.of(Pair.of("x", List.of()), 2)),
                ROW.within(element("g", pair(element("id", STRING), ROW.list())))
                        .readAll("<g><id>x</id><r>1</r><r>2</r></g>")
                        .toList());
    }

    @Test
    void aHeaderIsReadOnceForAllItsRecords() {
        List<String> read = new ArrayList<>();
        Pickler<Boolean> counting = GROUP.map(read::add, added -> "");
        assertEquals(
                3,
                ROW.within(counting)
                        .readAll("<g><id>x</id><w><r>1</r></w><w><r>2</r></w><r>3</r></g>")
                        .toList()
                        .size());
        assertEquals(List.of("x"), read);
    }

    @Test
    void aHeaderKnowsTheNamespacesAroundItAndKeepsAllItsText() {
        String xml = "<!DOCTYPE a [<!ENTITY e 'E'>]><a xmlns:p='urn:p' xmlns='urn:a'><g xmlns='' q='p:x'>"
                + "<id> a&e;<![CDATA[<]]><!--c--><b>B</b></id><r>1</r></g></a>";
        Pickler<Pair<Name, List<Node>>> header = element("g", pair(attribute("q", QNAME), element("id", anyContent())));
        assertEquals(
                header.read(XmlParser.standard().parse(xml).root().children().get(0)),
                ROW.within(header).readAll(xml).toList().get(0).first());
    }

    @Test
    void aHeaderThatDoesNotFitFailsItsRecordsWithItsOwnPlace() {
        String xml = "<a><r>0</r><g><Id>x</Id><r>1</r></g>\n<g><id>y<b/></id><r>2</r></g><g><id>z</id><r>3</r></g></a>";
        List<XmlResult<Pair<String, Integer>>> results = ROW.withParser(
                        XmlParser.standard().withSourceName("a.xml"))
                .within(GROUP)
                .tryReadAll(xml)
                .toList();
        assertEquals(
                "a.xml:1:4: /a/r: expected this record inside <g>, found no such element around it",
                errorOf(results.get(0)).getMessage());
        assertEquals(
                "a.xml:1:12: /a/g: expected <id>, found none; there is <Id>, which differs in case",
                errorOf(results.get(1)).getMessage());
        assertContains("a.xml:2:9: /a/g[2]/id/b: ", errorOf(results.get(2)).getMessage());
        assertEquals(Pair.of("z", 3), results.get(3).orElseThrow());
        assertThrows(XmlException.class, ROW.within(GROUP).readAll(xml)::toList);
    }

    @Test
    void onlyWhatTheHeaderNamesCountsTowardsTheLimit() {
        String xml = "<g>" + "\n <other><id>no</id></other><!--c-->".repeat(5_000) + "<id>x</id>"
                + "<r>1</r><id>late</id>".repeat(5_000) + "</g>";
        Pickler<Integer> row = ROW.withParser(XmlParser.standard().withLimit(Limit.TOKEN_BYTES, 2_000));
        assertEquals(
                List.of(Pair.of("x", 1)),
                row.within(GROUP).readAll(xml).distinct().toList());

        Pickler<List<Element>> everything = element("g", restElements());
        XmlException error =
                assertThrows(XmlException.class, row.within(everything).tryReadAll(xml)::toList);
        assertEquals(XmlException.Kind.LIMIT, error.kind());
        assertContains("leave its large parts out of its pickler, or raise Limit.TOKEN_BYTES", error.reason());
        assertEquals(
                5_001,
                ROW.within(everything)
                        .readAll(xml)
                        .findFirst()
                        .orElseThrow()
                        .first()
                        .size());
    }

    @Test
    void aHeaderReadsAliasesAndVersions() {
        Pickler<String> group =
                element("{urn:2}g", element("id", STRING).withAliases("key")).withNamespaceVersions("urn:2", "urn:*");
        assertEquals(
                List.of(Pair.of("x", 1)),
                ROW.within(group)
                        .readAll("<g xmlns='urn:1'><key>x</key><r xmlns=''>1</r></g>")
                        .toList());
    }

    @Test
    void anAncestorIsOneElement() {
        assertRefused("exactly one element", () -> ROW.within(attribute("id", STRING)));
    }
}
