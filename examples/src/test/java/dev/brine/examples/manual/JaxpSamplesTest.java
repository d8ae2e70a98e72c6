package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Document;
import dev.brine.xml.jaxp.BrineInputFactory;
import dev.brine.xml.jaxp.BrineSaxReader;
import dev.brine.xml.jaxp.Dom;
import dev.brine.xml.jaxp.JdkStyleInputFactory;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Source;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.stream.StreamResult;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JaxpSamplesTest {
    @Test
    void theJdksAnswers() throws XMLStreamException {
        StringWriter out = new StringWriter();

        XMLEventWriter copy = XMLOutputFactory.newDefaultFactory().createXMLEventWriter(out);
        XMLInputFactory factory = new JdkStyleInputFactory();
        factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
        copy.add(factory.createXMLEventReader(new StringReader("<name>Bj&oslash;rn</name>")));

        assertEquals("<name>Bj&oslash;rn</name>", out.toString().replaceFirst("<\\?.*\\?>", ""));
    }

    @Test
    void stax() throws XMLStreamException {
        XMLInputFactory factory = new BrineInputFactory();
        XMLStreamReader reader = factory.createXMLStreamReader(new StringReader("<cart><item>glue</item></cart>"));
        reader.nextTag();
        reader.nextTag();
        String item = reader.getElementText();

        assertEquals("glue", item);
    }

    @Test
    void sax(@TempDir Path folder) throws IOException, TransformerException {
        Path path = Files.writeString(folder.resolve("cart.xml"), "<cart><item>glue</item></cart>");
        Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
        transformer.setOutputProperty(OutputKeys.METHOD, "text");
        StringWriter out = new StringWriter();

        Source source = new BrineSaxReader().source(path);
        transformer.transform(source, new StreamResult(out));

        assertEquals("glue", out.toString());
    }

    @Test
    void dom() throws XPathExpressionException {
        Document tree =
                XmlParser.standard().parse("<cart><item>glue</item></cart>").toDocument();
        org.w3c.dom.Document dom = Dom.toDom(tree);
        String item = XPathFactory.newInstance().newXPath().evaluate("/cart/item", dom);
        Document back = Dom.fromDom(dom);

        assertEquals("glue", item);
        assertEquals(tree, back);
    }
}
