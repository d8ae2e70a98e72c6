package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.PRETTY;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import java.io.StringWriter;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EndTagsTest {
    private static final String HEADER = "<s:stream xmlns:s=\"urn:s\" to=\"b\">";

    @Test
    void emptyElementsCanHaveEndTags() {
        Consumer<XmlWriter> content = inRoot(xml -> xml.textElement("b", "")
                .node(Element.of("{urn:c}c").withAttribute("v", "1"))
                .startElement("d")
                .attribute("n", 2)
                .endElement());
        assertEquals(
                "<a><b></b><c xmlns=\"urn:c\" v=\"1\"></c><d n=\"2\"></d></a>",
                COMPACT.withSelfClosingTags(false).toXml(content));
        assertEquals(
                "<a>\n <b></b>\n <c xmlns=\"urn:c\" v=\"1\"></c>\n <d n=\"2\"></d>\n</a>\n",
                PRETTY.withSelfClosingTags(false).withIndent(" ").toXml(content));
        assertEquals(
                "<a/>",
                COMPACT.withSelfClosingTags(false).withSelfClosingTags(true).toXml(Element.of("a")));
    }

    @Test
    void aStreamHeaderCanBeFlushed() {
        assertStream(COMPACT, "<m><body>hi</body></m>", "<m/></s:stream>");
        assertStream(PRETTY, "\n  <m>\n    <body>hi</body>\n  </m>", "\n  <m/>\n</s:stream>\n");
    }

    private static void assertStream(XmlRenderer renderer, String stanza, String rest) {
        StringWriter out = new StringWriter();
        XmlWriter xml = renderer.writer(out);
        xml.startElement("{urn:s}stream").namespace("s", "urn:s").attribute("to", "b");
        xml.flush();
        assertEquals("", out.toString());
        xml.endStartTag().flush();
        assertEquals(HEADER, out.toString());
        xml.startElement("m").endStartTag().flush();
        xml.textElement("body", "hi").endElement().flush();
        assertEquals(HEADER + stanza, out.toString());
        xml.startElement("m").endElement().endElement().finish();
        assertEquals(HEADER + stanza + rest, out.toString());
    }

    @Test
    void aFlushedStartTagMayBeFollowedByTextOrByNothing() {
        StringWriter out = new StringWriter();
        XmlWriter xml = PRETTY.writer(out).startElement("a");
        xml.startElement("b").endStartTag().flush();
        xml.text("x").endElement().startElement("c").endStartTag().flush();
        xml.endElement().endElement().finish();
        assertEquals("<a>\n  <b>x</b>\n  <c></c>\n</a>\n", out.toString());
    }

    @Test
    void anEndedStartTagTakesNoMore() {
        assertWrites("<a></a>", inRoot(xml -> xml.endStartTag().endStartTag()));
        assertRefused(
                "/a", "must follow the start", inRoot(xml -> xml.endStartTag().attribute("v", "1")));
        assertRefused("", "endStartTag needs an open element", XmlWriter::endStartTag);
    }
}
