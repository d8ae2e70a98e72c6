package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyContent;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputOutputTest {
    private static final Pickler<String> T = element("t", STRING);
    private static final String XML = "<t>é</t>";
    private static final byte[] BYTES = XML.getBytes(StandardCharsets.UTF_8);

    @Test
    void everyInputReads(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("t.xml"), BYTES);
        var view = XmlParser.standard().parse(XML);
        for (XmlResult<String> result : List.of(
                T.tryRead(XML),
                T.tryRead(BYTES),
                T.tryRead(file),
                T.tryRead(new ByteArrayInputStream(BYTES)),
                T.tryRead(new StringReader(XML)),
                T.tryRead(view),
                T.tryRead(view.root()),
                T.tryRead(view.toDocument()),
                T.tryRead(view.root().toElement()))) {
            assertEquals("é", result.orElseThrow());
        }
        assertFalse(T.tryRead("<u/>").isSuccess());
        assertFalse(T.tryRead("<t>").isSuccess());
        assertContains(
                "t.xml:1:1: /t: ",
                assertThrows(XmlException.class, () -> element("t", INT).read(file))
                        .getMessage());
    }

    @Test
    void everyOutputIsWritten(@TempDir Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        T.write("é", bytes);
        assertArrayEquals(BYTES, bytes.toByteArray());
        StringWriter text = new StringWriter();
        T.write("é", text);
        assertEquals(XML, text.toString());
        T.write("é", folder.resolve("t.xml"));
        assertEquals(XML, Files.readString(folder.resolve("t.xml")));
        assertEquals(Element.of("t", Text.of("é")), T.toElement("é"));
    }

    @Test
    void anErrorInATreeHasAPathAndNoPosition() {
        XmlException error = assertThrows(
                XmlException.class, () -> element("r", element("n", INT)).read(Element.of("r", Element.of("n"))));
        assertEquals("/r/n: expected an integer, found \"\"", error.getMessage());
        assertEquals(List.of(EntityRef.of("e")), element("r", anyContent()).read(Element.of("r", EntityRef.of("e"))));
    }

    @Test
    void aTreeThatIsNotXmlDoesNotBind() {
        XmlException error = assertThrows(XmlException.class, () -> T.read(Element.of("t", Text.of("\0"))));
        assertEquals(XmlException.Kind.BINDING, error.kind());
        assertContains("U+0000", error.reason());
        assertFalse(error.reason().contains("withReplacement"), error.reason());
    }

    @Test
    void anyPicklerWorksInPlace() {
        var content = pair(attribute("n", INT), T.list());
        String xml = XmlRenderer.compact().toXml(out -> {
            content.write(Pair.of(1, List.of("é")), out.startElement("mine"));
            out.endElement();
        });
        assertEquals("<mine n=\"1\">" + XML + "</mine>", xml);
        ElementView root = XmlParser.standard().parse(xml).root();
        assertEquals(Pair.of(1, List.of("é")), content.readContent(root));
        assertEquals(1, attribute("n", INT).readContent(root.toElement()));
    }

    @Test
    void theParserAndRendererCarryThroughCombinators() {
        var r = element(
                "r",
                T.withParser(XmlParser.lenient())
                        .withRenderer(XmlRenderer.pretty())
                        .list());
        assertEquals(List.of("©"), r.read("<r><t>&copy;</t></r>"));
        assertEquals("<r>\n  <t>x</t>\n</r>\n", r.toXml(List.of("x")));
    }

    @Test
    void readAllFindsElementsAtAnyDepthWithTheirNamespaces() {
        String xml = "<db xmlns:p='urn:p'><q>p:a</q><more><q>p:b</q>\n<q>z:c</q></more></db>";
        try (Stream<Name> all = element("q", QNAME).readAll(xml)) {
            Iterator<Name> names = all.iterator();
            assertEquals(Name.of("{urn:p}a"), names.next());
            assertEquals(Name.of("{urn:p}b"), names.next());
            assertContains(
                    "2:1: /db/more/q[2]: ",
                    assertThrows(XmlException.class, names::next).getMessage());
        }
    }

    @Test
    void readAllStopsWhenClosedEarly() {
        ManyRows endless = new ManyRows(Long.MAX_VALUE);
        try (Stream<Integer> rows = ManyRows.ROW.readAll(endless)) {
            assertEquals(List.of(1, 1, 1), rows.limit(3).toList());
        }
    }

    @Test
    @Tag("slow")
    void twentyMillionRecordsStreamThroughASmallHeap() throws IOException, InterruptedException {
        String path =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        path,
                        ManyRows.class.getName(),
                        "20000000")
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor(), output);
        assertContains("sum 20000000", output);
    }
}
