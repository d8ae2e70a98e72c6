package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    private static final Element ROOT = Element.of("a");

    @Test
    void thePrologKeepsItsOrder() {
        Document document = Document.of(ROOT)
                .withDeclaration(Declaration.of("1.1", "UTF-16", false))
                .withProlog(List.of(Comment.of("1"), Instruction.of("two", "")))
                .withDoctype(Doctype.of("a", "-//P", "s\"", "<!--3-->"), 1)
                .withEpilog(List.of(Instruction.of("four", "x y")));
        List<String> parts = List.of(
                "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>",
                "<!--1-->",
                "<!DOCTYPE a PUBLIC \"-//P\" 's\"' [<!--3-->]>",
                "<?two?>",
                "<a/>",
                "<?four x y?>");
        assertEquals(String.join("", parts), COMPACT.toXml(document));
        assertWrites(String.join("", parts), xml -> document.events().forEach(xml::event));
        assertEquals(String.join("\n", parts) + "\n", XmlRenderer.pretty().toXml(document));
    }

    @Test
    void theDeclarationFollowsTheDocumentUnlessToldOtherwise() {
        Document declared = Document.of(ROOT).withDeclaration(Declaration.of("1.0", null, null));
        assertEquals("<?xml version=\"1.0\"?><a/>", COMPACT.toXml(declared));
        assertEquals("<a/>", COMPACT.withDeclaration(false).toXml(declared));
        assertEquals(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?><a/>",
                COMPACT.withDeclaration(true).toXml(ROOT));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1a", "a b", "a>", "-a", "a\uD83E", "×"})
    void aBadNameIsRefused(String name) {
        assertRefused("/a/" + name, "not an XML name", inRoot(xml -> xml.textElement(name, "x")));
        assertRefused("/a/@" + name, "not an XML name", inRoot(xml -> xml.attribute(name, "x")));
        assertRefused("/a", "not an XML name", inRoot(xml -> xml.instruction(name, "")));
        assertRefused("/a", "not an XML name", inRoot(xml -> xml.entityRef(name)));
        assertRefused("/a", "not an XML name", inRoot(xml -> xml.qualify(name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "sixteen-bytes-xx", "seventeen-bytes-x", "日本語の名前です", "🦉.1"})
    void namesOfAnyLengthAndScriptAreWritten(String name) {
        assertWrites(
                "<%s %<s=\"\"><%<s>x</%<s></%<s>".formatted(name),
                xml -> xml.startElement(name)
                        .attribute(name, "")
                        .textElement(name, "x")
                        .endElement());
    }

    @Test
    void commentsAndInstructionsMustReadBack() {
        assertRefused("/a", "\"--\"", inRoot(xml -> xml.comment("a--b")));
        assertRefused("/a", "end with", inRoot(xml -> xml.comment("a-")));
        assertRefused("/a", "carriage return", inRoot(xml -> xml.comment("a\r\n")));
        assertRefused("/a", "\"?>\"", inRoot(xml -> xml.instruction("t", "a?>")));
        assertRefused("/a", "white space", inRoot(xml -> xml.instruction("t", " a")));
        assertRefused("/a", "reserved", inRoot(xml -> xml.instruction("XmL", "")));
        assertRefused("/a", "colon", inRoot(xml -> xml.instruction("p:t", "")));
        assertRefused("", "colon", xml -> xml.instruction("p:t", "").node(ROOT));
        assertWrites("<?p:t?><a/>", xml -> xml.instruction("p:t", "").node(Element.of(Name.verbatim("a"))));
    }

    @Test
    void callsOutOfOrderAreRefused() {
        Doctype doctype = Doctype.of("a", null, null, null);
        assertRefused("", "no root element", xml -> xml.comment("c"));
        assertRefused("/a", "never ended", xml -> xml.startElement("a"));
        assertRefused("", "one root element", xml -> xml.node(ROOT).textElement("b", "x"));
        assertRefused("", "needs an open element", xml -> xml.node(ROOT).endElement());
        assertRefused("", "outside the root", xml -> xml.text("x"));
        assertRefused("", "outside the root", xml -> xml.node(ROOT).cdata(" "));
        assertRefused("", "must come first", xml -> xml.text(" ").declaration(Declaration.of("1.0", null, null)));
        assertRefused("", "one DOCTYPE", xml -> xml.doctype(doctype).doctype(doctype));
        assertRefused("", "before the root", xml -> xml.node(ROOT).doctype(doctype));
        assertRefused("/a", "before any content", inRoot(xml -> xml.text("x").attribute("v", "")));
        assertRefused("/a", "expected the end of a", inRoot(xml -> xml.event(Event.End.of(Name.of("b")))));
        assertRefused("/a", "only hold text", inRoot(xml -> xml.event(Event.CdataStart.INSTANCE)));
        assertRefused("/a", "no CDATA section", inRoot(xml -> xml.event(Event.CdataEnd.INSTANCE)));
        assertWrites("\n<a/>\n", xml -> xml.text("\r\n").node(ROOT).text("\n"));
    }

    @Test
    void nothingIsWrittenAfterAFault() {
        XmlWriter xml = COMPACT.writer(new StringWriter()).startElement("a").attribute("{u}v", "\0");
        XmlException first = assertThrows(XmlException.class, () -> xml.text("x"));
        assertSame(first, assertThrows(XmlException.class, xml::endElement).getCause());
        assertThrows(XmlException.class, () -> xml.textElement("b", "x"));
        assertThrows(XmlException.class, xml::flush);
        assertThrows(XmlException.class, xml::finish);
        xml.close();
    }

    @Test
    void anOpenTagSurvivesFlushesAndFullBuffers() {
        String value = "v".repeat(100_000);
        StringWriter out = new StringWriter();
        try (XmlWriter xml = COMPACT.writer(out)) {
            xml.startElement("{u}a").startElement("{u}b").attribute("x", 1).flush();
            assertEquals("<a xmlns=\"u\">", out.toString());
            xml.attribute("y", value)
                    .namespace("", "other")
                    .attribute("z", 2)
                    .endElement()
                    .endElement();
        }
        assertEquals(
                "<a xmlns=\"u\"><ns1:b xmlns=\"other\" xmlns:ns1=\"u\" x=\"1\" y=\"" + value + "\" z=\"2\"/></a>",
                out.toString());
    }

    @Test
    void pathsCountSiblingsOfTheSameName() {
        assertRefused("/a/row[1000]/cell[300]", "U+0000", inRoot(xml -> {
            for (int row = 1; row <= 1000; row++) {
                xml.textElement("gap", "").startElement("row");
                for (int cell = 1; cell <= (row > 997 ? 300 : 2); cell++) {
                    xml.textElement("cell", row == 1000 && cell == 300 ? "\0" : "x");
                }
                xml.endElement();
            }
        }));
    }

    @Test
    void attributesCanBeOrdered() {
        Element element = ROOT.withAttribute("z", "1").withAttribute("id", "2").withAttribute("b", "3");
        assertEquals(
                "<a b=\"3\" id=\"2\" z=\"1\"/>",
                COMPACT.withAttributeOrder(AttributeOrder.byName()).toXml(element));
        assertEquals(
                "<c z=\"1\" id=\"2\" b=\"3\"><a id=\"2\" z=\"1\" b=\"3\"/></c>",
                COMPACT.withAttributeOrder(AttributeOrder.listed(Map.of("a", List.of("absent", "id"))))
                        .toXml(element.withName("c").withAppended(element)));
    }

    @Test
    void depthIsNoLimit() {
        int depth = 50_000;
        Element deep = Element.of(Name.of("u", "a", "p"));
        for (int i = 0; i < depth; i++) {
            deep = Element.of(deep.name(), deep);
        }
        String expected = "<p:a xmlns:p=\"u\">" + "<p:a>".repeat(depth - 1) + "<p:a/>" + "</p:a>".repeat(depth);
        assertEquals(expected, COMPACT.toXml(deep));
        assertEquals(expected, COMPACT.withIndent("").toXml(deep).replace("\n", ""));
    }
}
