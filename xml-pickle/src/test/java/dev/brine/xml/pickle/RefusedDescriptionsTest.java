package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyContent;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.either;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fixedAttribute;
import static dev.brine.xml.pickle.Picklers.lazy;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.restAttributes;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.unit;
import static dev.brine.xml.pickle.Picklers.variant;

import dev.brine.xml.Name;
import dev.brine.xml.parser.XmlParser;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RefusedDescriptionsTest {
    private static final Pickler<Integer> A = element("a", INT);
    private static final Variant<Object> NUMBER = variant(Integer.class, A);
    private static final Variant<Object> WORD = variant(String.class, element("a", STRING));

    @Test
    void twoClaimsOnOneThing() {
        assertRefused("field 1 (<a>) and field 2 (<a>) both claim the element <a>", () -> pair(A, A.list()));
        assertRefused("both claim the attribute @x", () -> pair(pair(A, attribute("x", INT)), fixedAttribute("x", "")));
        assertRefused("both claim the text", () -> pair(text(INT), text(STRING)));
        assertRefused("both claim the elements that no other field does", () -> pair(anyElement(), rest()));
        assertRefused("both claim the attributes that no other field does", () -> pair(restAttributes(), rest()));
        assertRefused("anyContent() takes all of it", () -> pair(A, anyContent()));
        assertRefused(
                "variant 1 (Integer) and variant 2 (String) both claim the element <a>", () -> choice(NUMBER, WORD));
    }

    @Test
    void namesThatClashOnceTheyInherit() {
        var inner = element("inner", pair(A, element("{urn:x}a", INT)));
        assertRoundTrip(inner, Pair.of(1, 2));
        assertRefused("both claim the element <{urn:x}a>", () -> element("{urn:x}outer", inner));
    }

    @Test
    void itemsThatCannotBeCounted() {
        assertRefused("can match nothing", () -> A.optional().list());
        assertRefused("can match nothing", () -> A.list().set());
        assertRefused("can match nothing", () -> unit().list());
        assertRefused(
                "attributes and text do not repeat", () -> attribute("x", INT).list());
        assertRefused(
                "attributes and text do not repeat", () -> pair(A, text(INT)).list());
        assertRefused(
                "where one item ends",
                () -> either(pair(A, element("b", INT)), element("c", INT)).list());
    }

    @Test
    void absenceTwice() {
        assertRefused(
                "optional() and the optional() inside it both stand for a missing <a>",
                () -> A.optional().optional());
        assertRefused(
                "nullable() and the orElse() inside it",
                () -> A.orElse(1).map(n -> n, n -> n).nullable());
        assertRefused("both write nothing", () -> unit().optional());
        assertRoundTrip(element("r", element("w", A.optional()).optional()), Optional.of(Optional.empty()));
    }

    @Test
    void nilBesideContent() {
        assertRefused("both claim @xsi:nil", () -> A.nillable().nillable());
        assertRefused("a nil element cannot hold", () -> pair(text(INT).nillable(), A));
    }

    @Test
    void tags() {
        assertRefused("both have the tag \"x\"", () -> choiceByAttribute("t", NUMBER.tagged("x"), WORD.tagged("x")));
        assertRefused("both have no tag for @xsi:type", () -> choiceByType(NUMBER, WORD));
        assertRefused("both claim @t", () -> choiceByAttribute("t", variant(Integer.class, attribute("t", INT))));
        assertRefused("no attribute to hold it", () -> choice(NUMBER.tagged("x")));
        assertRefused("at least one variant", () -> choice(List.of()));
        assertRefused("one element or only text", () -> mixed(variant(Integer.class, attribute("x", INT))));
    }

    @Test
    void recursion() {
        assertRefused(
                "no element between",
                () -> Picklers.<Integer>recursive(self -> pair(A, self).map(Pair::first, n -> Pair.of(n, n))));
        assertRefused(
                "both claim the element <a>",
                () -> Picklers.<Integer>recursive(self ->
                        element("a", pair(A, self).map(Pair::first, n -> Pair.of(n, n)))));
        Pickler<Pair<Integer, Integer>> late = element("r", pair(A, lazy(() -> A)));
        assertRefused("both claim the element <a>", late::check);
        assertRefused("both claim the element <a>", () -> late.read("<r/>"));
        assertRefused("keeps making new picklers", () -> endless().check());
    }

    private static Pickler<Integer> endless() {
        return element("a", lazy(RefusedDescriptionsTest::endless));
    }

    @Test
    void aDocumentNeedsARoot() {
        assertRefused("put element() around it", () -> A.list().toXml(List.of()));
        assertRefused("put element() around it", () -> text(INT).read("<a>1</a>"));
    }

    @Test
    void namesThatXmlDoesNotHave() {
        assertRefused("namespace declaration", () -> attribute("xmlns", STRING));
        assertRefused("\"two words\" cannot be a name", () -> element("two words", STRING));
        assertRefused("{uri}local", () -> attribute("xlink:href", STRING));
        var verbatim = element(Name.verbatim("a:b"), INT)
                .withParser(XmlParser.standard().withNamespaces(false));
        assertWrites("<a:b>1</a:b>", verbatim, 1);
    }
}
