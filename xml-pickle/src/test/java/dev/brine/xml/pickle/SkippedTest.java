package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.XSI;
import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.skips;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.parser.XmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The report of what reading passed over. */
class SkippedTest {
    private static final Pickler<Pair<Integer, List<String>>> POST = element(
            "post", pair(attribute("id", INT).orElse(0), element("tag", STRING).list()));

    @Test
    void elementsAttributesAndTextComeInDocumentOrder() {
        List<Skipped> skipped = new ArrayList<>();
        String xml = "<post id='1' x='2'>\n<tag y=''>a</tag> loose <other><b/></other><!--c--><other/></post>";
        assertEquals(POST.read(xml), POST.reportingSkipped(skipped::add).read(xml));
        assertEquals(
                List.of(
                        "1:14: /post/@x: skipped @x",
                        "2:6: /post/tag/@y: skipped @y",
                        "2:18: /post/text(): skipped the text \"loose\"",
                        "2:25: /post/other: skipped <other>",
                        "2:52: /post/other[2]: skipped <other>"),
                skipped.stream().map(Skipped::toString).toList());
        assertEquals(
                List.of(Skipped.Kind.ATTRIBUTE, Skipped.Kind.TEXT, Skipped.Kind.ELEMENT),
                skipped.subList(1, 4).stream().map(Skipped::kind).toList());
        Skipped other = skipped.get(3);
        assertEquals(Optional.of(Name.of("other")), other.name());
        assertEquals("/post/other", other.path());
        assertEquals(19, other.location().orElseThrow().length());
        assertEquals(Optional.empty(), other.nearMiss());
        assertEquals(Optional.empty(), skipped.get(2).name());
    }

    @Test
    void whatHoldsNoDataIsNotReported() {
        assertEquals(
                List.of(),
                skips(POST, "<post " + XSI + " xsi:schemaLocation='a b'>\n <?p?><tag xsi:nil='false'>a</tag></post>"));
    }

    @Test
    void anEmptyListIsExplained() {
        assertEquals(
                List.of("1:7: /post/Tag: skipped <Tag>: expected <tag>, but this differs in case"),
                skips(POST, "<post><Tag>a</Tag></post>"));
        assertHint("expected <tag>, but this differs in spelling", POST, "<post><t-a-g/></post>");
        assertHint("expected <tag>, but this differs in namespace (matching", POST, "<post><tag xmlns='u'/></post>");
        assertHint("expected <tag>, but this is an attribute", POST, "<post tag='a'/>");
        assertHint("expected @id, but this is an element", POST, "<post><id>1</id></post>");
        assertHint("expected @id, but this differs in case", POST, "<post ID='1'/>");
        assertHint(
                "expected <tag>, but this holds it; if <tags> wraps the items, use @XmlItems(\"tag\")",
                POST,
                "<post><tags><tag>a</tag></tags></post>");
        var wrapped =
                element("post", element("tags", element("tag", STRING).list()).optional());
        assertHint("expected <tags>, but this belongs inside it", wrapped, "<post><tag>a</tag></post>");
    }

    @Test
    void anItemThatIsReallyAWrapperIsExplained() {
        var lines =
                element("order", element("lines", element("id", INT).optional()).list());
        assertHint(
                "if <lines> wraps the items, use @XmlItems(\"line\")",
                lines,
                "<order><lines><line><id>1</id></line></lines></order>");
    }

    @Test
    void mixedContentReportsAnElementThatHasNoVariant() {
        var p = element("p", mixed(variant(String.class, text(STRING))));
        String xml = "<p>1.73 m<sup>2</sup> of</p>";
        assertEquals(List.of("1.73 m of"), p.read(xml));
        assertEquals(List.of("1:10: /p/sup: skipped <sup>"), skips(p, xml));
    }

    @Test
    void textBesideAKeptElementPointsToNodes() {
        assertHint("List<Node>", element("title", anyElement()), "<title>Vitamin D<sub a=''>3<i/></sub></title>");
    }

