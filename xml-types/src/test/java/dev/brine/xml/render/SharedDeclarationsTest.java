package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.COMPACT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Many elements that carry one list of declarations. At these sizes a look at each declaration would take minutes. */
class SharedDeclarationsTest {
    private static final int CHILDREN = 50_000;
    private static final List<Namespace> SHARED = declarations(50_000, "u");
    private static final Element ROOT = Element.of("r").withNamespaces(SHARED);
    private static final Element CHILD = Element.of(Name.of("u7", "c", "p7")).withNamespaces(SHARED);

    @Test
    void copiesOfAnElementShareItsList() {
        Element copy = CHILD.withAttribute("a", "").withName("b").withText("t").transform(each -> each);
        assertSame(SHARED, copy.namespaces());
        assertSame(SHARED, ((Event.Start) copy.events().findFirst().orElseThrow()).namespaces());
    }

    @Test
    void declarationsInForceAreNeitherRepeatedNorLookedAt() {
        assertEquals("<p7:c/>".repeat(CHILDREN), contentOfRoot(Document.of(withMany(CHILD))));
    }

    @Test
    void aDoctypeThatCannotDefaultThemChangesNothing() {
        Document document = Document.of(withMany(CHILD)).withDoctype(Doctype.of("r", null, null, null));
        assertEquals("<p7:c/>".repeat(CHILDREN), contentOfRoot(document));
    }

    @Test
    void onlyAHiddenDeclarationIsWrittenAgain() {
        Element hiding = Element.of("h", CHILD).withNamespace("p3", "other");
        assertEquals(
                "<h xmlns:p3=\"other\"><p7:c xmlns:p3=\"u3\"/></h>".repeat(CHILDREN),
                contentOfRoot(Document.of(withMany(hiding))));
    }

    @Test
    void aListIsWrittenAsItsDeclarationsWouldBeOneByOne() {
        Random random = new Random(1);
        int written = 0;
        for (int round = 0; round < 500; round++) {
            List<List<Namespace>> lists = IntStream.range(0, 1 + random.nextInt(12))
                    .mapToObj(unused -> randomList(random))
                    .toList();
            Element tree = randomTree(random, lists, 4);
            String expected = outcome(xml -> tree.events().forEach(event -> oneByOne(event, xml)));
            assertEquals(expected, outcome(xml -> xml.node(tree)));
            written += expected.startsWith("<") ? 1 : 0;
        }
        assertEquals(250, written, 200, "both documents and refusals are compared");
    }

    private static List<Namespace> randomList(Random random) {
        List<Namespace> list = new ArrayList<>(declarations(20, "u"));
        list.set(random.nextInt(20), Namespace.of("", "u" + random.nextInt(3)));
        int changed = random.nextInt(20);
        list.set(changed, Namespace.of("p" + (random.nextInt(20) == 0 ? 0 : changed), "v"));
        return List.copyOf(list);
    }

    private static Element randomTree(Random random, List<List<Namespace>> lists, int depth) {
        Element element = Element.of(Name.of("u" + random.nextInt(25), "e"))
                .withNamespaces(random.nextInt(4) == 0 ? List.of() : lists.get(random.nextInt(lists.size())));
        if (random.nextInt(15) == 0) {
            element = element.withAttribute(Name.verbatim("xmlns:p" + random.nextInt(25)), "w");
        }
        for (int children = depth == 0 ? 0 : random.nextInt(4); children > 0; children--) {
            element = element.withAppended(randomTree(random, lists, depth - 1));
        }
        return element;
    }

    private static void oneByOne(Event event, XmlWriter xml) {
        if (event instanceof Event.Start start) {
            xml.startElement(start.name());
            start.namespaces().forEach(each -> xml.namespace(each.prefix(), each.uri()));
            start.attributes().forEach(each -> xml.attribute(each.name(), each.value()));
        } else {
            xml.event(event);
        }
    }

    private static String outcome(Consumer<XmlWriter> content) {
        try {
            return COMPACT.toXml(content);
        } catch (XmlException refused) {
            return refused.getMessage();
        }
    }

    private static List<Namespace> declarations(int count, String uri) {
        return List.copyOf(IntStream.range(0, count)
                .mapToObj(i -> Namespace.of("p" + i, uri + i))
                .toList());
    }

    private static Element withMany(Element child) {
        return ROOT.withNodes(Collections.nCopies(CHILDREN, child));
    }

    private static String contentOfRoot(Document document) {
        String xml = COMPACT.toXml(document);
        return xml.substring(xml.indexOf('>', xml.indexOf("<r ")) + 1, xml.lastIndexOf("</r>"));
    }
}
