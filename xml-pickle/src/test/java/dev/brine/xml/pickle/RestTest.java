package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyContent;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.restAttributes;
import static dev.brine.xml.pickle.Picklers.restElements;
import static dev.brine.xml.pickle.Picklers.restNodes;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RestTest {
    private static final Pickler<Pair<Pair<Integer, Integer>, Rest>> R =
            element("r", pair(pair(attribute("n", INT), element("id", INT)), rest()));

    private static Pair<Pair<Integer, Integer>, Rest> with(List<Attribute> attributes, Node... nodes) {
        return Pair.of(Pair.of(1, 2), Rest.of(attributes, List.of(nodes)));
    }

    @Test
    void theRestKeepsAllButIndentation() {
        var value = R.read("<r x='y' n='1'>\n <!--c-->\n <id>2</id>\n <e> <f/> </e>stray<?p d?></r>");
        Element e = Element.of("e", Text.of(" "), Element.of("f"), Text.of(" "));
        assertEquals(
                with(List.of(Attribute.of("x", "y")), Comment.of("c"), e, Text.of("stray"), Instruction.of("p", "d")),
                value);
        assertEquals(List.of(e), value.second().elements());
        assertRoundTrip(R, value);
        assertRoundTrip(R, with(List.of(), Element.of("e", Element.of("f")), Comment.of("c")));
    }

    @Test
    void whatAFieldWouldTakeIsRefused() {
        assertWriteError("/r", "<id> is among the unclaimed content", R, with(List.of(), Element.of("id")));
        assertWriteError("/r", "@n is among the unclaimed content", R, with(List.of(Attribute.of("n", "3"))));
        assertWriteError(
                "/r",
                "<{urn:x}id> is among",
                element("r", pair(element("id", INT).optional(), restElements()))
                        .matchingLocalNames(),
                Pair.of(Optional.empty(), List.of(Element.of("{urn:x}id"))));
        assertWriteError(
                "/r",
                "text is among",
                element("r", pair(text(STRING), restNodes())),
                Pair.of("", List.of(Text.of("x"))));
        assertWriteError("/r", "blank text", R, with(List.of(), Text.of(" ")));
        assertWriteError("/r", "adjacent texts", R, with(List.of(), Text.of("a"), Text.cdata("b")));
    }

    @Test
    void prefixesInKeptValuesKeepTheirMeaning() {
        var r = element("r", restElements());
        assertEquals("<r><e xmlns:p=\"urn:p\" t=\"p:x\"/></r>", r.toXml(r.read("<r xmlns:p='urn:p'><e t='p:x'/></r>")));
    }

    @Test
    void soDoPrefixesInKeptAttributes() {
        var r = element("r", element("e", rest()));
        String xml = r.toXml(r.read("<r xmlns:p='urn:p' xmlns:q='urn:q'><e t='p:x' u='http://x'/></r>"));
        assertEquals("<r><e xmlns:p=\"urn:p\" t=\"p:x\" u=\"http://x\"/></r>", xml);
    }

    @Test
    void aKeptPrefixComesBeforeTheOneAnElementAsksFor() {
        var r = element(Name.of("urn:r", "r", "p"), rest());
        var value = r.read("<r xmlns='urn:r' xmlns:p='urn:p' t='p:x'/>");
        assertRoundTrip(r, value);
        assertEquals(Name.of("{urn:p}x"), attribute("t", QNAME).readContent(r.toElement(value)));
    }

    @Test
    void aKeptTreeObeysTheDepthLimit() {
        var r = element("r", anyElement()).withParser(XmlParser.standard().withLimit(Limit.DEPTH, 3));
        assertRoundTrip(r, Element.of("a", Element.of("b")));
        XmlException error =
                assertThrows(XmlException.class, () -> r.toXml(Element.of("a", Element.of("b", Element.of("c")))));
        assertEquals(XmlException.Kind.LIMIT, error.kind());
    }

    @Test
    void declarationsAreNotAttributes() {
        assertWriteError("/r", "namespace declaration", R, with(List.of(Attribute.of("xmlns:p", "urn:p"))));
        var r = element("r", restAttributes()).withParser(XmlParser.standard().withXmlnsAttributes(true));
        assertEquals(List.of(Attribute.of("a", "1")), r.read("<r xmlns:p='urn:p' a='1'/>"));
    }

    @Test
    void anyContentIsVerbatim() {
        var div = element("div", anyContent());
        assertWrites(
                "<div> <b>x</b> <!--c--></div>",
                div,
                List.of(Text.of(" "), Element.of("b", Text.of("x")), Text.of(" "), Comment.of("c")));
        assertRoundTrip(div, List.of(Element.of("p"), Element.of("p")));
    }

    @Test
    void anyElementIsExactlyOne() {
        var body = element("body", anyElement());
        assertRoundTrip(body, Element.of("{urn:x}a", Element.of("b")));
        assertReadError("1:1: /body: expected any element, found none", body, "<body/>");
        assertReadError("1:11: /body/b: expected one element, found another: <b>", body, "<body><a/><b/></body>");
    }

    @Test
    void attributesAreEqualInAnyOrder() {
        Attribute a = Attribute.of("a", "1");
        Attribute b = Attribute.of("b", "2");
        assertEquals(Rest.of(List.of(a, b), List.of()), Rest.of(List.of(b, a), List.of()));
        assertEquals(
                Rest.of(List.of(a, b), List.of()).hashCode(),
                Rest.of(List.of(b, a), List.of()).hashCode());
        assertNotEquals(Rest.of(List.of(a), List.of()), Rest.empty());
    }
}
