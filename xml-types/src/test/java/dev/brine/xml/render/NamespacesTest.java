package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;
import static dev.brine.xml.render.Writing.inRoot;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import org.junit.jupiter.api.Test;

class NamespacesTest {
    @Test
    void anElementTakesTheDefaultNamespace() {
        Element crate = Element.of("{urn:yard}crate", Element.of("{urn:yard}slots", Text.of("3")));
        assertEquals(
                "<crate xmlns=\"urn:yard\" id=\"c1\"><slots>3</slots></crate>",
                COMPACT.toXml(crate.withAttribute("id", "c1")));
        assertEquals(
                "<a xmlns=\"u\"><b xmlns=\"\"><c/></b><d/></a>",
                COMPACT.toXml(Element.of("{u}a", Element.of("b", Element.of("c")), Element.of("{u}d"))));
    }

    @Test
    void prefixesCanBeAskedForOnTheRoot() {
        Element album = Element.of("album", Element.of("{urn:meta}tag"), Element.of(Name.of("urn:meta", "tag", "x")));
        assertEquals(
                "<album xmlns:m=\"urn:meta\"><m:tag/><m:tag/></album>",
                COMPACT.withPrefix("m", "urn:meta").toXml(album));
        assertEquals(
                "<a xmlns:m=\"own\"/>",
                COMPACT.withPrefix("m", "u")
                        .withPrefix("", "v")
                        .toXml(Element.of("a").withNamespace("m", "own")));
        assertThrows(IllegalArgumentException.class, () -> COMPACT.withPrefix("xmlns", "u"));
    }

    @Test
    void aDeclarationThatOnlyAValueUsesSurvives() {
        assertEquals(
                "<schema xmlns:xs=\"urn:xs\"><element type=\"xs:int\"/></schema>",
                COMPACT.toXml(Element.of("schema", Element.of("element").withAttribute("type", "xs:int"))
                        .withNamespace("xs", "urn:xs")));
    }

    @Test
    void aDeclarationInForceIsNotRepeatedButCannotBeContradicted() {
        assertWrites(
                "<a xmlns:p=\"u\"><b/></a>",
                inRoot(xml -> xml.namespace("p", "u")
                        .startElement("b")
                        .namespace("p", "u")
                        .endElement()));
        assertRefused(
                "/a/b",
                "the prefix p stands for \"u\"",
                inRoot(xml -> xml.namespace("p", "u")
                        .startElement("b")
                        .namespace("p", "u")
                        .namespace("p", "v")));
    }

    @Test
    void aLaterDeclarationServesEarlierNames() {
        assertWrites(
                "<p:a xmlns:p=\"u\" p:x=\"1\">t</p:a>",
                xml -> xml.startElement("{u}a")
                        .attribute("{u}x", 1)
                        .namespace("p", "u")
                        .text("t")
                        .endElement());
    }

    @Test
    void clashingPrefixesGetNewOnes() {
        assertWrites(
                "<p:a xmlns:ns1=\"taken\" xmlns:p=\"u\" xmlns:ns2=\"v\" ns2:x=\"\" p:x=\"\"/>",
                xml -> xml.startElement(Name.of("u", "a", "p"))
                        .namespace("ns1", "taken")
                        .attribute(Name.of("v", "x", "p"), "")
                        .attribute("{u}x", "")
                        .endElement());
        assertWrites(
                "<ns1:a xmlns=\"v\" xmlns:ns1=\"u\"/>",
                xml -> xml.startElement("{u}a").namespace("", "v").endElement());
    }

    @Test
    void aHiddenPrefixIsNotUsedUntilItIsBack() {
        assertWrites(
                "<a xmlns:p=\"u\"><b xmlns:p=\"v\" xmlns:ns1=\"u\" ns1:x=\"\"/><p:c/></a>",
                inRoot(xml -> xml.namespace("p", "u")
                        .node(Element.of("b").withNamespace("p", "v").withAttribute("{u}x", ""))
                        .node(Element.of("{u}c"))));
    }

    @Test
    void reservedPrefixesKeepTheirMeaning() {
        assertWrites(
                "<a xmlns:ns1=\"u\" xmlns:ns2=\"v\" xml:lang=\"en\" xml:id=\"i\" ns1:x=\"\" ns2:x=\"\"/>",
                inRoot(xml -> xml.attribute("xml:lang", "en")
                        .attribute(Name.of(Namespace.XML, "id", "other"), "i")
                        .attribute(Name.of("u", "x", "xml"), "")
                        .attribute(Name.of("v", "x", "xmlns"), "")));
        assertRefused("/a", "prefix xml", inRoot(xml -> xml.namespace("xml", "u")));
        assertRefused("/a", "bound to each other", inRoot(xml -> xml.namespace("", Namespace.XML)));
        assertRefused("/a", "cannot be declared", inRoot(xml -> xml.namespace("xmlns", "u")));
        assertRefused("/a", "empty URI", inRoot(xml -> xml.namespace("p", "")));
        assertRefused("/a", "not a legal prefix", inRoot(xml -> xml.namespace("p q", "u")));
        assertRefused("/a/b", "cannot be in", inRoot(xml -> xml.startElement(Name.of(Namespace.XMLNS, "b"))));
    }

