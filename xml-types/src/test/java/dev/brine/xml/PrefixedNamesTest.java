package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.render.AttributeOrder;
import dev.brine.xml.render.XmlRenderer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A string such as {@code m:url} stands for the name that is spelled so. */
class PrefixedNamesTest {
    private static final Name LABEL = Name.of("urn:a", "label", "a");
    private static final Element URL = Element.of(Name.of("urn:m", "url", "m"));
    private static final Element OTHER_PREFIX = Element.of(Name.of("urn:m", "url", "n"));
    private static final Element NO_PREFIX = Element.of("{urn:m}url");
    private static final Element APP =
            Element.of("app", URL, OTHER_PREFIX, NO_PREFIX).withAttribute(LABEL, "x");

    @Test
    void lookUpsMatchTheSpelling() {
        assertEquals(Optional.of("x"), APP.attributeValue("a:label"));
        assertEquals(Optional.of(Attribute.of(LABEL, "x")), APP.attribute("a:label"));
        assertEquals(1, APP.children("m:url").size());
        assertEquals("n", APP.child("n:url").orElseThrow().name().prefix());
    }

    @Test
    void otherStringsMatchNoSpelling() {
        assertEquals(3, APP.children("{urn:m}url").size());
        for (String name : List.of("url", "{}m:url", ":url", "x:url")) {
            assertEquals(List.of(), APP.children(name), name);
        }
        assertEquals(Optional.empty(), APP.attribute("label"));
    }

    @Test
    void editsMatchTheSpelling() {
        assertEquals(List.of(), APP.withoutAttribute("a:label").attributes());
        assertEquals(2, APP.withoutChildren("m:url").children().size());
        assertEquals(
                List.of(Attribute.of(LABEL, "y")),
                APP.withAttribute("a:label", "y").attributes());
    }

    @Test
    void aNewAttributeTakesTheNamespaceThatTheElementKnowsForItsPrefix() {
        assertEquals(Optional.of("y"), APP.withAttribute("a:icon", "y").attributeValue("{urn:a}icon"));
        assertEquals(Optional.of("y"), URL.withAttribute("m:id", "y").attributeValue("{urn:m}id"));
        assertEquals(Optional.of("y"), APP.withAttribute("b:id", "y").attributeValue("{}b:id"));
        Element declaring = Element.of("e").withNamespace("p", "u").withAttribute("p:id", "y");
        for (boolean namespaces : List.of(true, false)) {
            assertEquals(
                    "<e xmlns:p=\"u\" p:id=\"y\"/>",
                    XmlRenderer.compact().withNamespaces(namespaces).toXml(declaring));
        }
    }

    @Test
    void namesReadWithoutNamespacesMatchToo() {
        Element element = Element.of("e").withAttribute(Name.verbatim("xml:lang"), "en");
        assertEquals(Optional.of("en"), element.attributeValue("xml:lang"));
        assertEquals(
                List.of(Attribute.of(Name.verbatim("xml:lang"), "de")),
                element.withAttribute("xml:lang", "de").attributes());
    }

    @Test
    void anAttributeOrderMatchesTheSpelling() {
        XmlRenderer ordered =
                XmlRenderer.compact().withAttributeOrder(AttributeOrder.listed(Map.of("m:url", List.of("a:label"))));
        assertEquals(
                "<m:url xmlns:m=\"urn:m\" xmlns:a=\"urn:a\" a:label=\"x\" id=\"1\"/>",
                ordered.toXml(URL.withAttribute("id", "1").withAttribute(LABEL, "x")));
    }
}
