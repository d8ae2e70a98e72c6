package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.render.XmlRenderer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ElementTest {
    private static final Element CART = Element.of(
                    "cart",
                    Element.of("line", Text.of("nuts")).withAttribute("qty", "2"),
                    Comment.of("no text"),
                    Element.of("line", Text.cdata(" & "), Element.of("{u}em", Text.of("bolts"))))
            .withAttribute("id", "7");

    @Test
    void looksThingsUp() {
        assertEquals("nuts & bolts", CART.text());
        assertEquals(Optional.of("7"), CART.attributeValue("id"));
        assertEquals(Optional.empty(), CART.attribute("{u}id"));
        assertEquals(2, CART.children("line").size());
        assertEquals("nuts", CART.child("line").orElseThrow().text());
        assertEquals(Optional.empty(), CART.child("{u}em"));
        assertEquals(
                List.of("line", "line", "em"),
                CART.descendants().map(each -> each.name().local()).toList());
    }

    @Test
    void editsMakeCopies() {
        assertEquals(
                "cart(@id=\"8\", @new=\"x\", #comment(\"no text\"), \"end\")",
                CART.withAttribute("new", "x")
                        .withAttribute("id", "8")
                        .withoutChildren("line")
                        .withAppended(Text.of("end"))
                        .toString());
        assertEquals(
                Element.of("box", Text.of("t")),
                CART.withName("box").withoutAttribute("id").withText("t"));
        assertEquals(3, CART.nodes().size());
    }

    @Test
    void renamingOutOfANamespaceDropsTheDefaultDeclaration() {
        Element element = Element.of("{u}a").withNamespace("", "u").withNamespace("p", "v");
        assertEquals(List.of(Namespace.of("p", "v")), element.withName("a").namespaces());
        assertEquals(element.namespaces(), element.withName("{u}b").namespaces());
    }

    @Test
    void transformsChildrenBeforeParents() {
        Element counted = CART.transform(each -> each.withAttributes(List.of())
                .withText(each.name().local()
                        + each.children().stream().map(Element::text).toList()));
        assertEquals("cart[line[], line[em[]]]", counted.text());
    }

    @Test
    void equalityIgnoresSpelling() {
        Element one = Element.of(
                Name.of("u", "a", "p"),
                List.of(Namespace.of("p", "u")),
                List.of(Attribute.of("x", "1"), Attribute.of("y", "2")),
                List.of(Text.of("ab"), Text.cdata("c"), Element.of("b", Text.of("")), Text.of("")));
        Element other = Element.of(
                "{u}a",
                List.of(Attribute.of("y", "2"), Attribute.of("x", "1")),
                List.of(Text.of("a"), Text.of("bc"), Element.of("b")));
        assertEquals(one, other);
        assertEquals(one.hashCode(), other.hashCode());
    }

    @Test
    void equalitySeesEveryOtherDifference() {
        List<Element> all = List.of(
                Element.of("a"),
                Element.of("{u}a"),
                Element.of("a").withAttribute("x", "1"),
                Element.of("a").withAttribute("x", "2"),
                Element.of("a", Text.of("b")),
                Element.of("a", Comment.of("b")),
                Element.of("a", EntityRef.of("b")),
                Element.of("a", Instruction.of("b", "")),
                Element.of("a", Element.of("b"), Text.of("b")),
                Element.of("a", Text.of("b"), Element.of("b")),
                Element.of("a", Element.of("b", Text.of("b"))));
        for (int i = 0; i < all.size(); i++) {
            for (int j = 0; j < all.size(); j++) {
                assertEquals(i == j, all.get(i).equals(all.get(j)), all.get(i) + " and " + all.get(j));
            }
        }
    }

    @Test
    void textRefusesAnUnresolvedEntity() {
        Element element = Element.of("a", Element.of("b"), Element.of("b", EntityRef.of("nbsp")));
        XmlException error = assertThrows(XmlException.class, element::text);
        assertEquals(XmlException.Kind.BINDING, error.kind());
        assertEquals("/a/b[2]: the text holds the unresolved entity &nbsp;", error.getMessage());
    }

    @Test
    void resolvesEntitiesOrNamesTheUnknown() {
        Document document = Document.of(Element.of("a", EntityRef.of("x"), Element.of("b", EntityRef.of("y"))));
        Map<String, String> known = Map.of("x", "<1>", "y", "2");
        assertEquals(
                new EntityResolution.Resolved<>(
                        Document.of(Element.of("a", Text.of("<1>"), Element.of("b", Text.of("2"))))),
                document.resolveEntities(name -> Optional.ofNullable(known.get(name))));
        assertEquals(
                new EntityResolution.Unresolved<Document>(Set.of("x", "y")),
                document.resolveEntities(name -> Optional.empty()));
    }

    @Test
    void nothingRecursesOnDepth() throws Exception {
        FutureTask<Boolean> task = new FutureTask<>(ElementTest::useADeepTree, true);
        new Thread(null, task, "small stack", 256 * 1024).start();
        task.get();
    }

    private static void useADeepTree() {
        int depth = 50_000;
        Element deep = nested(depth, "x");
        assertEquals(deep, nested(depth, "x"));
        assertNotEquals(deep, nested(depth, "y"));
        assertEquals(deep.hashCode(), deep.transform(each -> each).hashCode());
        assertEquals("x", deep.text());
        assertEquals(3 * depth + 3, deep.toString().length());
        assertEquals(depth - 1, deep.descendants().count());
        Annotated<Integer> numbered =
                Annotated.of(deep, Stream.iterate(0, n -> n + 1).iterator());
        assertEquals(numbered, Annotated.fromEvents(numbered.map(n -> n).events()));
        assertEquals(numbered.hashCode(), numbered.map(n -> n).hashCode());
        assertEquals(deep.toString(), numbered.toString().substring(0, 3 * depth + 3));
        Document document = Document.of(deep);
        assertEquals(document, Document.of(nested(depth, "x")));
        assertEquals(document.hashCode(), Document.of(nested(depth, "x")).hashCode());
        assertEquals("#document[" + deep + "]", document.toString());
        String xml = "<a>".repeat(depth) + "x" + "</a>".repeat(depth);
        assertEquals(xml, XmlRenderer.compact().toXml(document));
        assertEquals(xml, XmlRenderer.pretty().withIndent("").toXml(document).replace("\n", ""));
    }

    private static Element nested(int depth, String text) {
        Element element = Element.of("a", Text.of(text));
        for (int i = 1; i < depth; i++) {
            element = Element.of("a", element);
        }
        return element;
    }
}
