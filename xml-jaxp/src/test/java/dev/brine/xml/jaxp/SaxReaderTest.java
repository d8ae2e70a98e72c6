package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

class SaxReaderTest {
    private static final String FEATURES = "http://xml.org/sax/features/";
    private static final String EXTERNAL = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'>]><a>&e;</a>";

    private final XMLReader reader = new BrineSaxReader();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void makesTheSameCallsAsTheJdk(boolean prefixes) throws IOException, SAXException, ParserConfigurationException {
        String xml = """
                <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
                <!DOCTYPE a [
                  <!NOTATION gif SYSTEM "viewer"><!ENTITY logo PUBLIC "p" "logo.gif" NDATA gif>
                  <!ATTLIST a picture ENTITY "logo">
                ]>
                <?p d?><!--c-->
                <a xmlns="u" xmlns:p="v" p:x="1">text<![CDATA[<>]]><p:b xmlns=""/></a>
                """;
        XMLReader jdk = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        jdk.setFeature(FEATURES + "namespace-prefixes", prefixes);
        reader.setFeature(FEATURES + "namespace-prefixes", prefixes);
        assertEquals(calls(jdk, xml), calls(reader, xml));
    }

    @Test
    void withoutNamespacesOnlyQualifiedNamesAreGiven() throws IOException, SAXException {
        reader.setFeature(FEATURES + "namespaces", false);
        assertEquals(
                List.of("[start, , , p:a, 1, 19]", "[attribute, , , xmlns:q, CDATA, u]", "[end, , , p:a]"),
                calls(reader, "<p:a xmlns:q='u' ></p:a>").subList(1, 4));
    }

    @Test
    void absentAttributesAreNull() throws IOException, SAXException {
        List<Object> found = new ArrayList<>();
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String qualified, Attributes all) {
                Collections.addAll(
                        found, all.getValue("u", "x"), all.getValue(-1), all.getURI(1), all.getIndex("", "x"));
            }
        });
        reader.parse(source("<a xmlns:p='u' p:x='1'/>"));
        assertEquals(Arrays.asList("1", null, null, -1), found);
    }

    @Test
    void aFaultGoesToTheErrorHandlerAndIsThrown() throws SAXException {
        SaxRecorder recorder = new SaxRecorder(reader);
        SAXParseException error = assertThrows(SAXParseException.class, () -> reader.parse(source("<a>\n</b>")));
        XmlException cause = assertInstanceOf(XmlException.class, error.getSuppressed()[0]);
        assertEquals(
                "[fatal, 2, " + cause.location().orElseThrow().column() + "]",
                recorder.calls.get(recorder.calls.size() - 1));
        assertEquals("file:/docs/a.xml", error.getSystemId());
    }

    @Test
    void whatAHandlerThrowsPassesUnchangedAndTheReaderCanBeUsedAgain() throws IOException, SAXException {
        XmlException own = XmlException.of(XmlException.Kind.BINDING, "mine", null, null, "", null);
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startElement(String uri, String local, String qualified, Attributes attributes)
                    throws SAXException {
                assertTrue(reader.getFeature(FEATURES + "is-standalone"));
                assertThrows(SAXNotSupportedException.class, () -> reader.setFeature(FEATURES + "namespaces", false));
                assertThrows(SAXException.class, () -> reader.parse(source("<b/>")));
                throw own;
            }
        });
        assertSame(
                own,
                assertThrows(
                        XmlException.class, () -> reader.parse(source("<?xml version='1.0' standalone='yes'?><a/>"))));
        assertEquals(4, calls(reader, "<a/>").size());
    }

    @Test
    void anExternalEntityIsSkippedUnlessAResolverGivesIt() throws IOException, SAXException {
        assertEquals(
                List.of("[warning, the entity \"e\" is not resolved]", "[skipped, e]"),
                calls(reader, EXTERNAL).subList(4, 6));
        reader.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader(systemId)));
        assertEquals("[text, file:/docs/e.txt]", calls(reader, EXTERNAL).get(4));
        reader.setFeature(FEATURES + "external-general-entities", false);
        assertEquals("[skipped, e]", calls(reader, EXTERNAL).get(5));
    }

    @Test
    void aResolverCanEndTheParse() {
        SAXException own = new SAXException("no");
        reader.setEntityResolver((publicId, systemId) -> {
            throw own;
        });
        assertSame(own, assertThrows(SAXException.class, () -> reader.parse(source(EXTERNAL))));
    }

    @Test
    void aDoctypeCanBeForbidden() throws SAXException {
        reader.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        assertThrows(SAXParseException.class, () -> reader.parse(source("<!DOCTYPE a><a/>")));
    }

    @Test
    void theStreamIsClosed() throws IOException, SAXException {
        StringReader in = new StringReader("<a/>");
        reader.parse(new InputSource(in));
        assertThrows(IOException.class, in::read);
    }

    @Test
    void unknownAndUnsupportedSettingsDiffer() {
        assertThrows(SAXNotRecognizedException.class, () -> reader.getFeature("other"));
        assertThrows(SAXNotRecognizedException.class, () -> reader.setProperty("other", ""));
        assertThrows(SAXNotSupportedException.class, () -> reader.setFeature(FEATURES + "validation", true));
        assertThrows(SAXNotSupportedException.class, () -> reader.getFeature(FEATURES + "is-standalone"));
        assertThrows(
                SAXNotSupportedException.class,
                () -> reader.setProperty("http://xml.org/sax/properties/lexical-handler", ""));
    }

    private static List<String> calls(XMLReader reader, String xml) throws IOException, SAXException {
        SaxRecorder recorder = new SaxRecorder(reader);
        reader.parse(source(xml));
        return recorder.calls;
    }

    private static InputSource source(String xml) {
        InputSource source = new InputSource(new StringReader(xml));
        source.setSystemId("file:/docs/a.xml");
        return source;
    }
}
