package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.Locator2;
import org.xml.sax.helpers.DefaultHandler;

class SaxReaderTest {
    private static final String FEATURES = "http://xml.org/sax/features/";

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
    void commentsAndInstructionsInTheSubsetAreReported() throws IOException, SAXException {
        String xml = "<!DOCTYPE a [<!--it's\r\n--><!ENTITY e '<!--no--><?no?>\"'><?p  \"d ?><?q?><!---->]><a/>";
        assertEquals(
                List.of(
                        "[startDTD, a, null, null]",
                        "[comment, it's\n]",
                        "[instruction, p, \"d ]",
                        "[instruction, q, ]",
                        "[comment, ]",
                        "[endDTD]"),
                calls(reader, xml).subList(1, 7));
    }

    @Test
    void aSubsetWithCommentsAndInstructionsSurvivesTheIdentityTransform() throws TransformerException {
        String xml = "<!DOCTYPE a [<!--c--><?p d?><!ENTITY e 'x'>]><a>&e;</a>";
        StringWriter out = new StringWriter();
        TransformerFactory.newDefaultInstance()
                .newTransformer()
                .transform(new BrineSaxReader().source(new StringReader(xml)), new StreamResult(out));
        assertEquals(
                "<a>x</a>", XmlParser.standard().parse(out.toString()).root().outer());
    }

    @Test
    void departsFromTheJavadocWhereTheJdkDoes() throws IOException, SAXException, ParserConfigurationException {
        String xml = "<!DOCTYPE a SYSTEM 'unread.dtd'><a xmlns:p='u'><?empty?></a>";
        XMLReader jdk = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
        jdk.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertEquals(calls(jdk, xml), calls(reader, xml));
    }

    @Test
    void declarationsCanBeGivenTheirNamespace() throws IOException, SAXException {
        reader.setFeature(FEATURES + "namespace-prefixes", true);
        reader.setFeature(FEATURES + "xmlns-uris", true);
        assertEquals(
                List.of(
                        "[attribute, http://www.w3.org/2000/xmlns/, xmlns, xmlns, CDATA, u]",
                        "[attribute, http://www.w3.org/2000/xmlns/, p, xmlns:p, CDATA, v]"),
                calls(reader, "<a xmlns='u' xmlns:p='v'/>").subList(4, 6));
    }

    @Test
    void theLocatorNamesTheGivenThenTheDeclaredThenTheInferredEncoding() throws IOException, SAXException {
        InputSource characters = source("<?xml version='1.0' encoding='UTF-8'?><a/>");
        characters.setEncoding("ISO-8859-1");
        assertEquals("ISO-8859-1", encodingOf(characters));
        assertNull(encodingOf(source("<?xml version='1.0' encoding='UTF-8'?><a/>")));
        byte[] declared = "<?xml version='1.0' encoding='UTF-16'?><a/>".getBytes(UTF_16);
        assertEquals("UTF-16", encodingOf(new InputSource(new ByteArrayInputStream(declared))));
        assertEquals("UTF-8", encodingOf(new InputSource(new ByteArrayInputStream("<a/>".getBytes(UTF_8)))));
    }

    private String encodingOf(InputSource source) throws IOException, SAXException {
        List<String> found = new ArrayList<>();
        reader.setContentHandler(new DefaultHandler() {
            private Locator2 locator;

            @Override
            public void setDocumentLocator(Locator given) {
                locator = (Locator2) given;
            }

            @Override
            public void endElement(String uri, String local, String qualified) {
                found.add(locator.getEncoding());
            }
        });
        reader.parse(source);
        return found.get(0);
    }

    @Test
    void whatCannotBeKnownOrChangedAtTheStartIsRefused() {
        List<Executable> attempts = List.of(
                () -> reader.getFeature(FEATURES + "is-standalone"),
                () -> reader.getProperty("http://xml.org/sax/properties/document-xml-version"),
                () -> reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, ""));
        reader.setContentHandler(new DefaultHandler() {
            @Override
            public void startDocument() throws SAXException {
                attempts.forEach(attempt -> assertThrows(SAXNotSupportedException.class, attempt));
                throw new SAXException("checked");
            }
        });
        assertEquals(
                "checked",
                assertThrows(SAXException.class, () -> reader.parse(source("<a/>")))
                        .getMessage());
    }

    @Test
    void schemaAccessCanBeSet() throws SAXException {
        reader.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        assertEquals("file", reader.getProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA));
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
