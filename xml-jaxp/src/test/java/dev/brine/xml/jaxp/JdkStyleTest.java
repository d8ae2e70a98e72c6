package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLInputFactory.IS_COALESCING;
import static javax.xml.stream.XMLInputFactory.IS_NAMESPACE_AWARE;
import static javax.xml.stream.XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

class JdkStyleTest {
    private static final String IGNORE_EXTERNAL_DTD = "http://java.sun.com/xml/stream/properties/ignore-external-dtd";
    private static final String NAMESPACES = """
            <?xml version="1.0" encoding="utf-8" standalone="yes"?>
            <p:a xmlns:xml="http://www.w3.org/XML/1998/namespace" xmlns:p="urn:p" p:x="1" x="2" xml:lang="en">
              <b xmlns="urn:d"><c xmlns=""/></b>
            </p:a>""";
    private static final List<String> DOCUMENTS = List.of(
            NAMESPACES,
            "<a x='1'><!----><!--c--><?p?><?q d ?>t&amp;<![CDATA[c]]><b/></a>",
            "<?xml version='1.0' encoding='latin1' standalone='no'?><a/>",
            "<a>&nbsp;y</a>",
            "<a v='x&nbsp;y'/>",
            "<!DOCTYPE a [<!ENTITY e 'E'>]><a>&e;<b/>&nbsp;</a>",
            "<!DOCTYPE a PUBLIC \"p\" \"x.dtd\"><a>&nbsp;y</a>",
            """
            <!DOCTYPE a [<!ELEMENT a (b|c|d)*><!ELEMENT b ( #PCDATA)><!--<!ELEMENT c (a)>--><!ELEMENT d ANY>\
            <!ATTLIST a t (x|y) "x" i ID #IMPLIED><!NOTATION n SYSTEM "n">]><a i="k">
              <b> </b> <c> </c><d> <a> </a> </d>
            </a>""");

    private static XMLInputFactory with(XMLInputFactory factory, Map<String, Boolean> properties) {
        factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
        properties.forEach(factory::setProperty);
        return factory;
    }

    private static InputStream bytes(String xml) {
        return new ByteArrayInputStream(xml.getBytes(UTF_8));
    }

    @Test
    void everyCallIsAnsweredAsByTheJdk() throws XMLStreamException {
        for (Map<String, Boolean> properties : List.of(
                Map.<String, Boolean>of(),
                Map.of(IS_REPLACING_ENTITY_REFERENCES, false),
                Map.of(IS_COALESCING, true),
                Map.of(BrineInputFactory.REPORT_CDATA, true))) {
            XMLInputFactory jdk = with(XMLInputFactory.newDefaultFactory(), properties);
            XMLInputFactory own = with(new JdkStyleInputFactory(), properties);
            for (String xml : DOCUMENTS) {
                assertEquals(
                        CallLog.of(jdk.createXMLStreamReader(bytes(xml))),
                        CallLog.of(own.createXMLStreamReader(bytes(xml))),
                        properties + xml);
                assertEquals(
                        CallLog.of(jdk.createXMLEventReader(new StringReader(xml))),
                        CallLog.of(own.createXMLEventReader(new StringReader(xml))),
                        properties + xml);
            }
        }
    }

    @Test
    void withoutNamespacesAttributesStillHavePrefixes() throws XMLStreamException {
        Map<String, Boolean> off = Map.of(IS_NAMESPACE_AWARE, false);
        assertEquals(
                CallLog.of(with(XMLInputFactory.newDefaultFactory(), off).createXMLStreamReader(bytes(NAMESPACES))),
                CallLog.of(with(new JdkStyleInputFactory(), off).createXMLStreamReader(bytes(NAMESPACES))));
    }

    @Test
    void theSystemPropertySelectsIt() {
        String key = XMLInputFactory.class.getName();
        System.setProperty(key, "dev.brine.xml.jaxp.JdkStyleInputFactory");
        try {
            assertInstanceOf(JdkStyleInputFactory.class, XMLInputFactory.newFactory());
        } finally {
            System.clearProperty(key);
        }
    }

