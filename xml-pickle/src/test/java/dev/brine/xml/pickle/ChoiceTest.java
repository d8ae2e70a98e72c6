package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.BIG_INTEGER;
import static dev.brine.xml.pickle.Codecs.BOOLEAN;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LONG;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.either;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;
import static dev.brine.xml.pickle.Picklers.variantIf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChoiceTest {
    private static final Variant<Object> NUMBER = variant(Integer.class, element("v", INT));
    private static final Variant<Object> WORD = variant(String.class, element("v", STRING));

    @Test
    void eitherChoosesByWhatIsPresent() {
        var r = element("r", either(attribute("ref", STRING), element("inline", INT)));
        assertWrites("<r ref=\"x\"/>", r, Either.left("x"));
        assertWrites("<r><inline>1</inline></r>", r, Either.right(1));
        assertEquals("x", r.read("<r ref='x'/>").fold(ref -> ref, inline -> "inline"));
        assertReadError("1:1: /r: expected <inline> or @ref, found none", r, "<r/>");
        assertReadError(
                "1:1: /r: expected one variant, found both @ref and <inline>", r, "<r ref=''><inline>1</inline></r>");
    }

    @Test
    void indentationIsNotTakenForAVariantOfText() {
        var r = element("r", either(text(STRING), element("a", INT)));
        assertEquals(Either.right(1), r.read("<r>\n  <a>1</a>\n</r>"));
        assertRoundTrip(r, Either.left(" "));
        assertRoundTrip(r, Either.left(""));
    }

    @Test
    void onlyOneVariantMayWriteNothing() {
        var r = element("r", either(element("a", INT).list(), element("b", INT).list()));
        assertRoundTrip(r, Either.left(List.of()));
        assertWriteError("/r", "writes nothing, so it would read back as Left", r, Either.right(List.of()));
    }

    @Test
    void aMissingChoiceNamesTheChildThatIsThere() {
        var step = element("step", pair(element("id", INT), either(element("move", INT), element("turn", INT))));
        assertReadError(
                "1:17: /step/jump: expected <move> or <turn>, found <jump>", step, "<step><id>1</id><jump/></step>");
        assertReadError("1:1: /step: expected <move> or <turn>, found none", step, "<step><id>1</id></step>");
    }

    @Test
    void aRootMayBeAChoice() {
        Pickler<Object> root = choice(NUMBER, variant(String.class, element("w", STRING)));
        assertWrites("<w>x</w>", root, "x");
        assertWriteError("", "expected Integer or String, found \"1.5\"", root, 1.5);
        assertWriteError("", "found null", root, null);
    }

    @Test
    void anAttributeChoosesBetweenVariantsThatShareNames() {
        Pickler<Object> value = choiceByAttribute("type", NUMBER.tagged("int"), WORD);
        var r = element("r", pair(element("id", INT), value));
        assertWrites("<r type=\"int\"><id>1</id><v>2</v></r>", r, Pair.of(1, 2));
        assertWrites("<r><id>1</id><v>2</v></r>", r, Pair.of(1, "2"));
        assertReadError("1:4: /r/@type: expected \"int\", found \"Int\"", r, "<r type='Int'><id>1</id></r>");
        assertReadError(
                "1:1: /r: expected @type, found none",
                element("r", choiceByAttribute("type", NUMBER.tagged("int"))),
                "<r/>");
    }

    @Test
    void eachVariantAnswersForItsOwnUnknowns() {
        Pickler<Object> value = choiceByAttribute(
                "t",
                NUMBER.tagged("n"),
                variant(String.class, element("w", STRING)).tagged("s"));
        String xml = "<r t='n'><v>1</v><w/></r>";
        assertEquals(1, element("r", value).read(xml));
        assertReadError(
                "1:18: /r/w: expected <v>, found <w>", element("r", value).strict(), xml);
        assertReadError(
                "1:18: /r/w: <w> belongs to another variant, so the rest cannot keep it",
                element("r", pair(value, rest())),
                xml);
    }

    @Test
    void aTypesNameInheritsTheNamespace() {
        var r = element("{urn:r}r", choiceByType(NUMBER.tagged("Number"), WORD.tagged("{urn:w}Word")));
        assertContains("xsi:type=\"Number\"", r.toXml(1));
        assertRoundTrip(r, 1);
        assertRoundTrip(r, "1");
    }

    @Test
    void firstOfTakesTheFirstThatReads() {
        var r = element("r", firstOf(NUMBER, WORD).list());
        assertWrites("<r><v>1</v><v>x</v></r>", r, List.of(1, "x"));
        var moved =
                element("r", pair(attribute("id", INT), firstOf(NUMBER, variant(Long.class, element("old", LONG)))));
        assertEquals(Pair.of(1, 3), moved.read("<r id='1'><old>2</old><v>3</v></r>"));
        assertEquals(Pair.of(1, 2L), moved.read("<r id='1'><old>2</old><v>x</v></r>"));
    }

    @Test
    void firstOfRefusesWhatAnEarlierAlternativeWouldRead() {
        assertWriteError(
                "/r",
                "an earlier alternative of firstOf takes its XML",
                element("r", firstOf(NUMBER, WORD).list()),
                List.of("12"));
        assertWriteError("/r/v", "U+0000", element("r", firstOf(NUMBER, WORD)), "\0");
    }

    @Test
    void firstOfReportsTheAlternativesThatGotFurthest() {
        Pickler<Object> v = firstOf(
                NUMBER, variant(Boolean.class, element("v", BOOLEAN)), variant(Long.class, attribute("n", LONG)));
        assertReadError(
                "1:4: /r/v: no alternative reads: expected an integer, found \"x\"; or expected true or false, found \"x\"",
                element("r", v),
                "<r><v>x</v></r>");
    }

    @Test
    void aLimitEndsBacktracking() {
        Pickler<Object> v = firstOf(variant(BigInteger.class, element("v", BIG_INTEGER)), WORD);
        assertEquals(
                XmlException.Kind.LIMIT,
                assertThrows(XmlException.class, () -> v.read("<v>" + "1".repeat(10_001) + "</v>"))
                        .kind());
    }

    @Test
    void aPartOfMixedContentMayBacktrack() {
        var p = element(
                "p",
                mixed(
                        variantIf(part -> !(part instanceof Long), firstOf(NUMBER, WORD)),
                        variant(Long.class, text(LONG))));
        assertWrites("<p><v>1</v>2<v>x</v></p>", p, List.of(1, 2L, "x"));
    }

    @Test
    void mixedContentRefusesTextsThatWouldMerge() {
        var p = element("p", mixed(NUMBER, variant(String.class, text(STRING))));
        assertWriteError("/p", "two adjacent texts", p, List.of("a", "b"));
        assertWriteError("/p", "an empty text", p, List.of(1, ""));
        assertEquals(List.of("abc", 1), p.read("<p>a<!-- x -->b<unknown/><![CDATA[c]]><v>1</v></p>"));
        assertReadError("1:1: /p: expected no text, found \"x\"", element("p", mixed(NUMBER)), "<p> <v>1</v>x</p>");
    }
}
