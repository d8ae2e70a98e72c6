package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Provokes each message that gives advice, and follows it. */
class AdviceTest {
    private static final String EXTERNAL = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>";

    private final XMLInputFactory factory = new BrineInputFactory();
    private final List<String> started = new ArrayList<>();

    @Test
    void setAResolver() throws XMLStreamException {
        assertAdvises("set an XMLResolver", () -> atRoot(EXTERNAL).next());
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new StringReader("text"));
        assertEquals("text", atRoot(EXTERNAL).getElementText());
    }

    @Test
    void allowExternalEntitiesForTheResolver() throws XMLStreamException {
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new StringReader("text"));
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        assertAdvises(
                "turn on IS_SUPPORTING_EXTERNAL_ENTITIES",
                () -> atRoot(EXTERNAL).next());
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, true);
        assertEquals("text", atRoot(EXTERNAL).getElementText());
    }

    @Test
    void turnOffReplacing() throws XMLStreamException {
        assertAdvises(
                "turn off IS_REPLACING_ENTITY_REFERENCES",
                () -> atRoot(EXTERNAL).next());
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        assertEquals(XMLStreamConstants.ENTITY_REFERENCE, atRoot(EXTERNAL).next());
    }

    @Test
    void turnOnSupportForDtds() throws XMLStreamException {
        String xml = "<!DOCTYPE a [<!ENTITY e 'text'>]><a>&e;</a>";
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        assertAdvises("as SUPPORT_DTD is off", () -> atRoot(xml).next());
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, true);
        assertEquals("text", atRoot(xml).getElementText());
    }

    @Test
    void passTheStream() throws IOException, SAXException {
        InputSource source = new InputSource("urn:store:cart");
        assertAdvises(
                "open urn:store:cart yourself and pass the stream",
                () -> recording().parse(source));
        source.setByteStream(new ByteArrayInputStream("<cart/>".getBytes(UTF_8)));
        recording().parse(source);
        assertEquals(List.of("cart"), started);
    }

    @Test
    void giveANestedDocumentItsOwnReader() throws IOException, SAXException {
        BrineSaxReader outer = new BrineSaxReader();
        assertAdvises("needs a reader of its own", () -> parseNested(outer, outer));
        parseNested(outer, recording());
        assertEquals(List.of("inner"), started);
    }

    private static void parseNested(BrineSaxReader outer, BrineSaxReader inner) throws IOException, SAXException {
        outer.setContentHandler(new DefaultHandler() {
            @Override
            public void endDocument() throws SAXException {
                try {
                    inner.parse(new InputSource(new StringReader("<inner/>")));
                } catch (IOException e) {
                    throw new SAXException(e);
                }
            }
        });
        outer.parse(new InputSource(new StringReader("<outer/>")));
    }

    private BrineSaxReader recording() {
        BrineSaxReader reader = new BrineSaxReader();
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String qualified, Attributes attributes) {
                started.add(local);
            }
        });
        return reader;
    }

    private XMLStreamReader atRoot(String xml) throws XMLStreamException {
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
        while (!reader.isStartElement()) {
            reader.next();
        }
        return reader;
    }

    private static void assertAdvises(String advice, Executable call) {
        String message = assertThrows(Exception.class, call).getMessage();
        assertTrue(message.contains(advice), message);
    }
}
