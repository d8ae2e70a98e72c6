package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What a derived model does not take is an error, or is skipped and reported. */
class NothingLostTest {
    @Test
    void aWrapperWithNoItemMayHoldNeitherTextNorANearMiss() {
        record Post(@XmlItems("tag") List<String> tags) {}
        record Sets(@XmlItems("tag") Optional<Set<String>> tags) {}
        record Maps(@XmlItems("tag") Map<String, String> tags) {}
        for (Class<?> type : List.of(Post.class, Sets.class, Maps.class)) {
            Pickler<?> pickler = Deriver.standard().withTypeNames(name -> "p").pickler(type);
            assertBindingError(() -> pickler.read("<p><tags><Tag>a</Tag></tags></p>"), "Tag", "case");
            assertBindingError(() -> pickler.read("<p><tags>a</tags></p>"), "/p/tags");
        }
        TypeToken<List<Post>> posts = new TypeToken<>() {};
        assertBindingError(() -> Xml.fromXml("<list><Post/></list>", posts), "Post", "case");
        assertBindingError(() -> Xml.fromXml("<arrayList>a</arrayList>", posts), "/arrayList");
        assertBindingError(() -> Xml.fromXml("<list>a</list>", new TypeToken<List<Figure>>() {}), "/list");
        assertBindingError(() -> Xml.fromXml("<list><Dot/></list>", new TypeToken<List<Figure>>() {}), "Dot");
        assertBindingError(() -> Deriver.constructorLayout().pickler(posts).read("<LIST>a</LIST>"), "/LIST");
    }

    sealed interface Figure {}

    record Dot() implements Figure {}

    record Circle(int r) implements Figure {}

    @Test
    void itemsThatDoNotSayTheirCaseAreAnError() {
        String circles = Xml.toXml(List.of(new Circle(1)), new TypeToken<List<Circle>>() {});
        assertBindingError(() -> Xml.fromXml(circles, new TypeToken<List<Figure>>() {}), "/list/item");
        assertBindingError(() -> Xml.fromXml(circles, Figure[].class), "/list/item");
        assertBindingError(() -> Xml.fromXml(circles, new TypeToken<List<Inline>>() {}), "/list/item");
        String keyed = Xml.toXml(Map.of("k", Set.of(new Dot())), new TypeToken<Map<String, Set<Dot>>>() {});
        assertBindingError(() -> Xml.fromXml(keyed, new TypeToken<Map<String, Set<Figure>>>() {}), "/map/entry/item");

        List<String> report = new ArrayList<>();
        Pickler<List<Figure>> figures = Deriver.standard().pickler(new TypeToken<List<Figure>>() {});
        assertEquals(List.of(new Dot()), reporting(figures, report).read("<list><item/><dot/></list>"));
        assertContains(only(report), "/list/item");
    }

    sealed interface Entry {}

    record Item(int n) implements Entry {}

    @Test
    void aCaseMayBeCalledItem() {
        Checks.assertLayout(
                "<list><item><n>1</n></item></list>", List.of(new Item(1)), new TypeToken<List<Entry>>() {});
    }

    @Test
    void readingRecordsEndsWithANearMiss() {
        record Url(String loc) {}
        String xml = "<urlset xmlns='urn:map'><url><loc>x</loc></url></urlset>";
        Pickler<Url> urls = Deriver.standard().pickler(Url.class);
        assertBindingError(() -> urls.readAll(xml).forEach(url -> {}), "url", "namespace");
        Pickler<Url> constructors = Deriver.constructorLayout().pickler(Url.class);
        assertBindingError(
                () -> constructors.readAll("<all><constructor/></all>").forEach(url -> {}), "case");
    }

    @Test
    void anExactNameComesBeforeALocalOne() {
        @XmlName("item")
        record Story(String title, List<String> link, Optional<List<String>> tag) {}
        String xml = "<item xmlns:i='urn:i'><i:title>S</i:title><title>T</title><i:link>x</i:link><link>L</link>"
                + "<i:tag>y</i:tag><tag><item>G</item></tag></item>";
        assertEquals(
                new Story("T", List.of("L"), Optional.of(List.of("G"))),
                Deriver.standard().pickler(Story.class).matchingLocalNames().read(xml));
    }

    sealed interface Scalar {}

    @XmlText
    record Bare(String s) implements Scalar {}

    record I4(@XmlText int i) implements Scalar {}

