package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.rest;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Namespace;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The declarations of kept content take room in proportion to the document. */
class KeptPrefixesTest {
    private static final Pickler<Rest> FLAT = element("r", rest());
    private static final Pickler<List<Rest>> NESTED =
            element("r", element("item", rest()).list());

    private static String declarations(int count, String uri) {
        return IntStream.range(0, count)
                .mapToObj(i -> " xmlns:p" + i + "='" + uri + i + "'")
                .collect(Collectors.joining());
    }

    private static <T> String assertLinear(Pickler<T> pickler, String xml) {
        T value = pickler.read(xml);
        String written = pickler.toXml(value);
        assertTrue(written.length() < 2 * xml.length(), () -> written.length() + " from " + xml.length());
        assertEquals(value, pickler.read(written));
        return written;
    }

    @Test
    void manyPrefixesAndManyKeptElementsDoNotMultiply() {
        String root = "<r" + declarations(9000, "u") + ">";
        assertLinear(FLAT, root + "<e/>".repeat(10_000) + "</r>");
        assertLinear(FLAT, root + "<e xmlns:own='v'/>".repeat(10_000) + "</r>");
        assertLinear(NESTED, root + "<item><p1:e t='p2:x'/></item>".repeat(10_000) + "</r>");
        assertLinear(
                NESTED, "<r" + declarations(60, "u".repeat(500)) + ">" + "<item><e/></item>".repeat(1000) + "</r>");
    }

    @Test
    void amongManyPrefixesAnElementKeepsThoseThatItMayUse() {
        String xml = "<r xmlns='d'" + declarations(100, "u") + "><e a='p1:x' b='p2 p3'><p4:f>-p5:y/p6:z</p4:f></e></r>";
        Element kept = FLAT.inNamespace("d").read(xml).elements().get(0);
        assertEquals(
                Set.of("", "p1", "p2", "p3", "p4", "p5", "p6"),
                kept.namespaces().stream().map(Namespace::prefix).collect(Collectors.toSet()));
    }

    @Test
    void sharedDeclarationsAreWrittenOnceOnTheRoot() {
        String items = "<item t:ignore=\"x\"/><item><e t:a=\"1\"/></item>".repeat(15);
        String xml = "<r xmlns:t=\"urn:t\">" + items + "</r>";
        assertEquals(xml, NESTED.toXml(NESTED.read(xml)));
    }

    @Test
    void aPrefixWithTwoMeaningsIsDeclaredOnceForEach() {
        String xml =
                "<r><item xmlns:p=\"a\"><e t=\"p:x\"/><e/></item><item xmlns:p=\"b\"><e t=\"p:x\"/><e/></item></r>";
        assertEquals(xml, NESTED.toXml(NESTED.read(xml)));
    }

    @Test
    void aSecondPrefixForTheModelsNamespaceDoesNotReplaceTheDefault() {
        String xml = "<r xmlns=\"u\" xmlns:p=\"u\"><item><e t=\"p:x\"/></item><item><e/></item></r>";
        Pickler<List<Rest>> r = NESTED.inNamespace("u");
        assertEquals(xml, r.toXml(r.read(xml)));
    }

    @Test
    void aRecordOfAStreamKeepsThePrefixesThatItUses() {
        Rest kept = element("item", rest())
                .readAll("<r xmlns:p='a'><item><e t='p:x'/></item></r>")
                .toList()
                .get(0);
        assertEquals(List.of(Namespace.of("p", "a")), kept.elements().get(0).namespaces());
    }
}
