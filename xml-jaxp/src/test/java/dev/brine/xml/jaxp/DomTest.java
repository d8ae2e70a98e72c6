package dev.brine.xml.jaxp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import java.io.StringReader;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class DomTest {
    private static final String XML = "<!--c--><a xmlns=\"u\" xmlns:p=\"v\" p:x=\"1\" xml:lang=\"en\">"
            + "t<![CDATA[<]]><?p d?><b xmlns=\"\"><p:c/></b></a><?end?>";

    @Test
    void theDomIsWhatTheJdkWouldHaveParsed() throws Exception {
        assertTrue(jdk(XML, true).isEqualNode(Dom.toDom(parse(XML))));
        assertTrue(jdk(XML, true)
                .isEqualNode(Dom.toDom(XmlParser.standard()
                        .withXmlnsAttributes(true)
                        .parse(XML)
                        .toDocument())));
        String colons = "<p:a xmlns='u' q:x='1'><b/></p:a>";
        assertTrue(jdk(colons, false)
                .isEqualNode(Dom.toDom(
                        XmlParser.standard().withNamespaces(false).parse(colons).toDocument())));
    }

    @Test
    void aDomWithOrWithoutNamespacesGivesTheSameTree() throws Exception {
        assertEquals(XML, XmlRenderer.compact().toXml(Dom.fromDom(jdk(XML, true))));
        assertEquals(parse(XML), Dom.fromDom(jdk(XML, false)));
        assertEquals("<p:a/>", XmlRenderer.compact().toXml(Dom.fromDom(jdk("<p:a/>", false))));
    }

    @Test
    void aBuiltTreeGetsTheDeclarationsItNeeds() throws Exception {
        Element tree = Element.of("{u}a", Element.of("b"), Element.of(Name.of("v", "c", "p")))
                .withAttribute("{w}x", "1")
                .withAttribute("{w}y", "2");
        String expected = "<a xmlns='u' xmlns:ns1='w' ns1:x='1' ns1:y='2'><b xmlns=''/><p:c xmlns:p='v'/></a>";
        assertTrue(jdk(expected, true).isEqualNode(Dom.toDom(Document.of(tree))));
    }

    @Test
    void anElementTravelsAlone() throws Exception {
        org.w3c.dom.Document dom = jdk("<a xmlns:xs='u'><b type='xs:int'/><c/></a>", true);
        Element b = Dom.fromDom((org.w3c.dom.Element) dom.getDocumentElement().getFirstChild());
        assertEquals(
                "<b xmlns:xs=\"u\" type=\"xs:int\"/>", XmlRenderer.compact().toXml(b));
        org.w3c.dom.Element back = Dom.toDom(b, dom);
        assertSame(dom, back.getOwnerDocument());
        assertNull(back.getParentNode());
        assertTrue(dom.getStrictErrorChecking());
    }

    @Test
    void theDoctypeReferencesAndNewerNamesSurvive() {
        Document document =
                Document.of(Element.of("🦉", EntityRef.of("e"))).withDoctype(Doctype.of("a", "p", "s", null));
        assertEquals(document, Dom.fromDom(Dom.toDom(document)));
    }

    @Test
    void theInternalSubsetComesBack() {
        String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM 'e.txt'><!--c-->]><a>&e;</a>";
        Document back = Dom.fromDom(Dom.toDom(parse(xml)));
        assertEquals(parse(xml), back);
        assertEquals(parse(xml), parse(XmlRenderer.compact().toXml(back)));
    }

    @Test
    void aRunOfTextIsOneNode() throws Exception {
        Element tree = Element.of("a", Text.of("x"), Text.of("y"), Text.cdata("z"), Element.of("b", Text.of("")));
        assertTrue(jdk("<a>xy<![CDATA[z]]><b/></a>", true).isEqualNode(Dom.toDom(Document.of(tree))));
    }

    @Test
    void aNameThatWouldBecomeMarkupIsRefused() {
        for (Element tree : List.of(
                Element.of("a><b"),
                Element.of(Name.of("u", "a", "p q")),
                Element.of("a").withAttribute("x='1' y", "2"),
                Element.of("a", Instruction.of("p?><b", "")),
                Element.of("a", EntityRef.of("e;<b")))) {
            assertThrows(XmlException.class, () -> Dom.toDom(Document.of(tree)), tree::toString);
        }
    }

    @Test
    void anElementBindsItsOwnPrefix() throws Exception {
        org.w3c.dom.Document dom = jdk("<r/>", true);
        org.w3c.dom.Element outer = dom.createElementNS("u", "p:a");
        org.w3c.dom.Element inner = dom.createElement("b");
        inner.setAttribute("p:x", "1");
        outer.appendChild(inner);
        assertEquals(
                "<p:a xmlns:p=\"u\"><b p:x=\"1\"/></p:a>", XmlRenderer.compact().toXml(Dom.fromDom(outer)));
        assertEquals(Element.of("b").withAttribute("{u}x", "1"), Dom.fromDom(inner));
    }

    @Test
    void aDomWithoutARootIsRefused() throws Exception {
        org.w3c.dom.Document empty =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
        assertThrows(XmlException.class, () -> Dom.fromDom(empty));
    }

    @Test
    void depthIsNoLimit() {
        Element deep = Element.of("a");
        for (int i = 0; i < 20_000; i++) {
            deep = Element.of("a", deep);
        }
        assertEquals(deep, Dom.fromDom(Dom.toDom(Document.of(deep))).root());
    }

    private static Document parse(String xml) {
        return XmlParser.standard().parse(xml).toDocument();
    }

    private static org.w3c.dom.Document jdk(String xml, boolean namespaces) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setNamespaceAware(namespaces);
        return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    }
}
