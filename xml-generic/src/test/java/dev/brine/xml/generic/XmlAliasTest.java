package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.XSI;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static dev.brine.xml.generic.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.pickle.OpenEnum;
import dev.brine.xml.pickle.Pickler;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Other names for types, components and constants, and versions of a namespace. */
class XmlAliasTest {
    private static void assertReads(Record value, String xml) {
        assertEquals(
                value, Deriver.standard().pickler(value.getClass()).strict().read(xml));
    }

    enum Side {
        @XmlName("CRDT")
        @XmlAlias({"C", "+"})
        CREDIT,
        @XmlName("1st debit")
        DEBIT,
        NOT_KNOWN
    }

    record Entry(@XmlAttribute Side side, Map<Side, Integer> sum) {}

    @Test
    void aConstantHasAnyWordAsItsName() {
        Entry entry = new Entry(Side.CREDIT, Map.of(Side.DEBIT, 1));
        assertLayout("<entry side='CRDT'><sum key='1st debit'>1</sum></entry>", entry);
        assertReads(entry, "<entry side=' + '><sum key='1st debit'>1</sum></entry>");
        assertBindingError(
                () -> Xml.fromXml("<entry side='x'/>", Entry.class), "\"CRDT\", \"1st debit\" or \"NOT_KNOWN\"");

        Deriver kebab = Deriver.standard().withEnumNames(NameStyle.KEBAB);
        assertEquals("CRDT", kebab.codec(Side.class).encode(Side.CREDIT));
        assertEquals("not-known", kebab.codec(Side.class).encode(Side.NOT_KNOWN));
        assertTrue(Deriver.constructorLayout()
                .pickler(Side.class)
                .toXml(Side.CREDIT)
                .contains("CREDIT"));
    }

    enum Swapped {
        @XmlName("B")
        A,
        @XmlName("A")
        B
    }

    @Test
    void whatWasWrittenBeforeAConstantHadANameStillReads() {
        assertEquals(Side.DEBIT, Xml.fromXml("<side>DEBIT</side>", Side.class));
        assertEquals(
                Side.DEBIT,
                Deriver.standard()
                        .withEnumNames(NameStyle.KEBAB)
                        .codec(Side.class)
                        .decode("debit"));
        assertEquals(Swapped.B, Xml.fromXml("<swapped>A</swapped>", Swapped.class));
    }

    record Open(@XmlAttribute List<OpenEnum<Side>> all, Optional<OpenEnum<Side>> one) {}

    @Test
    void anOpenEnumKeepsAWordThatItLacks() {
        var all = List.of(OpenEnum.of(Side.CREDIT), OpenEnum.<Side>ofUnknown("RVSL"));
        assertLayout(
                "<open all='CRDT RVSL'><one>a b</one></open>", new Open(all, Optional.of(OpenEnum.ofUnknown("a b"))));
        assertReads(new Open(all, Optional.empty()), "<open all='C RVSL'><one/></open>");
    }

    enum Twins {
        @XmlName("B")
        A,
        B
    }

    enum Greedy {
        @XmlAlias("B")
        A,
        B
    }

    enum Rivals {
        @XmlAlias("x")
        A,
        @XmlAlias("x")
        B
    }

    record HoldsRivals(Rivals rivals) {}

    @Test
    void constantsThatShareAWordAreRefused() {
        assertRefused(Twins.class, "A and B are both spelled \"B\"");
        assertRefused(Greedy.class, "the alias \"B\"", "already reads as \"B\"");
        assertRefused(HoldsRivals.class, "at HoldsRivals.rivals", "A and B both have the alias \"x\"");
        assertRefused(OpenEnum.class, "needs an enum as its type argument");
    }

    @XmlAlias("note")
    record Post(
            @XmlAttribute @XmlAlias({"ID", "xml:id"}) String id,
            @XmlAlias({"{urn:dc}creator", "{urn:old}"}) Optional<String> author,
            @XmlName("tag") @XmlAlias("label") List<String> tags,
            @XmlItems("n") @XmlAlias("numbers") List<Integer> figures) {}

    @Test
    void componentsAndTypesHaveOtherNames() {
        Post post = new Post("1", Optional.of("A"), List.of("x", "y", "z"), List.of(2));
        assertLayout(
                "<post id='1'><author>A</author><tag>x</tag><tag>y</tag><tag>z</tag><figures><n>2</n></figures></post>",
                post);
        String rest = "<label>x</label><tag>y</tag><label>z</label><numbers><n>2</n></numbers>";
        assertReads(post, "<note ID='1'><creator xmlns='urn:dc'>A</creator>" + rest + "</note>");
        assertReads(post, "<post xml:id='1'><author xmlns='urn:old'>A</author>" + rest + "</post>");
        assertBindingError(() -> Xml.fromXml("<post id='1' ID='1'/>", Post.class), "found another: @ID");
    }

