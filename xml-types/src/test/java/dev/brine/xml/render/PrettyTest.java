package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.PRETTY;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class PrettyTest {
    private static final Element NESTED = Element.of("b", Element.of("c"));
    private static final String ROW_TEXT = "日本語".repeat(30);
    private static final Element ROW = Element.of("row", Element.of("cell", Text.of(ROW_TEXT)));

    /** Enough to pass the lookahead of a stream several times. */
    private static final int ROWS = 12_000;

    @Test
    void indentsElementContentAndReplacesItsWhiteSpace() {
        assertPretty(
                "<a>\n  <b>\n    <c/>\n  </b>\n  <!--x-->\n  <d>t</d>\n</a>\n",
                Text.of("\n\n\t"),
                Text.of("\r"),
                NESTED,
                Comment.of("x"),
                Element.of("d", Text.of("t")),
                Text.of(" "));
    }

    @Test
    void leavesMixedContentAloneAtEveryDepth() {
        assertPretty("<a> <b><c/></b>late</a>\n", Text.of(" "), NESTED, Text.of("late"));
        assertPretty("<a>early<b><c/></b></a>\n", Text.of("early"), NESTED);
        assertPretty("<a><b><c/></b><![CDATA[ ]]></a>\n", NESTED, Text.cdata(" "));
        assertPretty("<a>&#13;<![CDATA[]]><b><c/></b></a>\n", Text.cdata("\r"), NESTED);
        assertPretty("<a><b><c/></b>\u00A0</a>\n", NESTED, Text.of("\u00A0"));
        assertPretty(
                "<a>\n  <p><b><c/></b>x</p>\n  <b>\n    <c/>\n  </b>\n</a>\n",
                Element.of("p", NESTED, Text.of("x")),
                NESTED);
    }

    @Test
    void leavesElementsWithoutChildElementsAlone() {
        assertPretty("<a> \n </a>\n", Text.of(" \n "));
        assertPretty("<a> <!--x--></a>\n", Text.of(" "), Comment.of("x"));
        assertPretty("<a>\n  <b> </b>\n  <b/>\n</a>\n", Element.of("b", Text.of(" ")), Element.of("b"));
    }

    @Test
    void keepsSpaceWhenAsked() {
        assertPretty(
                "<a>\n  <p xml:space=\"preserve\"> <b><c/></b></p>\n</a>\n",
                Element.of("p", Text.of(" "), NESTED).withAttribute("xml:space", "preserve"));
        assertEquals(
                "<a> <b><c/></b></a>\n",
                PRETTY.toXml(inRoot(xml -> xml.keepSpace().text(" ").node(NESTED))));
    }

    @Test
    void indentAndLineEndAreOptions() {
        assertEquals(
                "<a v=\"&#10;\">\r\n\t<b>x\r\ny</b>\r\n</a>\r\n",
                PRETTY.withIndent("\t")
                        .withLineEnd("\r\n")
                        .toXml(inRoot(xml -> xml.attribute("v", "\n").textElement("b", "x\ny"))));
        assertThrows(IllegalArgumentException.class, () -> PRETTY.withIndent("x"));
        assertThrows(IllegalArgumentException.class, () -> PRETTY.withLineEnd(" "));
    }

    @Test
    void aLongStreamLeavesAsItGoes() {
        StringWriter out = new StringWriter();
        try (XmlWriter xml = PRETTY.writer(out)) {
            xml.startElement("a");
            for (int i = 0; i < ROWS; i++) {
                xml.text("\n ").startElement("p").node(ROW).text("x").endElement();
            }
            assertTrue(out.getBuffer().length() > 0);
            xml.endElement();
        }
        String line = "  <p><row><cell>" + ROW_TEXT + "</cell></row>x</p>\n";
        assertEquals("<a>\n" + line.repeat(ROWS) + "</a>\n", out.toString());
    }

    @Test
    void textPastTheLookaheadIsRefusedOnlyWhereItCouldNotBeForeseen() {
        Element tree = Element.of("a").withNodes(Collections.nCopies(ROWS, ROW)).withAppended(Text.of("late"));
        Consumer<XmlWriter> streamed = xml -> tree.events().forEach(xml::event);
        String expected = XmlRenderer.compact().toXml(tree) + "\n";
        StringWriter out = new StringWriter();
        PRETTY.write(tree, out);
        assertEquals(expected, out.toString());
        assertEquals(expected, PRETTY.toXml(streamed));
        XmlException error = assertThrows(XmlException.class, () -> PRETTY.write(streamed, new StringWriter()));
        assertTrue(error.getMessage().matches("/a: .*keepSpace.*"), error.getMessage());
    }

    @Test
    void flushingCommitsToTheIndentation() {
        StringWriter out = new StringWriter();
        XmlWriter xml = PRETTY.writer(out).startElement("a").textElement("b", 1);
        xml.flush();
        assertEquals("<a>\n  <b>1</b>", out.toString());
        xml.textElement("b", 2).flush();
        assertEquals("<a>\n  <b>1</b>\n  <b>2</b>", out.toString());
        assertThrows(XmlException.class, () -> xml.text("x"));
    }

    private static void assertPretty(String expected, Node... content) {
        Element tree = Element.of("a", content);
        assertEquals(expected, PRETTY.toXml(tree));
        assertEquals(expected, PRETTY.toXml(xml -> tree.events().forEach(xml::event)));
    }
}
