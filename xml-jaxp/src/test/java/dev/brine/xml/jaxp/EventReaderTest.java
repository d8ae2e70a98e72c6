package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import java.util.NoSuchElementException;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.StartDocument;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.XMLEventAllocator;
import javax.xml.stream.util.XMLEventConsumer;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;

class EventReaderTest {
    private final XMLInputFactory factory = new BrineInputFactory();

    @Test
    void eventsSpellTheDocumentAgain() throws XMLStreamException {
        String xml = "<?xml version=\"1.0\" standalone=\"no\"?><!DOCTYPE a PUBLIC \"p\" \"s\" [<!--d-->]><?p d?>"
                + "<a xmlns=\"u\" xmlns:p=\"v\" z=\"&quot;&#10;\" p:b=\"\">&lt;&amp;<![CDATA[<]]>&e;<!--c--></a>";
        factory.setProperty(BrineInputFactory.REPORT_CDATA, true);
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        StringWriter out = new StringWriter();
        for (XMLEventReader events = open(xml); events.hasNext(); ) {
            events.nextEvent().writeAsEncodedUnicode(out);
        }
        assertEquals(xml, out.toString());
    }

    @Test
    void theJdksEventWriterTakesThem() throws XMLStreamException {
        String xml = "<a xmlns=\"u\" xmlns:p=\"v\" p:x=\"1\"><p:b>&lt;</p:b><!--c--></a>";
        StringWriter out = new StringWriter();
        XMLEventWriter writer = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out);
        writer.add(open(xml));
        writer.flush();
        assertEquals("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + xml, out.toString());
    }

    @Test
    void peekingAndTheEnd() throws XMLStreamException {
        XMLEventReader events = open("<a> <b>x<!--c-->y</b></a>");
        StartDocument start = (StartDocument) events.peek();
        assertEquals(
                List.of("1.0", "UTF-8", ""),
                List.of(start.getVersion(), start.getCharacterEncodingScheme(), start.getSystemId()));
        assertFalse(start.encodingSet());
        assertThrows(XMLStreamException.class, events::getElementText);
        assertEquals("<a>", events.nextTag().toString());
        assertEquals("<b>", events.nextTag().toString());
        assertEquals("x", events.peek().asCharacters().getData());
        assertEquals("xy", events.getElementText());
        assertSame(events.peek(), events.next());
        assertTrue(events.nextEvent().isEndDocument());
        assertNull(events.peek());
        assertFalse(events.hasNext());
        assertThrows(NoSuchElementException.class, events::nextEvent);
        assertThrows(IllegalArgumentException.class, () -> events.getProperty("other"));
    }

    @Test
    void hasNextDoesNotHideAFault() throws XMLStreamException {
        XMLEventReader events = open("<a>");
        events.nextTag();
        assertTrue(events.hasNext());
        assertThrows(XMLStreamException.class, events::nextEvent);
        assertFalse(events.hasNext());
    }

    @Test
    void theDtdListsItsDeclarationsAndTypesAttributes() throws XMLStreamException {
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        List<String> entities = List.of("<!ENTITY e \"<&#38;#38;&#37;\">", "<!ENTITY u PUBLIC \"p\" \"s\" NDATA n>");
        String notation = "<!NOTATION n PUBLIC \"p\">";
        XMLEventReader events =
                open("<!DOCTYPE a [" + String.join("", entities) + notation + "<!ATTLIST a k NMTOKEN 'v'>]><a>&e;</a>");
        events.nextEvent();
        DTD dtd = (DTD) events.nextEvent();
        assertEquals(entities.toString(), dtd.getEntities().toString());
        assertEquals("[" + notation + "]", dtd.getNotations().toString());
        assertEquals(dtd.getNotations(), events.getProperty("javax.xml.stream.notations"));
        Attribute defaulted = events.nextTag().asStartElement().getAttributeByName(new QName("k"));
        assertEquals(
                List.of("v", "NMTOKEN", false),
                List.of(defaulted.getValue(), defaulted.getDTDType(), defaulted.isSpecified()));
        assertEquals(
                "<&#38;%",
                ((EntityReference) events.nextEvent()).getDeclaration().getReplacementText());
    }

    @Test
    void anEventKeepsItsNamespacesWhoeverReadIt() throws XMLStreamException {
        String xml = "<a xmlns:p='u'><b/><c xmlns:p='v'/></a>";
        for (XMLInputFactory source : List.of(factory, XMLInputFactory.newDefaultFactory())) {
            XMLEventReader events = factory.createFilteredReader(
                    factory.createXMLEventReader(source.createXMLStreamReader(new StringReader(xml))),
                    XMLEvent::isStartElement);
            events.nextEvent();
            StartElement b = events.nextEvent().asStartElement();
            StartElement c = events.nextEvent().asStartElement();
            assertFalse(events.hasNext());
            assertEquals(List.of("u", "v"), List.of(b.getNamespaceURI("p"), c.getNamespaceURI("p")));
            assertNull(b.getNamespaceURI("q"));
        }
    }

    @Test
    void aUsersAllocatorMakesTheEvents() throws XMLStreamException {
        factory.setEventAllocator(new XMLEventAllocator() {
            @Override
            public XMLEventAllocator newInstance() {
                return this;
            }

            @Override
            public XMLEvent allocate(XMLStreamReader reader) {
                return XMLEventFactory.newDefaultFactory().createCharacters(Transcripts.line(reader));
            }

            @Override
            public void allocate(XMLStreamReader reader, XMLEventConsumer consumer) throws XMLStreamException {
                consumer.add(allocate(reader));
            }
        });
        XMLEventReader events = open("<a/>");
        events.nextEvent();
        assertEquals("<a", events.nextEvent().asCharacters().getData());
    }

    private XMLEventReader open(String xml) throws XMLStreamException {
        return factory.createXMLEventReader(new StringReader(xml));
    }

    @Test
    void theEmptyPrefixIsNeverUnbound() throws Exception {
        for (String xml : List.of("<c xmlns=''/>", "<c/>")) {
            XMLEventReader events = new BrineInputFactory().createXMLEventReader(new StringReader(xml));
            StartElement start = events.nextTag().asStartElement();
            assertEquals("", start.getNamespaceURI(""));
            assertNull(start.getNamespaceURI("p"));
        }
    }

    @Test
    void theIdentityTransformTakesAnUndeclaredDefaultNamespace() throws Exception {
        String xml = "<a xmlns=\"u\"><c xmlns=\"\"><d/></c></a>";
        BrineInputFactory brine = new BrineInputFactory();
        for (StAXSource source : List.of(
                new StAXSource(brine.createXMLEventReader(new StringReader(xml))),
                new StAXSource(brine.createXMLStreamReader(new StringReader(xml))))) {
            Transformer identity = TransformerFactory.newDefaultInstance().newTransformer();
            identity.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter out = new StringWriter();
            identity.transform(source, new StreamResult(out));
            assertEquals(xml, out.toString());
        }
    }
}
