package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.brine.xml.parser.XmlParser;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.UnmarshalException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.Source;
import javax.xml.transform.Templates;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stax.StAXSource;
import javax.xml.transform.stream.StreamResult;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Runs real JAXP clients on Brine. */
class ClientsTest {
    private static final String ORDER = """
            <?xml version="1.0"?>
            <o:order xmlns:o="urn:order" xmlns:k="urn:kinds" id="7">
              <!-- rush -->
              <kind>k:gift</kind>
              <item>nuts &amp; <![CDATA[<bolts>]]></item>
              <item>glue</item>
            </o:order>
            """;

    private static final String SCHEMA = """
            <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:order">
              <xs:element name="order">
                <xs:complexType>
                  <xs:sequence>
                    <xs:element name="kind" type="xs:QName"/>
                    <xs:element name="item" type="xs:string" maxOccurs="unbounded"/>
                  </xs:sequence>
                  <xs:attribute name="id" type="xs:int"/>
                </xs:complexType>
              </xs:element>
            </xs:schema>
            """;

    private static final String STYLESHEET = """
            <xsl:stylesheet xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:p="urn:order" version="1.0">
              <xsl:output method="text"/>
              <xsl:template match="/p:order">
                <xsl:value-of select="concat(@id, '|', item[1], '|', count(item), '|', namespace::k)"/>
              </xsl:template>
            </xsl:stylesheet>
            """;

    private final XMLInputFactory factory = new BrineInputFactory();

    @XmlRootElement(name = "order", namespace = "urn:order")
    static final class Order {
        @XmlAttribute
        int id;

        @XmlElement
        QName kind;

        @XmlElement(name = "item")
        List<String> items = new ArrayList<>();
    }

    record Line(int id, String item) {}

    @Test
    void jaxbUnmarshals() throws JAXBException, XMLStreamException {
        Unmarshaller unmarshaller = JAXBContext.newInstance(Order.class).createUnmarshaller();
        for (Object each : List.of(
                unmarshaller.unmarshal(factory.createXMLStreamReader(new StringReader(ORDER))),
                unmarshaller.unmarshal(factory.createXMLEventReader(new StringReader(ORDER))),
                unmarshaller.unmarshal(sax(ORDER)),
                unmarshaller.unmarshal(dom(ORDER)))) {
            Order order = (Order) each;
            assertEquals(7, order.id);
            assertEquals(new QName("urn:kinds", "gift"), order.kind);
            assertEquals(List.of("nuts & <bolts>", "glue"), order.items);
        }
        assertThrows(UnmarshalException.class, () -> unmarshaller.unmarshal(sax(ORDER + "<more/>")));
    }

    @Test
    void jacksonReads() throws IOException {
        XmlMapper mapper = new XmlMapper(factory);
        JsonNode expected = new XmlMapper().readTree(ORDER);
        assertEquals(expected, mapper.readTree(ORDER));
        assertEquals(expected, mapper.readTree(ORDER.getBytes(UTF_8)));
        assertEquals(new Line(7, "é"), mapper.readValue("<line id='7'><item>é</item></line>", Line.class));
        JsonProcessingException error =
                assertThrows(JsonProcessingException.class, () -> mapper.readTree("<line>\n<item></line>"));
        assertTrue(error.getMessage().startsWith("2:"), error.getMessage());
    }

    @Test
    void xsltReadsStylesheetsAndDocuments(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("order.xsl"), STYLESHEET);
        Templates templates = TransformerFactory.newDefaultInstance().newTemplates(new BrineSaxReader().source(file));
        for (Source source : sources(ORDER)) {
            StringWriter out = new StringWriter();
            templates.newTransformer().transform(source, new StreamResult(out));
            assertEquals("7|nuts & <bolts>|2|urn:kinds", out.toString(), source.toString());
        }
    }

    @Test
    void theIdentityTransformKeepsEverything() throws Exception {
        StringWriter out = new StringWriter();
        TransformerFactory.newDefaultInstance().newTransformer().transform(sax(ORDER), new StreamResult(out));
        assertEquals(
                XmlParser.standard().parse(ORDER).toDocument(),
                XmlParser.standard().parse(out.toString()).toDocument());
    }

    @Test
    void theValidatorAcceptsAndRefuses() throws Exception {
        Schema schema = SchemaFactory.newDefaultInstance().newSchema(sax(SCHEMA));
        for (Source source : sources(ORDER)) {
            schema.newValidator().validate(source);
        }
        String invalid = ORDER.replace("k:gift", "unbound:gift");
        for (Source source : sources(invalid)) {
            assertThrows(SAXException.class, () -> schema.newValidator().validate(source));
        }
        assertEquals(
                4,
                assertThrows(
                                SAXParseException.class,
                                () -> schema.newValidator().validate(sax(invalid)))
                        .getLineNumber());
    }

    @Test
    void xpathRunsOnAConvertedTree() throws XPathExpressionException {
        assertEquals(
                "nuts & <bolts>",
                XPathFactory.newDefaultInstance()
                        .newXPath()
                        .evaluate(
                                "/*[namespace-uri() = 'urn:order'][@id = 7]/item[1]",
                                dom(ORDER).getNode()));
    }

    private List<Source> sources(String xml) throws XMLStreamException {
        return List.of(
                sax(xml),
                dom(xml),
                new StAXSource(factory.createXMLStreamReader(new StringReader(xml))),
                new StAXSource(factory.createXMLEventReader(new StringReader(xml))));
    }

    private static Source sax(String xml) {
        return new BrineSaxReader().source(new ByteArrayInputStream(xml.getBytes(UTF_8)));
    }

    private static DOMSource dom(String xml) {
        return new DOMSource(Dom.toDom(XmlParser.standard().parse(xml).toDocument()));
    }
}
