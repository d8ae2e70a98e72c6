package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.unit;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.render.XmlRenderer;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamespacesTest {
    private static final Pickler<Pair<String, Integer>> CONTENT = pair(attribute("id", STRING), element("slots", INT));

    @Test
    void elementsInheritANamespaceAndAttributesDoNot() {
        String xml = "<crate xmlns=\"urn:yard\" id=\"c1\"><slots>3</slots></crate>";
        assertWrites(xml, element("{urn:yard}crate", CONTENT), Pair.of("c1", 3));
        assertWrites(xml, element("crate", CONTENT).inNamespace("urn:yard"), Pair.of("c1", 3));
    }

    @Test
    void theInnermostNamespaceWins() {
        var r = element(
                "{urn:a}r",
                pair(
                        element("{urn:b}b", element("c", INT)),
                        pair(
                                element("{}d", element("e", INT)),
                                element("f", INT).inNamespace(""))));
        assertWrites(
                "<r xmlns=\"urn:a\"><b xmlns=\"urn:b\"><c>1</c></b><d xmlns=\"\"><e>2</e></d><f xmlns=\"\">3</f></r>",
                r,
                Pair.of(1, Pair.of(2, 3)));
    }

    @Test
    void prefixesAreTheUsersToChoose() {
        assertWrites(
                "<y:crate xmlns:y=\"urn:yard\" id=\"c1\"><y:slots>3</y:slots></y:crate>",
                element("crate", CONTENT).inNamespace("urn:yard", "y"),
                Pair.of("c1", 3));
        var album = element("album", element("{urn:meta}tag", unit()).list())
                .withRenderer(XmlRenderer.compact().withPrefix("m", "urn:meta"));
        assertWrites(
                "<album xmlns:m=\"urn:meta\"><m:tag/><m:tag/></album>", album, List.of(Unit.INSTANCE, Unit.INSTANCE));
    }

    @Test
    void anExactNameComesBeforeALocalOne() {
        var r = element("r", pair(pair(element("link", INT), element("{urn:atom}link", INT)), attribute("type", INT)))
                .matchingLocalNames();
        String xml =
                "<r xmlns:a='urn:atom' " + Checks.XSI + " xsi:type='x' a:type='3'><a:link>2</a:link><link>1</link></r>";
        assertEquals(Pair.of(Pair.of(1, 2), 3), r.read(xml));
        assertReadError(
                "1:47: /r/@a:type: expected one attribute of this local name, found another",
                r,
                "<r xmlns:a='urn:a' xmlns:b='urn:b' b:type='1' a:type='2'/>");
    }

    @Test
    void aRecursivePicklerInheritsAtEveryLevel() {
        record Nest(List<Nest> inside) {}
        Pickler<Nest> nest = recursive(self -> element("n", self.strict().list().map(Nest::new, Nest::inside)));
        Nest value = new Nest(List.of(new Nest(List.of(new Nest(List.of())))));
        assertWrites("<n xmlns=\"urn:n\"><n><n/></n></n>", nest.inNamespace("urn:n"), value);
        assertWrites("<n><n><n/></n></n>", nest, value);
    }
}
