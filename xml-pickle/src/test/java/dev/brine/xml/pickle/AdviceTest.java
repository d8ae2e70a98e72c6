package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.XSI;
import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Checks.errorOf;
import static dev.brine.xml.pickle.Checks.skips;
import static dev.brine.xml.pickle.Codecs.BIG_INTEGER;
import static dev.brine.xml.pickle.Codecs.DURATION;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LOCAL_TIME;
import static dev.brine.xml.pickle.Codecs.OFFSET_TIME;
import static dev.brine.xml.pickle.Codecs.PERIOD;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Codecs.temporal;
import static dev.brine.xml.pickle.Picklers.anyContent;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.lazy;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.restNodes;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.unit;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Each test meets an error that gives advice, follows the advice, and sees it work. */
class AdviceTest {
    private static final Pickler<Integer> A = element("a", INT);

    private static void assertAdvises(String advice, Executable action) {
        assertContains(advice, assertThrows(RuntimeException.class, action).getMessage());
    }

    @Test
    void matchLocalNames() {
        String xml = "<r xmlns='u'><a>1</a></r>";
        assertAdvises("matchingLocalNames() ignores that", () -> element("r", A).read(xml));
        assertAdvises("matchingLocalNames() ignores that", () -> A.readAll(xml).toList());
        assertEquals(1, element("r", A).matchingLocalNames().read(xml));
        assertEquals(List.of(1), A.matchingLocalNames().readAll(xml).toList());

        var attribute = element("r", attribute("a", INT));
        assertAdvises("matchingLocalNames() ignores that", () -> attribute.read("<r xmlns:p='u' p:a='1'/>"));
        assertEquals(1, attribute.matchingLocalNames().read("<r xmlns:p='u' p:a='1'/>"));

        var typed = element("r", choiceByType(variant(Integer.class, text(INT)).tagged("T")));
        String foreign = "<r " + XSI + " xmlns:p='u' xsi:type='p:T'>1</r>";
        assertAdvises("matchingLocalNames() ignores that", () -> typed.read(foreign));
        assertEquals(1, typed.matchingLocalNames().read(foreign));
    }

    @Test
    void localNamesAreNotAdvisedWhereTheyWouldNotHelp() {
        String twins = "<r xmlns:p='u'><a>1</a><p:a>2</p:a></r>";
        for (XmlResult<?> result : List.of(
                element("r", attribute("lang", STRING)).strict().tryRead("<r xml:lang='en'/>"),
                element("r", attribute("xml:lang", STRING)).tryRead("<r lang='en'/>"),
                element("r", A).strict().tryRead(twins),
                element("r", A).strict().matchingLocalNames().tryRead(twins))) {
            assertTrue(errorOf(result).reason().endsWith("which differs in namespace"), result::toString);
        }
    }

    @Test
    void wrapTheList() {
        String xml = "<r><lines><line n='2'><a>1</a></line></lines></r>";
        String advice = "element(\"lines\", element(\"line\", ...).list())";
        for (Pickler<Integer> line : List.of(A, attribute("n", INT))) {
            assertAdvises(
                    advice, () -> element("r", element("lines", line).list()).read(xml));
            assertEquals(
                    1,
                    element("r", element("lines", element("line", line).list()))
                            .read(xml)
                            .size());
        }
        String texts = "<r><lines><line>1</line></lines></r>";
        assertAdvises(advice, () -> element("r", element("lines", INT).list()).read(texts));
        assertEquals(
                List.of(1),
                element("r", element("lines", element("line", INT).list())).read(texts));
        assertReadError(
                "1:4: /r/lines: expected <a>, found none; there is <line>, which holds it",
                element("r", element("lines", A)),
                xml);
    }

