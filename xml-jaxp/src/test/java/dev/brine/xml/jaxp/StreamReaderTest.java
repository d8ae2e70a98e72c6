package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;

class StreamReaderTest {
    private final XMLInputFactory factory = new BrineInputFactory();

    @Test
    void startsAtTheDeclarationAndEndsForGood() throws XMLStreamException {
        byte[] xml = "<?xml version='1.0' encoding='utf-16' standalone='yes'?><a/>".getBytes(UTF_16);
        XMLStreamReader reader = factory.createXMLStreamReader(new ByteArrayInputStream(xml));
        assertEquals(START_DOCUMENT, reader.getEventType());
        assertEquals(List.of("1.0", "utf-16", true, true), declarationOf(reader));
        assertTrue(reader.getEncoding().startsWith("UTF-16"));
        assertEquals(List.of("<a", "/a"), Transcripts.of(reader));
        assertFalse(reader.hasNext());
        assertThrows(NoSuchElementException.class, reader::next);
        assertEquals(Arrays.asList(null, null, false, false), declarationOf(open("<a/>")));
    }

    @Test
    void cdataIsCharactersUnlessAskedFor() throws XMLStreamException {
        String xml = "<a><![CDATA[]]><b/>x<![CDATA[y]]>z<![CDATA[]]><!--c--></a>";
        assertEquals(List.of("<a", "<b", "/b", "'x", "'y", "'z", "!c", "/a"), Transcripts.of(open(xml)));
        factory.setProperty(BrineInputFactory.REPORT_CDATA, true);
        assertEquals(List.of("<a", "<b", "/b", "'x", "[y", "'z", "!c", "/a"), Transcripts.of(open(xml)));
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        assertEquals(List.of("<a", "<b", "/b", "'xyz", "!c", "/a"), Transcripts.of(open(xml)));
    }

    @Test
    void coalescingJoinsLongTextAndDoesNotRunAheadInNamespaces() throws XMLStreamException {
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        String text = "x".repeat(300_000);
        XMLStreamReader reader = atRoot("<a xmlns:p='u'>" + text + "<b xmlns:p='v'/></a>");
        reader.next();
        assertEquals(text, reader.getText());
        assertEquals("u", reader.getNamespaceURI("p"));
        assertEquals(300_016, reader.getLocation().getColumnNumber());
    }

    @Test
    void absentNamesAreNull() throws XMLStreamException {
        XMLStreamReader reader = atRoot("<a x='1' xmlns:p='u' p:x='2' p:y='3'/>");
        assertNull(reader.getPrefix());
        assertNull(reader.getNamespaceURI());
        assertNull(reader.getNamespaceURI(""));
        assertNull(reader.getNamespaceURI("q"));
        assertNull(reader.getAttributeNamespace(0));
        assertNull(reader.getAttributeValue("", "y"));
        assertEquals("3", reader.getAttributeValue(null, "y"));
        assertEquals("2", reader.getAttributeValue("u", "x"));
        assertEquals(3, reader.getAttributeCount());
        assertEquals("p", reader.getAttributePrefix(1));
        assertThrows(IndexOutOfBoundsException.class, () -> reader.getAttributeValue(3));
        assertThrows(IllegalArgumentException.class, () -> reader.getNamespaceURI(null));
        assertThrows(IllegalArgumentException.class, () -> reader.getProperty(null));
    }

    @Test
    void namespacesStayInScopeThroughTheEndTag() throws XMLStreamException {
        XMLStreamReader reader = atRoot("<a xmlns:p='u' xmlns:q='u'><b xmlns='u' xmlns:q='v'/></a>");
        reader.next();
        assertEquals(END_ELEMENT, reader.next());
        assertNull(reader.getNamespacePrefix(0));
        assertEquals("v", reader.getNamespaceURI(1));
        NamespaceContext context = reader.getNamespaceContext();
        assertEquals(List.of("", "p"), listOf(context.getPrefixes("u")));
        assertEquals("", context.getNamespaceURI("unbound"));
        assertEquals(Namespace.XMLNS, context.getNamespaceURI("xmlns"));
        assertEquals("xml", context.getPrefix(Namespace.XML));
        assertNull(context.getPrefix("unbound"));
        assertThrows(IllegalArgumentException.class, () -> context.getPrefix(null));
        assertThrows(UnsupportedOperationException.class, context.getPrefixes("u")::remove);
        reader.next();
        assertEquals("u", reader.getNamespaceURI("q"));
    }

    @Test
    void eachMethodIsValidOnlyInItsStates() throws XMLStreamException {
        Map<Consumer<XMLStreamReader>, String> validAt = Map.of(
                XMLStreamReader::getName, "</",
                XMLStreamReader::getLocalName, "</&",
                XMLStreamReader::getNamespaceCount, "</",
                XMLStreamReader::getAttributeCount, "<",
                XMLStreamReader::getText, "'!&d",
                XMLStreamReader::getTextCharacters, "'!",
                XMLStreamReader::getPITarget, "?",
                XMLStreamReader::getNamespaceURI, "</&'!d?t",
                XMLStreamReader::isWhiteSpace, "</&'!d?t",
                XMLStreamReader::getLocation, "</&'!d?t");
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        XMLStreamReader reader = open("<!DOCTYPE a [<!ENTITY e 'x'>]><a>t&e;<!--c--><?p?></a>");
        for (boolean more = true; more; more = reader.hasNext() && reader.next() > 0) {
            String state = Transcripts.line(reader).substring(0, 1);
            assertEquals("'!&d".contains(state), reader.hasText());
            validAt.forEach((method, states) -> {
                if (states.contains(state)) {
                    method.accept(reader);
                } else {
                    assertThrows(IllegalStateException.class, () -> method.accept(reader), state);
                }
            });
        }
        assertEquals(END_DOCUMENT, reader.getEventType());
    }