    record Row(@XmlAttribute @XmlAlias("key") Optional<String> id) {}

    record Table(@XmlAlias("line") Optional<List<Row>> row, Map<String, Row> named) {}

    @Test
    void theLayoutKnowsOfAliasesWhereItChoosesAForm() {
        Row row = new Row(Optional.of("1"));
        assertReads(new Table(Optional.of(List.of(row)), Map.of()), "<table><line key='1'/></table>");
        assertReads(new Table(Optional.of(List.of(row)), Map.of()), "<table><line><item key='1'/></line></table>");
        assertLayout(
                "<table><named><key>k</key><value id='1'/></named></table>",
                new Table(Optional.empty(), Map.of("k", row)));
    }

    @XmlName("{urn:2}")
    @XmlAlias(namespaces = {"urn:1", ""})
    sealed interface Figure {}

    @XmlAlias("circle")
    record Disc(int r) implements Figure {}

    record Group(@XmlInline List<Figure> parts, @XmlRest List<Element> rest) implements Figure {}

    @Test
    void versionsPassFromASealedTypeToAllInside() {
        Figure group = new Group(List.of(new Group(List.of(new Disc(1)), List.of())), List.of(Element.of("{urn:2}k")));
        Pickler<Figure> figure = Deriver.standard().pickler(Figure.class);
        for (String xmlns : List.of(" xmlns='urn:2'", " xmlns='urn:1'", "")) {
            assertEquals(
                    group,
                    figure.strict().read("<group" + xmlns + "><group><circle><r>1</r></circle></group><k/></group>"));
        }
        String written = "<group xmlns='urn:1'><group><disc><r>1</r></disc></group><k/></group>";
        assertLayout(written, group, figure.withNamespaceVersions("urn:1"));
        assertEquals(List.of(group), Xml.fromXml("<list>" + written + "</list>", new TypeToken<List<Figure>>() {}));
        assertEquals(
                List.of(new Disc(1)),
                Xml.fromXml("<list><disc xmlns='urn:1'><r>1</r></disc></list>", new TypeToken<List<Disc>>() {}));
    }

    @XmlName("{urn:2}")
    @XmlAlias(namespaces = "urn:1")
    sealed interface Payment {}

    @XmlAlias("Plastic")
    record Card(int n) implements Payment {}

    record Bill(Payment by) {}

    @Test
    void aTypeInXsiTypeHasThemToo() {
        Pickler<Bill> bill = Deriver.standard().withXsiTypes().pickler(Bill.class);
        for (String type : List.of("Card", "Plastic")) {
            String xml = "<bill " + XSI + " xmlns:p='urn:1'><by xsi:type='p:" + type + "'><p:n>1</p:n></by></bill>";
            assertEquals(new Bill(new Card(1)), bill.strict().read(xml));
        }
        assertTrue(bill.toXml(new Bill(new Card(1))).contains("Card\""));
    }

    @XmlAlias(namespaces = "urn:rss")
    record Rss(
            String title,

            @XmlName("{urn:x:2}title") @XmlAlias(namespaces = "urn:x:*")
            String other) {}

    @Test
    void aTypeWithNoNamespaceAndAComponentHaveVersions() {
        assertReads(new Rss("a", "b"), "<rss xmlns='urn:rss'><title xmlns='urn:x:1'>b</title><title>a</title></rss>");
        assertLayout("<rss><title>a</title><title xmlns='urn:x:2'>b</title></rss>", new Rss("a", "b"));
    }

    record Clash(@XmlAlias("b") int a, int b) {}

    record OnText(@XmlText @XmlAlias("b") int a) {}

    record NoName(@XmlAlias("p:b") int a) {}

    record NoNamespace(@XmlAlias(namespaces = "urn:1") int a) {}

    @Test
    void anAliasThatDoesNotFitIsRefused() {
        assertRefused(Clash.class, "Clash.a and Clash.b clash", "both claim the element <b>");
        assertRefused(OnText.class, "at OnText.a", "needs a component that has an element or an attribute");
        assertRefused(NoName.class, "at NoName.a", "is not an XML name");
        assertRefused(NoNamespace.class, "at NoNamespace.a", "put it on the type");
    }
}