    @Test
    void agreeWithTheParserOnNamespaces() {
        String xml = "<r xmlns:p='u'><p:a>1</p:a></r>";
        XmlParser off = XmlParser.standard().withNamespaces(false);
        var withNamespace = element("r", element("{u}a", INT).optional());
        var verbatim = element("r", element(Name.verbatim("p:a"), INT).optional());
        assertAdvises(
                "turn namespaces on, or name it with Name.verbatim",
                () -> withNamespace.withParser(off).read(xml));
        assertAdvises("give the parser withNamespaces(false), or name it {uri}local", () -> verbatim.read(xml));
        assertEquals(Optional.of(1), withNamespace.read(xml));
        assertEquals(Optional.of(1), verbatim.withParser(off).read(xml));
    }

    @Test
    void keepTextWithAnyContent() {
        String xml = "<r>x<b/></r>";
        assertContains(
                "anyContent() keeps the text too",
                skips(element("r", anyElement()), xml).get(0));
        assertEquals(
                List.of(Text.of("x"), Element.of("b")),
                element("r", anyContent()).read(xml));
    }

    @Test
    void readAnAmountOfTimeAsAnotherType() {
        assertAdvises("read it as a Period", () -> DURATION.decode("P1M2D"));
        assertEquals(Period.of(0, 1, 2), PERIOD.decode("P1M2D"));
        assertAdvises("read it as a Duration", () -> PERIOD.decode("P1DT1H"));
        assertEquals(Duration.ofHours(25), DURATION.decode("P1DT1H"));
        assertAdvises("read it as an XsDuration", () -> DURATION.decode("P1MT1H"));
        assertAdvises("read it as an XsDuration", () -> PERIOD.decode("P1YT.5S"));
        assertEquals("P1MT1H", Codecs.XS_DURATION.decode("P1MT1H").toString());
    }

    @Test
    void readATimeAsATypeWithAnOffset() {
        assertAdvises("a local time would lose the offset; read it as an XsTime", () -> LOCAL_TIME.decode("08:30:00Z"));
        assertEquals(OffsetTime.parse("08:30Z"), OFFSET_TIME.decode("08:30:00Z"));
        assertAdvises("it has no offset, such as Z or +01:00", () -> OFFSET_TIME.decode("08:30:00"));
        assertEquals(OffsetTime.parse("08:30+01:00"), OFFSET_TIME.decode("08:30:00+01:00"));
    }

    @Test
    void followTheExampleOfAFormatter() {
        var date = temporal(DateTimeFormatter.RFC_1123_DATE_TIME, OffsetDateTime::from);
        assertAdvises("like \"Sun, 9 Mar 2031 08:30:00 GMT\"", () -> date.decode("Sun, 9 Mar 2031 08:30:00 EST"));
        assertEquals(OffsetDateTime.parse("2031-03-09T08:30Z"), date.decode("Sun, 9 Mar 2031 08:30:00 GMT"));
        assertAdvises("could not be parsed at index 25", () -> date.decode("Sun, 9 Mar 2031 08:30:00 EST"));
        assertAdvises("Conflict found: Field DayOfWeek", () -> date.decode("Mon, 9 Mar 2031 08:30:00 GMT"));
    }

    @Test
    void truncateATime() {
        var minutes = temporal("HH:mm", LocalTime::from);
        assertAdvises("truncate it to what the pattern holds", () -> minutes.encode(LocalTime.of(8, 30, 15)));
        assertEquals("08:30", minutes.encode(LocalTime.of(8, 30)));
    }

    @Test
    void raiseALimit() {
        var big = element("n", BIG_INTEGER);
        BigInteger number = BigInteger.TEN.pow(10_000);
        assertAdvises("raise the parser's Limit.NUMBER_DIGITS", () -> big.toXml(number));
        assertRoundTrip(big.withParser(XmlParser.standard().withLimit(Limit.NUMBER_DIGITS, 10_001)), number);

        var nested = element("r", A);
        assertAdvises(
                "a higher Limit.DEPTH",
                () -> nested.withParser(XmlParser.standard().withLimit(Limit.DEPTH, 1))
                        .toXml(1));
        assertRoundTrip(nested.withParser(XmlParser.standard().withLimit(Limit.DEPTH, 2)), 1);
    }