    @Test
    void aTextCaseSwallowsNoElement() {
        record Value(@XmlInline Scalar scalar) {}
        record Param(Scalar value) {}
        for (String content : List.of("<double>1.5</double>", "a<double>x</double>c")) {
            String xml = "<value>" + content + "</value>";
            assertBindingError(() -> Xml.fromXml(xml, Value.class), "<double>");
            assertBindingError(() -> Xml.fromXml("<param>" + xml + "</param>", Param.class), "<double>");
        }
        assertEquals(new Value(new I4(1)), Xml.fromXml("<value> <i4>1</i4> </value>", Value.class));
        assertEquals(new Value(new Bare("a")), Xml.fromXml("<value>a</value>", Value.class));
    }

    sealed interface Inline {}

    @XmlText
    record Words(String text) implements Inline {}

    record B(@XmlText String text) implements Inline {}

    @Test
    void markupWithNoCaseIsSkippedAndReported() {
        record P(@XmlInline List<Inline> parts) {}
        List<String> report = new ArrayList<>();
        P read = reporting(Deriver.standard().pickler(P.class), report).read("<p>1.73 m<sup>2</sup> of</p>");
        assertEquals(List.of(new Words("1.73 m of")), read.parts());
        assertContains(only(report), "/p/sup");
    }

    @Test
    void textBesideAKeptElementIsReported() {
        record Article(Element title) {}
        List<String> report = new ArrayList<>();
        Article read = reporting(Deriver.standard().pickler(Article.class), report)
                .read("<article><title>Vitamin D<sub>3</sub></title></article>");
        assertEquals("sub", read.title().name().local());
        assertContains(only(report), "/article/title", "Vitamin D");
    }

    @Test
    void nilInventsNoValue() {
        record Addr(Optional<String> city) {}
        record Person(Addr addr) {}
        record People(List<Addr> addr) {}
        assertBindingError(() -> Xml.fromXml("<person><addr " + NIL + "/></person>", Person.class), "xsi:nil");
        assertBindingError(() -> Xml.fromXml("<people><addr " + NIL + "/></people>", People.class), "xsi:nil");
        Pickler<List<Addr>> list = Deriver.constructorLayout().pickler(new TypeToken<List<Addr>>() {});
        assertBindingError(() -> list.read("<LIST " + NIL + "/>"), "xsi:nil");
    }

    @Test
    void aModelWithNamespacesNeedsAParserWithThem() {
        record Feed(@XmlName("{urn:itunes}author") Optional<String> author) {}
        Pickler<Feed> feed = Deriver.standard()
                .pickler(Feed.class)
                .withParser(XmlParser.standard().withNamespaces(false));
        XmlException error = assertThrows(
                XmlException.class,
                () -> feed.read("<feed xmlns:itunes='urn:itunes'><itunes:author>A</itunes:author></feed>"));
        assertContains(error.getMessage(), "namespace");
    }

    record Endless(int n) {
        Endless {
            n = forEver(n);
        }

        private static int forEver(int n) {
            return n < 0 ? n : forEver(n) + 1;
        }
    }

    @Test
    void aConstructorsOwnRecursionIsNotBlamedOnTheInput() {
        assertThrows(StackOverflowError.class, () -> Xml.fromXml("<endless><n>1</n></endless>", Endless.class));
        Pickler<Endless> constructors = Deriver.constructorLayout().pickler(Endless.class);
        assertThrows(StackOverflowError.class, () -> constructors.read("<CONSTRUCTOR name='Endless'>1</CONSTRUCTOR>"));
    }

    @Test
    void keptElementsShareTheirDeclarations() {
        record Manifest(@XmlRest List<Element> rest) {}
        StringBuilder xml = new StringBuilder("<manifest");
        for (int i = 0; i < 9000; i++) {
            xml.append(" xmlns:p").append(i).append("='urn:").append(i).append("'");
        }
        xml.append('>').append("<p1:c a='p2:x'/>".repeat(10_000)).append("</manifest>");
        Manifest read = Xml.fromXml(xml.toString(), Manifest.class);
        String written = Xml.toXml(read);
        assertTrue(written.length() < 2 * xml.length(), () -> "wrote " + written.length());
        assertFalse(written.substring(written.indexOf('>')).contains("xmlns"));
        assertEquals(10_000, Xml.fromXml(written, Manifest.class).rest().size());
    }

    private static <T> Pickler<T> reporting(Pickler<T> pickler, List<String> report) {
        return pickler.reportingSkipped(skipped -> report.add(skipped.toString()));
    }

    private static String only(List<String> report) {
        assertEquals(1, report.size(), report::toString);
        return report.get(0);
    }
}
