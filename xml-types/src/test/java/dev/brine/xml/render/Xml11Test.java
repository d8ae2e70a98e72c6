package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.XmlException;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class Xml11Test {
    private static final XmlRenderer XML_11 = COMPACT.withVersion("1.1");
    private static final String HEAD = "<?xml version=\"1.1\" encoding=\"UTF-8\"?>";

    @Test
    void controlsAndTheNewLineEndsAreReferences() {
        String text = "\u001B[1m\u007F\u0085\u009F\u00A0\u2028\u2029";
        String escaped = "&#x1B;[1m&#x7F;&#x85;&#x9F;\u00A0&#x2028;\u2029";
        assertEquals(
                HEAD + "<a v=\"" + escaped + "\"><b>" + escaped + "</b></a>",
                XML_11.toXml(inRoot(xml -> xml.attribute("v", text).textElement("b", text))));
        assertEquals(
                HEAD + "<a><![CDATA[<]]>&#x7;&#x85;<![CDATA[>]]></a>",
                XML_11.toXml(inRoot(xml -> xml.cdata("<\u0007\u0085>"))));
    }

    @Test
    void theVersionIsAlwaysDeclared() {
        assertEquals(HEAD + "<a/>", XML_11.withDeclaration(false).toXml(inRoot(xml -> {})));
        assertEquals("<a>\u0085</a>", XML_11.withVersion("1.0").toXml(inRoot(xml -> xml.text("\u0085"))));
        assertThrows(IllegalArgumentException.class, () -> COMPACT.withVersion("1.2"));
    }

    @Test
    void whatNoReferenceCanMendIsRefusedOrReplaced() {
        assertRefused(XML_11, "/a", "cannot hold the character U+0000", inRoot(xml -> xml.text("\0")));
        assertRefused(XML_11, "/a", "cannot hold the character U+FFFF", inRoot(xml -> xml.text("\uFFFF")));
        assertRefused(
                XML_11, "/a", "needs a reference for U+001B, and a comment", inRoot(xml -> xml.comment("\u001B")));
        assertRefused(XML_11, "/a", "needs a reference for U+2028", inRoot(xml -> xml.instruction("p", "\u2028")));
        assertRefused(XML_11, "", "U+0085", xml -> xml.doctype(Doctype.of("a", null, null, "<!--\u0085-->")));
        assertEquals(
                HEAD + "<a>?&#x1;<!--??--></a>",
                XML_11.withReplacement('?').toXml(inRoot(xml -> xml.text("\0\1").comment("\1\u0085"))));
    }

    @Test
    void anInternalSubsetMayReferToControls() {
        String subset = "<!ENTITY bell '&#7;'><!ATTLIST a v CDATA '&bell;&#8;'>";
        Consumer<XmlWriter> content = xml -> xml.doctype(Doctype.of("a", null, null, subset))
                .startElement("a")
                .entityRef("bell")
                .endElement();
        assertEquals(HEAD + "<!DOCTYPE a [" + subset + "]><a>&bell;</a>", XML_11.toXml(content));
        assertRefused("", "legal character", content);
    }

    @Test
    void version10NamesTheOption() {
        String advice = "XmlRenderer.withVersion(\"1.1\") writes it as a reference";
        Consumer<XmlWriter> plain = inRoot(xml -> xml.text("\u001B"));
        Consumer<XmlWriter> declared = xml -> plain.accept(xml.declaration(Declaration.of("1.1", "UTF-8", null)));
        assertRefused("/a", advice, declared);
        XmlException refusal = assertThrows(XmlException.class, () -> COMPACT.toXml(plain));
        assertEquals(advice, refusal.getSuppressed()[0].getMessage());
        assertEquals(HEAD + "<a>&#x1B;</a>", XML_11.toXml(declared));
        assertEquals(HEAD + "<a>&#x1B;</a>", XML_11.toXml(plain));
    }
}
