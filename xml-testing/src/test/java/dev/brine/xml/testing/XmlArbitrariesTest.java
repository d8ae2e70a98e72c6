package dev.brine.xml.testing;

import static dev.brine.xml.testing.Samples.draw;
import static dev.brine.xml.testing.Samples.smallest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class XmlArbitrariesTest {
    @Test
    void textIsLegalAndRichInWhatIsHard() {
        List<String> texts = draw(XmlArbitraries.text(), 1000);

        for (String text : texts) {
            assertTrue(text.matches("[\t\n\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]*"), text);
        }
        assertAtLeast(100, texts, text -> text.contains("\r"));
        assertAtLeast(50, texts, text -> text.contains("<"));
        assertAtLeast(10, texts, text -> text.contains("]]>"));
        assertAtLeast(100, texts, text -> text.codePoints().anyMatch(Character::isSupplementaryCodePoint));
        assertAtLeast(50, texts, String::isEmpty);
    }

    @Test
    void namesAreLegalAndVaried() {
        List<Name> names = draw(XmlArbitraries.names(), 1000);

        for (Name name : names) {
            String xml = XmlRenderer.compact().toXml(Element.of(name));
            assertEquals(name, XmlParser.standard().parse(xml).root().name());
        }
        assertAtLeast(200, names, name -> !name.prefix().isEmpty());
        assertAtLeast(200, names, name -> name.namespace().isEmpty());
        assertAtLeast(10, names, name -> name.local().codePoints().anyMatch(Character::isSupplementaryCodePoint));
    }

    @Test
    void documentsHaveEveryPart() {
        List<Document> documents = draw(XmlArbitraries.documents(), 200);

        assertAtLeast(20, documents, document -> document.doctype().isPresent());
        assertAtLeast(20, documents, document -> document.declaration().isPresent());
        assertAtLeast(20, documents, document -> !document.epilog().isEmpty());
        assertAtLeast(20, documents, document -> !document.root().namespaces().isEmpty());
        assertAtLeast(20, documents, document -> depth(document.root()) >= 4);
    }

    @Test
    void aSeedGivesTheSameValuesAgain() {
        assertEquals(draw(XmlArbitraries.documents(), 20), draw(XmlArbitraries.documents(), 20));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void valuesShrinkToTheLeastThatKeepsATrait(long seed) {
        assertEquals("<", smallest(XmlArbitraries.text(), seed, text -> text.contains("<")));
        assertEquals("\t\t", smallest(XmlArbitraries.text(), seed, text -> text.matches("(?s).*\t.*\t.*")));
        assertEquals(Name.of("a"), smallest(XmlArbitraries.names(), seed, name -> true));
        assertEquals(Document.of(Element.of("a")), smallest(XmlArbitraries.documents(), seed, document -> true));
        assertEquals(
                Element.of("a", Element.of("a", Element.of("a"))),
                smallest(XmlArbitraries.elements(), seed, element -> depth(element) >= 3));
        assertEquals(
                Element.of("a", Text.of("\t")),
                smallest(
                        XmlArbitraries.elements(),
                        seed,
                        element -> element.text().contains("\t")));
    }

    private static int depth(Element element) {
        return 1
                + element.children().stream()
                        .mapToInt(XmlArbitrariesTest::depth)
                        .max()
                        .orElse(0);
    }

    private static <T> void assertAtLeast(int count, List<T> values, Predicate<T> trait) {
        long found = values.stream().filter(trait).count();
        assertTrue(found >= count, "only " + found + " have the trait");
    }
}
