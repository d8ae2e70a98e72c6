package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DtdTest {
    private static final XmlParser PARSER = XmlParser.standard();

    @Test
    void bracketsInCommentsAndValuesDoNotEndTheSubset() {
        String xml = "<!DOCTYPE sign [<!-- don't stop at ]> --><!ENTITY way \"left -> right\">]><sign>&way;</sign>";
        assertEquals("left -> right", read(xml).root().text());
        assertEquals(
                Location.of(1, 79, 78, 5),
                PARSER.parse(xml).root().contents().get(0).location());
    }

    @Test
    void anExternalSubsetIsKeptButNotRead() {
        String xml = "<!DOCTYPE memo SYSTEM \"not-here.dtd\"><memo>hi</memo>";
        Document memo = read(xml);
        assertEquals("hi", memo.root().text());
        assertEquals(Optional.of(Doctype.of("memo", null, "not-here.dtd", null)), memo.doctype());
        assertEquals(Location.of(1, 38, 37, 15), PARSER.parse(xml).root().location());
    }

    @Test
    void markupInAnEntityStandsAtTheReference() {
        String xml =
                "<!DOCTYPE a [<!ENTITY i '<c d=\"&t;\"/>'><!ENTITY t 'x'><!ENTITY e '1<b>&i;&t;</b>2'>]>\n<a>0&e;3<z/></a>";
        assertEquals(read("<a>01<b><c d='x'/>x</b>23<z/></a>").root(), read(xml).root());
        ElementView b = PARSER.parse(xml).root().children().get(0);
        assertEquals(Location.of(2, 5, 90, 3), b.location());
        assertEquals(b.location(), b.children().get(0).attributes().get(0).location());
        assertEquals("<b>&i;&t;</b>", b.outer());
        assertEquals("<z/>", b.nextSibling().orElseThrow().outer());
        assertEquals(Optional.of(b), b.nextSibling().orElseThrow().previousSibling());
    }

    @Test
    void parameterEntitiesDeclareBetweenDeclarations() {
        assertEquals(
                "x",
                read("<!DOCTYPE a [<!ENTITY % p '<!ENTITY e \"x\">'>%p;]><a>&e;</a>")
                        .root()
                        .text());
        assertError(refuse("<!DOCTYPE a [<!ENTITY % p 'x'><!ENTITY e '%p;'>]><a/>"), "1:43", "between declarations");
    }

    @Test
    void defaultsAndTypesShapeAttributes() {
        String xml =
                "<!DOCTYPE a [<!ATTLIST a id ID #IMPLIED unit CDATA ' kg ' xmlns CDATA #FIXED 'urn:a'>]><a id='  x\n y '/>";
        assertEquals(
                Element.of("{urn:a}a").withAttribute("id", "x y").withAttribute("unit", " kg "),
                read(xml).root());
        ElementView a = PARSER.parse(xml).root();
        assertTrue(a.attribute("id").orElseThrow().isSpecified());
        assertFalse(a.attribute("unit").orElseThrow().isSpecified());
        assertEquals(a.location(), a.attribute("unit").orElseThrow().location());
    }

    @Test
    void oneDocumentsRulesDoNotReachTheNext() {
        String body = "<r>" + "<a/>".repeat(50) + "</r>";
        assertEquals(0, PARSER.parse(body).root().children().get(9).attributeCount());
        assertEquals(
                1,
                PARSER.parse("<!DOCTYPE r [<!ATTLIST a b CDATA 'c'>]>" + body)
                        .root()
                        .children()
                        .get(9)
                        .attributeCount());
        assertEquals(0, PARSER.parse(body).root().children().get(9).attributeCount());
    }

    @Test
    void aCarriageReturnFromAReferenceSurvivesInAnEntity() {
        Element a = read("<!DOCTYPE a [<!ENTITY e '&#13;&#10;\r\n'>]><a b='&e;&#13;'>&e;</a>")
                .root();
        assertEquals("\r\n\n", a.text());
        assertEquals(Optional.of("   \r"), a.attributeValue("b"));
    }

    @Test
    void faultsInEntitiesNameTheEntity() {
        assertError(
                refuse("<!DOCTYPE a [<!ENTITY e '&f;'><!ENTITY f '&e;'>]>\n<a>&e;</a>"),
                "2:4",
                "\"e\" refers to itself");
        assertError(refuse("<!DOCTYPE a [<!ENTITY e '<b>'>]>\n<a>&e;</b></a>"), "2:4", "in the entity \"e\"", "</b>");
        assertError(refuse("<!DOCTYPE a [<!ENTITY e '</a>'>]>\n<a>&e;"), "2:4", "no start tag in this entity");
        assertError(refuse("<!DOCTYPE a [<!ENTITY e '&#60;'>]>\n<a b='&e;'/>"), "2:7", "not allowed in an attribute");
    }

    @Test
    void anUnknownEntityNeverVanishes() {
        String xml = "<!DOCTYPE a SYSTEM 'a.dtd'>\n<a><b>x&who;y</b></a>";
        assertEquals(
                List.of(Text.of("x"), EntityRef.of("who"), Text.of("y")),
                read(xml).root().children().get(0).nodes());
        DocumentView view = PARSER.parse(xml);
        assertTrue(view.hasEntityRefs());
        XmlException error = assertThrows(XmlException.class, () -> view.root().text());
        assertError(error, "2:8", "\"who\"");
        assertEquals("/a/b", error.path());
    }

    @Test
    void anUnknownEntityInAValueFailsWhenTheValueIsAskedFor() {
        ElementView a =
                PARSER.parse("<!DOCTYPE a SYSTEM 'a.dtd'>\n<a b='x&who;'/>").root();
        assertEquals("x&who;", a.attributes().get(0).rawValue());
        assertError(assertThrows(XmlException.class, () -> a.attributeValue("b")), "2:4", "/a/@b", "\"who\"");
        assertError(assertThrows(XmlException.class, a::toElement), "2:4", "\"who\"");
    }

    @Test
    void referencesCanBeKept() {
        assertError(refuse("<a>&who;</a>"), "1:4", "\"who\" is not declared");
        Element kept = Element.of("a", EntityRef.of("who"));
        assertEquals(
                kept, read(PARSER.withUnresolvedEntities(true), "<a>&who;</a>").root());
        assertEquals(
                kept,
                read(PARSER.withEntityExpansion(false), "<!DOCTYPE a [<!ENTITY who 'x'>]><a>&who;</a>")
                        .root());
    }

    @Test
    void declarationsAfterAnUnreadParameterEntityAreNotActedOn() {
        String xml = "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p'>%p;<!ENTITY e 'x'><!ATTLIST a b CDATA 'c'>]><a>&e;</a>";
        assertEquals(Element.of("a", EntityRef.of("e")), read(xml).root());
    }

    @Test
    void aLookUpGivesTextNotMarkup() {
        XmlParser parser = PARSER.withEntities(name -> Optional.of("<" + name + "&>"));
        assertEquals(
                Element.of("a").withAttribute("b", "<x&>").withText("1<y&>2"),
                read(parser, "<a b='&x;'>1&y;2</a>").root());
        assertError(refuse(PARSER.withEntities(name -> Optional.of("\0")), "<a>&x;</a>"), "1:4", "not allowed");
    }

    @Test
    void aFailingLookUpIsALocatedError() {
        RuntimeException failure = new IllegalStateException("no table");
        XmlException error = refuse(
                PARSER.withEntities(name -> {
                    throw failure;
                }),
                "<a>&x;</a>");
        assertError(error, "1:4", "no table");
        assertSame(failure, error.getCause());
    }

    @Test
    void htmlHasItsWholeList() {
        EntityLookup html = EntityLookup.html();
        assertEquals(Optional.of("\u2233"), html.find("CounterClockwiseContourIntegral"));
        assertEquals(Optional.of("\u2242\u0338"), html.find("NotEqualTilde"));
        assertEquals(Optional.of("𝕫"), html.find("zopf"));
        assertEquals(Optional.empty(), html.find("Nbsp"));
    }

    @Test
    void theReaderListsWhatTheDtdDeclares() {
        String xml = "<!DOCTYPE a [<!NOTATION png PUBLIC 'image'><!ENTITY logo SYSTEM 'l.png' NDATA png><!ENTITY t 'x'>"
                + "<!ATTLIST a src ENTITY 'logo'>]><a/>";
        try (XmlReader reader = PARSER.reader(xml)) {
            assertEquals(EventType.DOCTYPE, reader.next());
            assertEquals(Optional.of("image"), reader.notations().get(0).publicId());
            assertEquals(Optional.of("png"), reader.entities().get(0).notation());
            assertEquals(Optional.of("l.png"), reader.entities().get(0).systemId());
            assertEquals(Optional.of("x"), reader.entities().get(1).text());
            reader.next();
            assertEquals(Name.of("src"), reader.attributeName(0));
            assertEquals("ENTITY", reader.attributeType(0));
            assertFalse(reader.isAttributeSpecified(0));
        }
    }
}