    @Test
    void textCanBeCopiedInPieces() throws XMLStreamException {
        XMLStreamReader reader = atRoot("<a>abcd<b/>e</a>");
        reader.next();
        char[] target = "___".toCharArray();
        assertEquals(2, reader.getTextCharacters(0, target, 1, 2));
        assertEquals(1, reader.getTextCharacters(3, target, 0, 3));
        assertEquals(0, reader.getTextCharacters(4, target, 0, 3));
        assertEquals("dab", new String(target));
        assertThrows(IndexOutOfBoundsException.class, () -> reader.getTextCharacters(0, target, 2, 2));
        assertEquals("abcd", charactersOf(reader));
        reader.nextTag();
        reader.nextTag();
        reader.next();
        assertEquals("e", charactersOf(reader));
    }

    @Test
    void nextTagAndElementTextFollowTheirDefinitions() throws XMLStreamException {
        XMLStreamReader reader = atRoot("<!--c--><a> <?p?><b>x<!--c--><![CDATA[y]]></b><c><d/></c>z</a>");
        assertEquals(START_ELEMENT, reader.nextTag());
        assertEquals("xy", reader.getElementText());
        reader.require(END_ELEMENT, "", "b");
        assertThrows(XMLStreamException.class, () -> reader.require(END_ELEMENT, "u", null));
        assertThrows(XMLStreamException.class, () -> reader.require(END_ELEMENT, null, "c"));
        assertThrows(XMLStreamException.class, () -> reader.require(CHARACTERS, null, null));
        assertThrows(XMLStreamException.class, reader::getElementText);
        reader.nextTag();
        assertThrows(XMLStreamException.class, reader::getElementText);
        reader.nextTag();
        reader.nextTag();
        assertThrows(XMLStreamException.class, reader::nextTag);
    }

    @Test
    void aLocationIsWhereTheEventEnds() throws XMLStreamException {
        String xml = "<a\n é='1'>x</a>";
        XMLStreamReader reader = factory.createXMLStreamReader("a.xml", new ByteArrayInputStream(xml.getBytes(UTF_8)));
        assertEquals(List.of(1, 1, 0), numbersOf(reader.getLocation()));
        reader.next();
        assertEquals(List.of(2, 8, 11), numbersOf(reader.getLocation()));
        assertEquals("a.xml", reader.getLocation().getSystemId());
        assertEquals(List.of(2, 8, -1), numbersOf(atRoot(xml).getLocation()));
    }

    @Test
    void aFaultIsLocatedAndLasts() throws XMLStreamException {
        XMLStreamReader reader = atRoot("<a>\n<b></a>");
        XMLStreamException error = assertThrows(XMLStreamException.class, () -> Transcripts.of(reader));
        XmlException cause = assertInstanceOf(XmlException.class, error.getSuppressed()[0]);
        assertEquals(cause.getMessage(), error.getMessage());
        assertEquals(2, error.getLocation().getLineNumber());
        assertSame(error, assertThrows(XMLStreamException.class, reader::next));
        XMLStreamReader empty = open("");
        assertThrows(XMLStreamException.class, empty::next);
    }

    @Test
    void namespacesCanBeOff() throws XMLStreamException {
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        assertEquals(List.of("<p:a xmlns=u", "/p:a"), Transcripts.of(open("<p:a xmlns='u'/>")));
    }

    @Test
    void aFilterSkipsEvents() throws XMLStreamException {
        XMLStreamReader reader =
                factory.createFilteredReader(open("<a>x<b>y</b></a>"), XMLStreamReader::isStartElement);
        assertEquals("a", reader.getLocalName());
        assertEquals(START_ELEMENT, reader.nextTag());
        assertEquals("y", reader.getElementText());
        assertEquals(END_DOCUMENT, reader.next());
    }

    private XMLStreamReader open(String xml) throws XMLStreamException {
        return factory.createXMLStreamReader(new StringReader(xml));
    }

    private XMLStreamReader atRoot(String xml) throws XMLStreamException {
        XMLStreamReader reader = open(xml);
        reader.nextTag();
        return reader;
    }

    private static String charactersOf(XMLStreamReader reader) {
        return new String(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
    }

    private static List<Object> declarationOf(XMLStreamReader reader) {
        return Arrays.asList(
                reader.getVersion(),
                reader.getCharacterEncodingScheme(),
                reader.standaloneSet(),
                reader.isStandalone());
    }

    private static List<Integer> numbersOf(Location at) {
        return List.of(at.getLineNumber(), at.getColumnNumber(), at.getCharacterOffset());
    }

    private static List<String> listOf(Iterator<String> items) {
        List<String> list = new ArrayList<>();
        items.forEachRemaining(list::add);
        return list;
    }
}
