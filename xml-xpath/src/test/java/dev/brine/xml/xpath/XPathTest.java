package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.selected;
import static dev.brine.xml.xpath.Queries.string;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.CommentView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlView;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class XPathTest {
    private static final DocumentView SHOP = XmlParser.standard()
            .withSourceName("shop.xml")
            .parse("<shop>\n<item sku='tea' n='2'>green</item>\n<item sku='jam' n='many'>red</item>\n</shop>");

    private static final DocumentView FEED =
            parse("<feed xmlns='urn:f' xmlns:m='urn:m'><entry id='1' m:id='2'><m:clip/><x xmlns=''/></entry></feed>");

    @Test
    void givesEachFormOfResult() {
        XPath items = XPath.compile("//item");

        assertEquals("green", items.string(SHOP));
        assertEquals(List.of("green", "red"), items.strings(SHOP));
        assertEquals(SHOP.root().children(), items.elements(SHOP));
        assertEquals(SHOP.root().child("item"), items.element(SHOP));
        assertEquals(Optional.empty(), items.element(FEED));
        assertEquals(2, XPath.compile("//@n").number(SHOP));
        assertTrue(items.test(SHOP));
        assertFalse(items.test(FEED));
        assertEquals("//item", items.toString());
    }

    @Test
    void resultsKnowTheirPlaces() {
        AttributeView sku = XPath.compile("//item[2]/@sku").attributes(SHOP).get(0);
        TextView text =
                XPath.compile("//item[2]/text()").nodes(SHOP, TextView.class).get(0);

        assertEquals("/shop/item[2]/@sku at 3:7", sku + " at " + sku.location());
        assertEquals("3:26", text.location().toString());
    }

    @Test
    void aValueThatCannotBeDecodedIsAnErrorAtItsNode() {
        assertEquals(List.of(2), XPath.compile("//item[1]/@n").values(SHOP, Integer::valueOf));
        assertEquals(
                "shop.xml:3:17: /shop/item[2]/@n: cannot read \"many\": "
                        + "java.lang.NumberFormatException: For input string: \"many\"",
                assertThrows(XmlException.class, () -> XPath.compile("//@n").values(SHOP, Integer::valueOf))
                        .getMessage());
    }

    @Test
    void aNameWithoutAPrefixIsInNoNamespaceUnlessGivenOne() {
        XPath entries = XPath.compile("//entry[@id = 1]");

        assertEquals("", selected(entries, FEED));
        assertEquals("entry", selected(entries.withDefaultNamespace("urn:f"), FEED));
        assertEquals("entry", selected(entries.withNamespacesOf(FEED.root()), FEED));
        assertEquals("", selected(entries.withDefaultNamespace("urn:f").withNamespacesOf(SHOP.root()), FEED));
        assertEquals("x", selected("//x", FEED));
    }

    @Test
    void prefixesAreTheQuerysOwn() {
        assertEquals("@m:id m:clip", selected(XPath.compile("//a:* | //@a:id").withNamespace("a", "urn:m"), FEED));
        assertEquals("", selected(XPath.compile("//m:clip").withNamespace("m", "urn:other"), FEED));
        assertEquals(
                "x",
                XPath.compile("$a:v")
                        .withNamespace("a", "urn:v")
                        .withNamespace("b", "urn:v")
                        .withVariable("b:v", "x")
                        .string(FEED));
    }

    @Test
    void declarationsAreNeverAttributes() {
        DocumentView listed = XmlParser.standard().withXmlnsAttributes(true).parse("<a xmlns='u' xmlns:p='v' k=''/>");

        assertEquals("@k", selected("/*/@*", listed));
        assertFalse(XPath.compile("@x:p").withNamespace("x", Namespace.XMLNS).test(listed.root()));
    }

    @Test
    void aVariableIsOnlyEverAValue() {
        XPath bySku = XPath.compile("//item[@sku = $sku]");

        assertEquals("red", bySku.withVariable("sku", "jam").string(SHOP));
        assertFalse(bySku.withVariable("sku", "' or '1' = '1").test(SHOP));
        assertEquals(
                "green",
                bySku.withVariable("sku", "jam").withVariable("sku", "tea").string(SHOP));
    }

    @Test
    void aVariableInAPredicateActsByItsType() {
        XPath item = XPath.compile("//item[$which]");

        assertEquals(List.of("red"), item.withVariable("which", 2).strings(SHOP));
        assertEquals(List.of("green", "red"), item.withVariable("which", "2").strings(SHOP));
        assertEquals(List.of(), item.withVariable("which", false).strings(SHOP));
        assertEquals(List.of(), item.withVariable("which", List.of()).strings(SHOP));
        assertEquals("0.1", XPath.compile("$n").withVariable("n", 0.1f).string(SHOP));
    }

    @Test
    void aVariableCanHoldNodesOfAnotherDocument() {
        DocumentView order = parse("<order key='jam'><want>jam</want><want>figs</want></order>");
        List<ElementView> wanted = order.root().children();

        assertEquals(
                "red",
                XPath.compile("//item[@sku = $w]").withVariable("w", wanted).string(SHOP));
        assertEquals(
                List.of("jam"),
                XPath.compile("$w[. = /order/@key]/text()")
                        .withVariable("w", wanted)
                        .strings(SHOP));
        assertEquals(
                "a union cannot join the nodes of two documents",
                assertThrows(
                                XmlException.class,
                                () -> XPath.compile("$w | /")
                                        .withVariable("w", wanted)
                                        .test(SHOP))
                        .reason());
        assertThrows(IllegalArgumentException.class, () -> XPath.compile("$w").withVariable("w", List.of(order, SHOP)));
    }

    @Test
    void refusesNamesThatNoQueryCanHold() {
        XPath query = XPath.compile("$v");

        assertThrows(IllegalArgumentException.class, () -> query.withVariable("$v", 1));
        assertThrows(IllegalArgumentException.class, () -> query.withNamespace("urn:a", "a"));
        assertThrows(IllegalArgumentException.class, () -> query.withNamespace("xml", "urn:a"));
    }

    @Test
    void adjacentTextIsOneNode() {
        DocumentView document = parse("<!DOCTYPE a [<!ENTITY e 'c'>]><a>a<![CDATA[b]]>&e;<!---->d<i/><![CDATA[]]></a>");
        List<? extends XmlView> parts = document.root().contents();

        assertEquals("(abc) (d)", selected("/a/text()", document));
        assertEquals("abc", string(".", parts.get(1)));
        assertEquals(
                "an empty CDATA section is no node in XPath",
                assertThrows(XmlException.class, () -> string(".", parts.get(parts.size() - 1)))
                        .reason());
    }

    @Test
    void aStreamedElementIsTheRootOfItsOwnDocument() {
        String xml = "<!DOCTYPE all [<!ATTLIST v k ID #IMPLIED>]><all xmlns:p='urn:p'>\n"
                + "<i><v k='x'>1</v></i>\n<i><v k='y'>2<!--c--></v></i></all>";
        XPath facts = XPath.compile("concat(v, /i/v, count(../..), namespace::p, id('y'), count(//node()))");
        try (Stream<ElementView> items = XmlParser.standard().elements(xml, "i")) {
            List<ElementView> all = items.toList();

            assertEquals(
                    List.of("110urn:p3", "220urn:p24"),
                    all.stream().map(facts::string).toList());
            assertEquals(
                    "3:14",
                    XPath.compile("//comment()")
                            .nodes(all.get(1), CommentView.class)
                            .get(0)
                            .location()
                            .toString());
        }
    }

    @Test
    void threadsShareQueriesAndDocuments() {
        XPath query = XPath.compile("//i[@n = $n][preceding-sibling::i[1]/@n = /r/i/@n]/text()");
        DocumentView document = parse(IntStream.range(0, 200)
                .mapToObj(n -> "<i n='" + n + "'>" + n + "</i>")
                .collect(Collectors.joining("", "<r>", "</r>")));

        assertEquals(
                IntStream.range(1, 200).mapToObj(String::valueOf).toList(),
                IntStream.range(1, 200)
                        .parallel()
                        .mapToObj(n -> query.withVariable("n", n)
                                .nodes(document, TextView.class)
                                .get(0)
                                .value())
                        .toList());
    }
}
