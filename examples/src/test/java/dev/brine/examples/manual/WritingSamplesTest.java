package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.render.XmlWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingSamplesTest {
    @Test
    void aTree() {
        Element crate = Element.of("{urn:yard}crate", Element.of("{urn:yard}slots", Text.of("3")))
                .withAttribute("id", "c1");
        String xml = XmlRenderer.compact().toXml(crate);

        assertEquals("<crate xmlns=\"urn:yard\" id=\"c1\"><slots>3</slots></crate>", xml);
    }

    @Test
    void options(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("album.xml");

        XmlRenderer renderer =
                XmlRenderer.pretty().withCharset(StandardCharsets.ISO_8859_1).withPrefix("m", "urn:meta");
        renderer.write(Element.of("album", Element.of("{urn:meta}tag", Text.of("é€"))), path);

        assertEquals("""
                <?xml version="1.0" encoding="ISO-8859-1"?>
                <album xmlns:m="urn:meta">
                  <m:tag>é&#x20AC;</m:tag>
                </album>
                """, Files.readString(path, StandardCharsets.ISO_8859_1));
    }

    @Test
    void streaming() {
        StringWriter out = new StringWriter();

        try (XmlWriter xml = XmlRenderer.compact().writer(out)) {
            xml.startElement("cart").attribute("id", 7);
            for (String item : List.of("nuts & bolts", "glue")) {
                xml.textElement("item", item);
            }
            xml.endElement();
        }

        assertEquals("<cart id=\"7\"><item>nuts &amp; bolts</item><item>glue</item></cart>", out.toString());
    }

    @Test
    void aStreamHeader() {
        StringWriter out = new StringWriter();

        XmlWriter xml = XmlRenderer.compact().writer(out);
        xml.startElement("stream").attribute("to", "example.org").endStartTag().flush();

        assertEquals("<stream to=\"example.org\">", out.toString());
    }

    @Test
    void controlCharacters() {
        String xml = XmlRenderer.compact().withVersion("1.1").toXml(Element.of("log", Text.of("\u001B[31m")));

        assertEquals("<?xml version=\"1.1\" encoding=\"UTF-8\"?><log>&#x1B;[31m</log>", xml);
    }

    @Test
    void aRefusal() {
        Element cart = Element.of("cart", Element.of("item"), Element.of("item", Text.of("\u001B")));
        assertEquals(
                "/cart/item[2]: XML cannot hold the character U+001B; remove it, or set XmlRenderer.withReplacement",
                assertThrows(XmlException.class, () -> XmlRenderer.compact().toXml(cart))
                        .getMessage());
    }
}