    @Test
    void whatAFieldNamesButTheValueLacksIsReported() {
        assertHint("its set has an equal item", element("r", element("n", INT).set()), "<r><n>1</n><n>+1</n></r>");
        assertHint("its list ended", element("r", element("n", INT).listUntilFailure()), "<r><n>1</n><n>x</n></r>");
        var weight = element(
                "r", element("w", pair(attribute("unit", STRING), text(INT))).optional());
        assertHint("skipped @unit", weight, "<r " + XSI + "><w unit='kg' xsi:nil='true'/></r>");
        Pickler<Object> tagged = choiceByAttribute(
                "t",
                variant(Integer.class, element("n", INT)).tagged("n"),
                variant(String.class, element("s", STRING)).tagged("s"));
        assertHint("a variant that was not chosen", element("r", tagged), "<r t='n'><n>1</n><s/></r>");
    }

    @Test
    void onlyTheVariantThatIsTakenCounts() {
        Pickler<Object> v = firstOf(
                variant(Pair.class, element("v", pair(attribute("a", INT), element("missing", INT)))),
                variant(Integer.class, element("v", attribute("b", INT))));
        assertHint("skipped @a: it belongs to a variant that was not chosen", v, "<v a='1' b='2'/>");
    }

    @Test
    void nothingThatIsKeptIsReported() {
        assertEquals(List.of(), skips(element("r", rest()), "<r a='1'>x<b c='2'>y</b></r>"));
    }

    @Test
    void aTreeGivesPathsAndNoPositions() {
        List<Skipped> skipped = new ArrayList<>();
        POST.reportingSkipped(skipped::add).read(Element.of("post", Element.of("x"), Element.of("x"), Text.of("t")));
        assertEquals(
                List.of("/post/x: skipped <x>", "/post/x[2]: skipped <x>", "/post/text(): skipped the text \"t\""),
                skipped.stream().map(Skipped::toString).toList());
    }

    @Test
    void readAllReportsInsideAndBetweenRecords() {
        String xml = "<blog v='2'><head><title>T</title></head><post x=''/>loose<old><Post/></old><post/></blog>";
        assertEquals(
                List.of(
                        "in.xml:1:1: /blog/@v: skipped @v",
                        "in.xml:1:13: /blog/head: skipped <head>",
                        "in.xml:1:48: /blog/post/@x: skipped @x",
                        "in.xml:1:54: /blog/text(): skipped the text \"loose\"",
                        "in.xml:1:64: /blog/old/Post: skipped <Post>: expected <post>, but this differs in case"),
                streamSkips(xml));
        assertEquals(
                List.of("in.xml:1:1: /feed: skipped <feed>: it holds no <post>"),
                streamSkips("<feed><entry>x</entry><entry/></feed>"));
    }

    @Test
    void readAllHoldsBackOnlySoMuch() {
        List<String> lines = streamSkips("<feed>" + "<entry>x</entry>".repeat(5000) + "</feed>");
        assertEquals(5000, lines.size());
    }

    @Test
    void whatTheListenerThrowsReachesTheCaller() {
        RuntimeException stop = new IllegalStateException();
        var stopping = POST.reportingSkipped(skipped -> {
            throw stop;
        });
        assertSame(stop, assertThrows(IllegalStateException.class, () -> stopping.read("<post x=''/>")));
    }

    private static List<String> streamSkips(String xml) {
        List<String> lines = new ArrayList<>();
        POST.withParser(XmlParser.standard().withSourceName("in.xml"))
                .reportingSkipped(skipped -> lines.add(skipped.toString()))
                .readAll(xml)
                .forEach(post -> assertEquals(0, post.first()));
        return lines;
    }

    private static void assertHint(String hint, Pickler<?> pickler, String xml) {
        List<String> lines = skips(pickler, xml);
        assertEquals(1, lines.size(), lines.toString());
        assertContains(hint, lines.get(0));
    }
}