    @Test
    void xmlnsAttributesAreDeclarations() {
        assertWrites(
                "<a xmlns:p=\"v\" xmlns=\"u\" xmlns:q=\"w\"><p:b/></a>",
                xml -> xml.startElement("{u}a")
                        .namespace("p", "v")
                        .attribute("xmlns", "u")
                        .attribute(Name.of(Namespace.XMLNS, "p", "xmlns"), "v")
                        .attribute("xmlns:q", "w")
                        .node(Element.of("{v}b"))
                        .endElement());
        assertRefused("/a", "name it {uri}local", inRoot(xml -> xml.attribute("xmlns", "u")));
    }

    @Test
    void attributesAreDuplicatesWhateverTheirPrefixes() {
        assertRefused(
                "/a/@q:x",
                "given twice",
                inRoot(xml -> xml.attribute(Name.of("u", "x", "p"), 1).attribute(Name.of("u", "x", "q"), 2)));
    }

    @Test
    void qualifiesNamesInValues() {
        assertWrites(
                "<a xmlns:g=\"u\" xmlns:xsi=\"" + Namespace.XSI + "\" xsi:type=\"g:Disc\"/>",
                inRoot(xml -> xml.attribute(Name.of(Namespace.XSI, "type"), xml.qualify(Name.of("u", "Disc", "g")))));
        assertWrites(
                "<a xmlns=\"u\">Disc</a>",
                xml -> xml.startElement("{u}a").text(xml.qualify("{u}Disc")).endElement());
        assertWrites(
                "<ns1:a xmlns:ns1=\"u\">Disc</ns1:a>",
                xml -> xml.startElement("{u}a").text(xml.qualify("Disc")).endElement());
        assertRefused("/a", "too late", inRoot(xml -> xml.text("t").qualify("{u}Disc")));
    }

    @Test
    void aPrefixThatAValueUsesCannotBeRebound() {
        assertRefused("/a/b", "the prefix p stands for", inRoot(xml -> {
            xml.namespace("p", "u").startElement("b").attribute("type", xml.qualify("{u}T"));
            xml.namespace("p", "v");
        }));
    }

    @Test
    void withNamespacesOffNamesAreWrittenAsTheyAre() {
        Element tree = Element.of(Name.verbatim("a:b:c"), Element.of(Name.verbatim("d")))
                .withAttribute(Name.verbatim("xmlns"), "u")
                .withAttribute(Name.verbatim("xmlns:p"), "")
                .withAttribute("xml:lang", "en");
        assertEquals("<a:b:c xmlns=\"u\" xmlns:p=\"\" xml:lang=\"en\"><d/></a:b:c>", COMPACT.toXml(tree));
        XmlRenderer off = COMPACT.withNamespaces(false);
        assertEquals("<s:body xmlns:s=\"u\"/>", off.withPrefix("s", "u").toXml(Element.of("s:body")));
        assertRefused("/s:body", "withNamespaces(false)", xml -> xml.startElement("s:body"));
        assertRefused(off, "/a/b", "namespaces off", inRoot(xml -> xml.textElement("{u}b", "x")));
        assertRefused(
                off,
                "/a/@xml:lang",
                "given twice",
                inRoot(xml -> xml.attribute("xml:lang", "").attribute("{}xml:lang", "")));
    }

    @Test
    void manyAttributesAndPrefixesAreAllTracked() {
        int count = 30_000;
        String xml = COMPACT.toXml(inRoot(writer -> {
            for (int i = 1; i <= count; i++) {
                writer.attribute(Name.of("u" + i, "x"), i);
            }
        }));
        assertTrue(xml.contains(" xmlns:ns30000=\"u30000\" ns1:x=\"1\""));
        assertTrue(xml.endsWith(" ns30000:x=\"30000\"/>"));
        assertRefused("/a/@x3", "given twice", inRoot(writer -> {
            for (int i = 0; i <= 100; i++) {
                writer.attribute("x" + (i == 100 ? 3 : i), i);
            }
        }));
    }
}
