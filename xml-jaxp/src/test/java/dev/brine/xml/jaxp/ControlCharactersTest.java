package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.brine.xml.Element;
import dev.brine.xml.Text;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Characters;
import org.junit.jupiter.api.Test;

class ControlCharactersTest {
    private static final XmlRenderer XML_11 = XmlRenderer.compact().withVersion("1.1");

    @Test
    void theJdkAndBrineReadEveryCharacterBack() throws Exception {
        String all = IntStream.concat(IntStream.range(1, 0x120), IntStream.of(0x2028, 0x2029, 0x1F600))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        for (XmlRenderer renderer : List.of(
                XML_11,
                XML_11.withCharset(UTF_16).withLineEnd("\r"),
                XmlRenderer.pretty().withCharset(ISO_8859_1).withVersion("1.1").withCdata((name, text) -> true))) {
            byte[] bytes = renderer.toBytes(
                    xml -> xml.startElement("a").attribute("v", all).text(all).endElement());
            var root = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(bytes))
                    .getDocumentElement();
            assertEquals(all, root.getAttribute("v"));
            assertEquals(all, root.getTextContent());
            Element own = XmlParser.standard().parse(bytes).root().toElement();
            assertEquals(Element.of("a", Text.of(all)).withAttribute("v", all), own);
        }
    }

    @Test
    void staxEventsHoldThemAsText() throws XMLStreamException {
        XMLEventReader events = new BrineInputFactory()
                .createXMLEventReader(new StringReader("<?xml version='1.1'?><a v='&#7;'>&#x1B;</a>"));
        assertEquals("<a v=\"&#x7;\">", events.nextTag().toString());
        Characters text = events.nextEvent().asCharacters();
        assertFalse(text.isWhiteSpace());
        assertEquals("&#x1B;", text.toString());
    }
}