    @Test
    void theJdksWritersTakeWhatItReads() throws XMLStreamException {
        String xml = "<!DOCTYPE a><a xmlns:p=\"urn:p\"><p:b>x&nbsp;</p:b></a>";
        XMLInputFactory factory = with(new JdkStyleInputFactory(), Map.of(IS_REPLACING_ENTITY_REFERENCES, false));
        StringWriter viaEvents = new StringWriter();
        XMLEventWriter events = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(viaEvents);
        events.add(factory.createXMLEventReader(new StringReader(xml)));
        assertEquals("<?xml version=\"1.0\"?>" + xml, viaEvents.toString().replace(" ?>", "?>"));

        StringWriter viaCursor = new StringWriter();
        XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(viaCursor);
        XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml));
        while (in.hasNext()) {
            switch (in.next()) {
                case XMLStreamConstants.DTD -> out.writeDTD(in.getText());
                case XMLStreamConstants.START_ELEMENT -> copyStartTag(in, out);
                case XMLStreamConstants.END_ELEMENT -> out.writeEndElement();
                case XMLStreamConstants.CHARACTERS -> out.writeCharacters(in.getText());
                case XMLStreamConstants.ENTITY_REFERENCE -> out.writeEntityRef(in.getLocalName());
                default -> out.flush();
            }
        }
        assertEquals(xml, viaCursor.toString());
    }

    private static void copyStartTag(XMLStreamReader in, XMLStreamWriter out) throws XMLStreamException {
        out.writeStartElement(in.getPrefix(), in.getLocalName(), in.getName().getNamespaceURI());
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            out.writeNamespace(in.getNamespacePrefix(i), in.getNamespaceURI(i));
        }
    }

    @Test
    void anEntityIsNeverDroppedInSilence() throws XMLStreamException {
        XMLInputFactory factory = new JdkStyleInputFactory();
        for (String xml : List.of(
                "<!DOCTYPE a SYSTEM 'x'><a v='&e;'/>",
                "<!DOCTYPE a SYSTEM 'x'><a>&e;</a>",
                "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>")) {
            XMLStreamReader in = factory.createXMLStreamReader(new StringReader(xml));
            in.next();
            XMLStreamException fault = assertThrows(XMLStreamException.class, () -> {
                in.nextTag();
                in.getElementText();
            });
            assertTrue(fault.getMessage().contains("entity"), fault.getMessage());
        }
    }

    @Test
    void itTakesThePropertiesThatHardenTheJdksFactory() throws XMLStreamException {
        XMLInputFactory factory = new JdkStyleInputFactory();
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        factory.setProperty(XMLConstants.USE_CATALOG, false);
        factory.setProperty(IGNORE_EXTERNAL_DTD, true);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> bytes("text"));
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e'>]><a>&e;</a>";
        XMLStreamException fault =
                assertThrows(XMLStreamException.class, () -> Transcripts.of(factory.createXMLStreamReader(bytes(xml))));
        assertTrue(fault.getMessage().contains("turn off ignore-external-dtd"), fault.getMessage());
        factory.setProperty(IGNORE_EXTERNAL_DTD, false);
        assertTrue(Transcripts.of(factory.createXMLStreamReader(bytes(xml))).contains("'text"));
    }

    @Test
    void ofTakesAParser() throws XMLStreamException {
        XMLStreamReader in =
                JdkStyleInputFactory.of(XmlParser.lenient()).createXMLStreamReader(bytes("<a>&eacute;</a>"));
        in.nextTag();
        assertEquals("", in.getPrefix());
        assertEquals("é", in.getElementText());
    }

    @Test
    void eachOfSeveralRootsHasItsOwnProlog() throws XMLStreamException {
        String xml = "<?xml version='1.0'?><!DOCTYPE a [<!ELEMENT a (b)>]><a/><?xml version='1.0'?><a> </a>";
        XmlParser parser = XmlParser.standard().withMultipleRoots(true);
        for (XMLInputFactory factory : List.of(BrineInputFactory.of(parser), JdkStyleInputFactory.of(parser))) {
            XMLStreamReader in = factory.createXMLStreamReader(bytes(xml));
            assertEquals(XMLStreamConstants.DTD, in.next());
            in.nextTag();
            in.nextTag();
            assertEquals(XMLStreamConstants.START_ELEMENT, in.next());
            assertEquals(XMLStreamConstants.CHARACTERS, in.next());
            assertEquals(List.of("/a"), Transcripts.of(in));
        }
    }

    @Test
    void brinesOwnFactoryKeepsToTheJavadoc() throws XMLStreamException {
        XMLInputFactory factory = with(new BrineInputFactory(), Map.of(IS_REPLACING_ENTITY_REFERENCES, false));
        assertFalse(factory.isPropertySupported(IGNORE_EXTERNAL_DTD));
        XMLStreamReader in = factory.createXMLStreamReader(bytes("<a>&nbsp;</a>"));
        in.nextTag();
        assertNull(in.getPrefix());
        assertThrows(XMLStreamException.class, in::next);
    }
}