    @Test
    void avoidCollidingHashCodes() {
        record SortedKey(String text) implements Comparable<SortedKey> {
            @Override
            public int compareTo(SortedKey other) {
                return text.compareTo(other.text);
            }
        }
        String xml = ExtremeInputTest.colliding(5000);
        var key = element("k", STRING).map(ExtremeInputTest.Key::new, ExtremeInputTest.Key::text);
        assertAdvises(
                "read them as a list, or make their class Comparable",
                () -> element("r", key.set()).read(xml));
        assertEquals(5000, element("r", key.list()).read(xml).size());
        assertEquals(
                5000,
                element(
                                "r",
                                element("k", STRING)
                                        .map(SortedKey::new, SortedKey::text)
                                        .set())
                        .read(xml)
                        .size());
    }

    @Test
    void allowNull() {
        assertAdvises(
                "only nullable() and nillable() picklers take null",
                () -> element("r", A).toXml(null));
        assertRoundTrip(element("r", A.nullable()), null);
        assertRoundTrip(element("r", A.nillable()), null);
    }

    @Test
    void joinAdjacentTexts() {
        var p = element("p", mixed(variant(String.class, text(STRING))));
        assertAdvises("join them", () -> p.toXml(List.of("a", "b")));
        assertRoundTrip(p, List.of("ab"));
    }

    @Test
    void addAnElement() {
        assertAdvises("put element() around it", () -> A.list().toXml(List.of(1)));
        assertRoundTrip(element("r", A.list()), List.of(1));
        assertAdvises(
                "put an element around it",
                () -> element("r", A.list().optional()).toXml(Optional.of(List.of())));
        assertRoundTrip(element("r", element("all", A.list()).optional()), Optional.of(List.of()));
        assertAdvises("put an element between them", () -> A.optional().optional());
        assertRoundTrip(element("r", element("o", A.optional()).optional()), Optional.of(Optional.empty()));
        assertAdvises("put an element between them", () -> unit().optional());
        assertRoundTrip(element("r", element("o", unit()).optional()), Optional.of(Unit.INSTANCE));
        assertAdvises(
                "put an element around the item", () -> attribute("n", INT).list());
        assertRoundTrip(element("r", element("i", attribute("n", INT)).list()), List.of(1, 2));
    }

    @Test
    void nameTheNamespace() {
        assertAdvises("give the namespace in place of a prefix: {uri}local", () -> element("p:a", INT));
        assertEquals(1, element("{u}a", INT).read("<p:a xmlns:p='u'>1</p:a>"));
        assertAdvises("put the namespace in the element's name", () -> attribute("xmlns", STRING));
        assertEquals("<a xmlns=\"u\">1</a>", element("{u}a", INT).toXml(1));
    }

    @Test
    void useAnotherCombinator() {
        assertAdvises("use restNodes()", () -> pair(A, anyContent()));
        assertRoundTrip(element("r", pair(A, restNodes())), Pair.of(1, List.of(Text.of("x"))));
        Variant<Integer> tagged = variant(Integer.class, A).tagged("T");
        assertAdvises("use choiceByAttribute or choiceByType", () -> choice(tagged));
        assertRoundTrip(element("r", choiceByAttribute("t", tagged)), 1);
        assertRoundTrip(element("r", choiceByType(tagged)), 1);
        Variant<Integer> typed = variant(Integer.class, A).tagged(Name.of("{u}T"));
        assertAdvises("use choiceByType", () -> choiceByAttribute("t", typed));
        assertRoundTrip(element("r", choiceByType(typed)), 1);
    }

    @Test
    void tieARecursion() {
        assertAdvises("or use recursive()", () -> endless().check());
        Pickler<Integer> tied =
                recursive(self -> element("n", self.orElseOmit(-1).map(n -> n + 1, n -> n - 1)));
        assertWrites("<n><n/></n>", tied, 1);
    }

    private static Pickler<Integer> endless() {
        return element("n", lazy(AdviceTest::endless).orElseOmit(-1).map(n -> n + 1, n -> n - 1));
    }
}
