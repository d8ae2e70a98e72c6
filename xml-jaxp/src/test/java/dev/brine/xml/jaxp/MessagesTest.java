package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.xml.sax.InputSource;

class MessagesTest {
    private static final String UNRULY = "\n\u2028" + "x".repeat(5000);

    private final XMLInputFactory factory = new BrineInputFactory();
    private final BrineSaxReader sax = new BrineSaxReader();

    @Test
    void everyMessageIsOneShortLine() {
        InputSource named = new InputSource(new StringReader("<a>"));
        named.setSystemId(UNRULY);
        for (Executable call : List.<Executable>of(
                () -> factory.getProperty(UNRULY),
                () -> factory.setProperty(XMLInputFactory.IS_COALESCING, UNRULY),
                () -> factory.createXMLEventReader(new StringReader("<a/>")).getProperty(UNRULY),
                () -> factory.createXMLStreamReader(new ByteArrayInputStream(new byte[0]), UNRULY),
                () -> factory.createXMLStreamReader(new StreamSource("urn:" + UNRULY)),
                () -> reader(UNRULY, "text").next(),
                () -> reader(UNRULY, "<a/>").require(XMLStreamConstants.START_DOCUMENT, UNRULY, null),
                () -> reader(UNRULY, "<a/>").getElementText(),
                () -> sax.getFeature(UNRULY),
                () -> sax.getProperty(UNRULY),
                () -> sax.setProperty(UNRULY, null),
                () -> sax.parse("urn:" + UNRULY),
                () -> sax.parse(named))) {
            String message = assertThrows(Exception.class, call).getMessage();
            assertTrue(message.matches(".{1,999}"), message);
        }
    }

    @Test
    void aMisplacedCallSaysWhereTheReaderIs() throws XMLStreamException {
        XMLStreamReader reader = reader("cart.xml", "<a>\n<b/></a>");
        reader.next();
        XMLStreamException error = assertThrows(XMLStreamException.class, reader::getElementText);
        assertEquals("cart.xml:2:5: expected only text, found START_ELEMENT", error.getMessage());
        assertEquals(2, error.getLocation().getLineNumber());
    }

    private XMLStreamReader reader(String systemId, String xml) throws XMLStreamException {
        return factory.createXMLStreamReader(systemId, new StringReader(xml));
    }
}
