package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ExternalEntities;
import dev.brine.xml.parser.XmlParser;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

class SaxEntitiesTest {
    private static final String GENERAL = "http://xml.org/sax/features/external-general-entities";
    private static final String EXTERNAL = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>";
    private static final String HOME = "file:/docs/a.xml";

    private XMLReader reader = new BrineSaxReader();
    private final List<String> asked = new ArrayList<>();

    @Test
    void anExternalEntityIsSkippedUnlessAResolverGivesIt() throws IOException, SAXException {
        assertEquals(
                List.of("[warning, the entity \"e\" is not resolved]", "[skipped, e]"),
                calls(EXTERNAL, HOME).subList(4, 6));
        reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader(systemId)));
        assertEquals("[text, file:/docs/e.txt]", calls(EXTERNAL, HOME).get(4));
        reader.setFeature(GENERAL, false);
        assertEquals("[skipped, e]", calls(EXTERNAL, HOME).get(5));
    }

    @Test
    void noRunOfCharactersSpansTwoEntities() throws IOException, SAXException {
        reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("y")));
        assertEquals(
                List.of("[text, x]", "[text, y]", "[text, z]"),
                calls(EXTERNAL.replace("&e;", "x&e;z"), HOME).subList(4, 7));
    }

    @ParameterizedTest
    @CsvSource({
        GENERAL + ", file:/docs/p.ent file:/docs/a.dtd",
        "http://xml.org/sax/features/external-parameter-entities, file:/docs/e.txt",
        "http://apache.org/xml/features/nonvalidating/load-external-dtd, file:/docs/e.txt"
    })
    void aFeatureForbidsItsOwnKindOfEntity(String feature, String stillRead) throws IOException, SAXException {
        reader.setEntityResolver(this::empty);
        reader.setFeature(feature, false);
        calls(
                "<!DOCTYPE a SYSTEM 'a.dtd' [<!ENTITY e SYSTEM 'e.txt'><!ENTITY % p SYSTEM 'p.ent'>%p;]><a>&e;</a>",
                HOME);
        assertEquals(stillRead, String.join(" ", asked));
    }

    @Test
    void aChosenParserOpensEntitiesUntilAFeatureForbidsIt(@TempDir Path folder) throws IOException, SAXException {
        Files.writeString(folder.resolve("e.txt"), "x");
        String home = folder.resolve("a.xml").toUri().toString();
        reader = BrineSaxReader.of(XmlParser.standard().withExternalEntities(ExternalEntities.under(folder)));
        assertEquals("[text, x]", calls(EXTERNAL, home).get(4));
        reader.setFeature(GENERAL, false);
        assertEquals("[skipped, e]", calls(EXTERNAL, home).get(5));
    }

    @Test
    void aResolverSetDuringTheParseIsUsedAtOnce() throws IOException, SAXException {
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String qualified, Attributes attributes) {
                reader.setEntityResolver(SaxEntitiesTest.this::empty);
            }
        });
        reader.parse(source(EXTERNAL, HOME));
        assertEquals(List.of("file:/docs/e.txt"), asked);
    }

    @Test
    void idsAreResolvedInsideAJar() throws IOException, SAXException {
        reader.setEntityResolver(this::empty);
        String xml = EXTERNAL.replace("]", "<!NOTATION n SYSTEM '../viewer'>]");
        assertTrue(
                calls(xml, "jar:file:/lib.jar!/docs/a.xml").contains("[notation, n, null, jar:file:/lib.jar!/viewer]"));
        assertEquals(List.of("jar:file:/lib.jar!/docs/e.txt"), asked);
    }

    @Test
    void withoutALocationIdsAreResolvedAgainstTheWorkingDirectory() throws IOException, SAXException {
        reader.setEntityResolver(this::empty);
        reader.parse(new InputSource(new StringReader(EXTERNAL)));
        assertEquals(Path.of("e.txt").toAbsolutePath(), Path.of(URI.create(asked.get(0))));
    }

    @Test
    void whatAResolverThrowsPassesUnchanged() throws SAXException {
        SaxRecorder recorder = new SaxRecorder(reader);
        for (Exception own :
                List.of(new SAXException("no"), new FileNotFoundException(), new IllegalStateException())) {
            reader.setEntityResolver((publicId, systemId) -> {
                if (own instanceof SAXException e) {
                    throw e;
                } else if (own instanceof IOException e) {
                    throw e;
                }
                throw (RuntimeException) own;
            });
            assertSame(own, assertThrows(Exception.class, () -> reader.parse(source(EXTERNAL, HOME))));
        }
        assertFalse(recorder.calls.toString().contains("fatal"));
    }

    @Test
    void runawayExpansionMeetsTheLimit() {
        StringBuilder xml = new StringBuilder("<!DOCTYPE a [<!ENTITY e0 '" + "x".repeat(1000) + "'>");
        for (int i = 1; i <= 9; i++) {
            xml.append("<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(10) + "'>");
        }
        SAXParseException error =
                assertThrows(SAXParseException.class, () -> reader.parse(source(xml + "]><a>&e9;</a>", HOME)));
        assertEquals(
                XmlException.Kind.LIMIT,
                assertInstanceOf(XmlException.class, error.getSuppressed()[0]).kind());
    }

    @Test
    void anIdThatIsNoUriDoesNoHarmWhileItIsUnread() throws IOException, SAXException {
        assertTrue(calls("<!DOCTYPE a SYSTEM '100%[1].dtd'><a/>", HOME).contains("[endDocument]"));
    }

    private InputSource empty(String publicId, String systemId) {
        asked.add(systemId);
        return new InputSource(new StringReader(""));
    }

    private List<String> calls(String xml, String systemId) throws IOException, SAXException {
        SaxRecorder recorder = new SaxRecorder(reader);
        reader.parse(source(xml, systemId));
        return recorder.calls;
    }

    private static InputSource source(String xml, String systemId) {
        InputSource source = new InputSource(new StringReader(xml));
        source.setSystemId(systemId);
        return source;
    }
}
