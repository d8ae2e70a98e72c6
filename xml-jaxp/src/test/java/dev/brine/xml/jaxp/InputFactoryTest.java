package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.parser.ExternalEntities;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFactoryTest {
    private static final String INTERNAL = "<!DOCTYPE a [<!ENTITY e 'x'><!ATTLIST a d CDATA 'v'>]>";
    private static final String EXTERNAL = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>";

    private XMLInputFactory factory = new BrineInputFactory();

    @TempDir
    Path folder;

    @Test
    void isNoServiceButCanBeNamed() {
        assertTrue(ServiceLoader.load(XMLInputFactory.class).stream()
                .noneMatch(provider -> provider.type() == BrineInputFactory.class));
        System.setProperty("brine.test.factory", BrineInputFactory.class.getName());
        assertEquals(
                BrineInputFactory.class,
                XMLInputFactory.newFactory("brine.test.factory", null).getClass());
    }

    @Test
    void propertiesHaveTheirDefaultsAndAreChecked() {
        Map.of(
                        XMLInputFactory.IS_NAMESPACE_AWARE, true,
                        XMLInputFactory.IS_VALIDATING, false,
                        XMLInputFactory.IS_COALESCING, false,
                        XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, true,
                        XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false,
                        XMLInputFactory.SUPPORT_DTD, true)
                .forEach((name, value) -> assertEquals(value, factory.getProperty(name), name));
        assertFalse(factory.isPropertySupported("other"));
        assertThrows(IllegalArgumentException.class, () -> factory.getProperty("other"));
        assertThrows(IllegalArgumentException.class, () -> factory.setProperty("other", true));
        assertThrows(IllegalArgumentException.class, () -> factory.setProperty(XMLInputFactory.IS_VALIDATING, true));
        assertThrows(IllegalArgumentException.class, () -> factory.setProperty(XMLInputFactory.IS_COALESCING, 1));
    }

    @Test
    void aReaderKeepsThePropertiesItWasMadeWith() throws XMLStreamException {
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader("<a/>"));
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        assertEquals(false, reader.getProperty(XMLInputFactory.IS_COALESCING));
    }

    @Test
    void entitiesAreReplacedOrReported() throws XMLStreamException {
        assertEquals(List.of("<a d~v", "'x", "/a"), afterDtd(INTERNAL + "<a>&e;</a>"));
        assertFails("\"e\"", "<!DOCTYPE a SYSTEM 'absent.dtd'><a>&e;</a>");
        assertFails("\"e\"", "<!DOCTYPE a SYSTEM 'absent.dtd'><a v='&e;'/>");
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        assertEquals(List.of("<a d~v", "&e=x", "'<", "/a"), afterDtd(INTERNAL + "<a>&e;&lt;</a>"));
        assertEquals(List.of("<a", "&e=null", "/a"), afterDtd(EXTERNAL));
    }

    @Test
    void theDtdCanBeTurnedOff() throws XMLStreamException {
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        assertEquals(List.of("<a x=1", "/a"), afterDtd(INTERNAL + "<a x='1'/>"));
        assertFails("SUPPORT_DTD", INTERNAL + "<a>&e;</a>");
    }

    @Test
    void filesAreReadOnlyOnRequest() throws IOException, XMLStreamException {
        Files.writeString(folder.resolve("e.txt"), "x");
        StreamSource source = new StreamSource(
                Files.writeString(folder.resolve("a.xml"), EXTERNAL).toFile());
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, true);
        assertThrows(XMLStreamException.class, () -> Transcripts.of(factory.createXMLStreamReader(source)));
        factory = BrineInputFactory.of(XmlParser.standard().withExternalEntities(ExternalEntities.under(folder)));
        assertEquals("'x", Transcripts.of(factory.createXMLStreamReader(source)).get(2));
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        assertThrows(XMLStreamException.class, () -> Transcripts.of(factory.createXMLStreamReader(source)));
    }

    @Test
    void aResolverMayReturnAnyKindOfInput() throws XMLStreamException {
        String entity = "<?xml version='1.0' encoding='ISO-8859-1'?><b>é</b>";
        for (Object found : List.of(
                new ByteArrayInputStream(entity.getBytes(ISO_8859_1)),
                new StringReader(entity),
                new StreamSource(new StringReader(entity)),
                factory.createXMLStreamReader(new StringReader(entity)),
                factory.createXMLEventReader(new StringReader(entity)))) {
            factory.setXMLResolver((publicId, systemId, base, namespace) -> systemId.equals("e.txt") ? found : null);
            assertEquals(List.of("<a", "<b", "'é", "/b", "/a"), afterDtd(EXTERNAL));
        }
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new StringReader("x"));
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        assertFails("not resolved", EXTERNAL);
    }

    @Test
    void takesEncodingsFilesAndJarEntries() throws IOException, XMLStreamException {
        List<String> expected = List.of("<é", "/é");
        assertEquals(
                expected,
                Transcripts.of(factory.createXMLStreamReader(
                        new ByteArrayInputStream("<é/>".getBytes(ISO_8859_1)), "latin1")));
        Path file = Files.writeString(folder.resolve("a b.xml"), "<é/>");
        Path jar = folder.resolve("a.jar");
        try (FileSystem zip = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
            Files.copy(file, zip.getPath("a.xml"));
        }
        for (String id : List.of(file.toString(), file.toUri().toString(), "jar:" + jar.toUri() + "!/a.xml")) {
            assertEquals(expected, Transcripts.of(factory.createXMLStreamReader(new StreamSource(id))), id);
        }
        XMLStreamException error = assertThrows(
                XMLStreamException.class, () -> factory.createXMLStreamReader(new StreamSource("urn:elsewhere")));
        assertTrue(error.getMessage().contains("only local files"));
        assertThrows(
                XMLStreamException.class,
                () -> factory.createXMLStreamReader(new ByteArrayInputStream(new byte[0]), "no-such"));
        assertThrows(UnsupportedOperationException.class, () -> factory.createXMLStreamReader(new DOMSource()));
    }

    @Test
    void theCallersStreamStaysOpenAndItsFaultIsTheCause() throws XMLStreamException {
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream("<a/>".getBytes(UTF_8)) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        });
        reader.close();
        assertThrows(XMLStreamException.class, reader::next);
        IOException fault = new IOException("reset");
        XMLStreamReader failing = factory.createXMLStreamReader(new Reader() {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                throw fault;
            }

            @Override
            public void close() {}
        });
        assertSame(fault, assertThrows(XMLStreamException.class, failing::next).getCause());
    }

    private List<String> afterDtd(String xml) throws XMLStreamException {
        List<String> lines = Transcripts.of(factory.createXMLStreamReader(new StringReader(xml)));
        return lines.subList(1, lines.size());
    }

    private void assertFails(String messagePart, String xml) {
        XMLStreamException error = assertThrows(XMLStreamException.class, () -> afterDtd(xml));
        assertTrue(error.getMessage().contains(messagePart), error.getMessage());
    }
}
