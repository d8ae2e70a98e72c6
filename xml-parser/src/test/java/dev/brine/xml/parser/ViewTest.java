package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Annotated;
import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.render.XmlRenderer;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewTest {
    private static final XmlParser PARSER = XmlParser.standard();

    private static ElementView root(String xml) {
        return PARSER.parse(xml).root();
    }

    @Test
    void columnsCountCodePointsAndOffsetsBytes() {
        ElementView b =
                root("<!DOCTYPE a [<!--\n-->]>\r\n<a>é🦉<b/></a>").children().get(0);
        assertEquals(Location.of(3, 6, 34, 4), b.location());
    }

    @Test
    void everyElementOfALongDocumentIsLocated() {
        // Eleven bytes a line, so that a CRLF and a character each fall across every kind of boundary.
        List<ElementView> rows =
                root("<a>\n" + "€<b/>é\r\n".repeat(1_000) + "</a>").children();
        for (int i = rows.size() - 1; i >= 0; i--) {
            assertEquals(Location.of(i + 2L, 2, 7 + 11L * i, 4), rows.get(i).location());
        }
    }

    @Test
    void innerAndOuterAreTheSourceExactly() {
        byte[] xml = utf8("<r><a  b = '>' >x&amp;\r\n<c /></a ></r>");
        byte[] before = xml.clone();
        ElementView a = PARSER.parse(xml).root().children().get(0);
        assertEquals("x&amp;\r\n<c />", a.inner());
        assertEquals("<a  b = '>' >x&amp;\r\n<c /></a >", a.outer());
        assertArrayEquals(utf8(a.inner()), a.innerBytes());
        assertArrayEquals(utf8(a.outer()), a.outerBytes());
        assertEquals("", a.children().get(0).inner());
        assertEquals("<c />", a.children().get(0).outer());
        assertEquals("x&\n", a.text());
        assertArrayEquals(before, xml);
    }

    @Test
    void anAttributeHasAValueARawValueAndALocation() {
        ElementView a = root("<a x='1'\n  y = \"p\tq&#9;&lt;\r\n\"/>");
        AttributeView y = a.attribute("y").orElseThrow();
        assertEquals("p q\t< ", y.value());
        assertEquals("p\tq&#9;&lt;\r\n", y.rawValue());
        assertEquals(Location.of(2, 3, 11, 19), y.location());
        assertEquals(List.of(a.attribute("x").orElseThrow(), y), a.attributes());
        assertEquals(Optional.empty(), a.attributeValue("z"));
        assertThrows(IndexOutOfBoundsException.class, () -> a.attributeName(2));
    }

    @Test
    void contentsListEveryKindOfNode() {
        ElementView a = root("<a>x<!--c--><![CDATA[<]]><?p  d ?><b>y</b> </a>");
        assertEquals(
                List.of(
                        Text.of("x"),
                        Comment.of("c"),
                        Text.cdata("<"),
                        Instruction.of("p", "d "),
                        Element.of("b").withText("y"),
                        Text.of(" ")),
                a.contents().stream().map(NodeView::toNode).toList());
        assertEquals(
                List.of(3L, 4L, 12L, 25L, 34L, 42L),
                a.contents().stream().map(node -> node.location().offset()).toList());
        assertTrue(((TextView) a.contents().get(2)).isCdata());
        assertEquals(a.contents(), a.contents());
        assertEquals("x<y ", a.text());
        assertEquals("x< ", a.ownText());
        assertTrue(a.hasText());
        assertFalse(root("<a> <b>y</b>&#10;<!--c--></a>").hasText());
    }

    @Test
    void axesAndPaths() {
        ElementView cart = root("<cart><line/><!--c--><note/><line><part/></line></cart>");
        ElementView second = cart.children("line").get(1);
        assertEquals(
                List.of("/cart/line", "/cart/note", "/cart/line[2]", "/cart/line[2]/part"),
                cart.descendants().map(ElementView::path).toList());
        assertEquals(cart.child("note"), second.previousSibling());
        assertEquals(cart.child("note"), cart.children().get(0).nextSibling());
        assertEquals(Optional.empty(), second.nextSibling());
        assertEquals(Optional.empty(), cart.children().get(0).previousSibling());
        assertEquals(Optional.of(cart), second.parent());
        assertEquals(Optional.empty(), cart.parent());
        assertNotEquals(cart, root(cart.outer()));
    }

    @Test
    void namespacesFollowTheirScope() {
        String inner = "<p:a p:b='1' b='2'/><a/>";
        String xml = "<r xmlns='urn:d' xmlns:p='urn:1'>" + inner + "<r xmlns='' xmlns:p='urn:2'>" + inner + "</r>"
                + inner + " ".repeat(100) + "</r>";
        assertEquals(
                "{urn:1}a {urn:d}a r {urn:2}a a {urn:1}a {urn:d}a",
                read(xml)
                        .root()
                        .descendants()
                        .map(element -> element.name().toString())
                        .collect(Collectors.joining(" ")));
        ElementView deep = root(xml).child("r").orElseThrow().children().get(0);
        assertEquals(
                List.of(Name.of("{urn:2}b"), Name.of("b")),
                deep.attributes().stream().map(AttributeView::name).toList());
        assertEquals(Optional.of("urn:2"), deep.namespaceOf("p"));
        assertEquals(Optional.empty(), deep.namespaceOf(""));
        assertEquals(Optional.of(Namespace.XML), deep.namespaceOf("xml"));
        assertEquals(List.of(), deep.namespaces());
    }

    @Test
    void anElementTakesTheDeclarationsInScopeAlong() {
        Element child = root("<s xmlns:xs='urn:xs'><e type='xs:int'/></s>")
                .children()
                .get(0)
                .toElement();
        assertEquals(
                "<e xmlns:xs=\"urn:xs\" type=\"xs:int\"/>",
                XmlRenderer.compact().toXml(child));
    }

    @Test
    void namespaceProcessingCanBeOff() {
        XmlParser parser = PARSER.withNamespaces(false);
        String xml = "<a:b:c xmlns:x=\"\" xml:lang=\"en\"><xml:lang/></a:b:c>";
        Element element = read(parser, xml).root();
        assertEquals(Name.of("a:b:c"), element.name());
        assertEquals(Optional.of(""), element.attributeValue("xmlns:x"));
        assertEquals(Optional.of("en"), element.attributeValue("xml:lang"));
        assertEquals(xml, XmlRenderer.compact().toXml(element));
    }

    @Test
    void declarationsCanBeListedAmongTheAttributes() {
        String xml = "<a xmlns=\"urn:d\" xmlns:p=\"urn:p\" b=\"1\"/>";
        Element a = read(PARSER.withXmlnsAttributes(true), xml).root();
        assertEquals(
                List.of("xmlns", "xmlns:p", "b"),
                a.attributes().stream().map(each -> each.name().qualified()).toList());
        assertEquals(xml, XmlRenderer.compact().toXml(a));
        assertEquals(1, root(xml).attributeCount());
    }

    @Test
    void aDocumentKeepsWhatStandsAroundItsRoot() {
        Document document = PARSER.parse(
                        "<?xml version='1.0' standalone='yes'?><!--1--><!DOCTYPE a><?two?><a/><!--3-->")
                .toDocument();
        assertEquals(Optional.of(Declaration.of("1.0", null, true)), document.declaration());
        assertEquals(List.of(Comment.of("1"), Instruction.of("two", "")), document.prolog());
        assertEquals(1, document.doctypePosition());
        assertEquals(List.of(Comment.of("3")), document.epilog());
    }

    @Test
    void aTreeCanCarryLocations() {
        String xml = "<a>\n <b>x</b>\n</a>";
        Annotated<Location> tree = root(xml).toAnnotated();
        assertEquals(Location.of(2, 2, 5, 8), tree.children().get(0).annotation());
        assertEquals(Optional.of(tree), PARSER.parsePartial(xml).root());
    }

    @Test
    void childrenKeepTheirOrderInAParallelStream() {
        String xml = IntStream.range(0, 20_000)
                .mapToObj(i -> "<b n='" + i % 700 + "'>é" + i + "</b>")
                .collect(Collectors.joining("", "<a>", "</a>"));
        List<ElementView> rows = root(xml).children();
        assertEquals(
                IntStream.range(0, 20_000).mapToObj(i -> i % 700 + "é" + i).toList(),
                rows.parallelStream()
                        .map(row -> row.attributeValue(0) + row.text())
                        .toList());
    }

    @Test
    void aBareElementDeclaresOnlyItsOwnNamespaces() {
        ElementView view = XmlParser.standard()
                .parse("<a xmlns:p='urn:p'><p:b xmlns:q='urn:q'/></a>")
                .root()
                .children()
                .get(0);
        assertEquals(List.of(Namespace.of("q", "urn:q")), view.toBareElement().namespaces());
        assertEquals(Name.of("urn:p", "b"), view.toBareElement().name());
    }

    /** Reflection from another module can call a method only if a public class declares it. */
    @Test
    void everyMethodOfAViewIsDeclaredByAPublicClass() {
        for (Class<?> view : NodeView.class.getPermittedSubclasses()) {
            for (Method method : view.getMethods()) {
                assertTrue(Modifier.isPublic(method.getDeclaringClass().getModifiers()), method.toString());
            }
        }
    }
}
