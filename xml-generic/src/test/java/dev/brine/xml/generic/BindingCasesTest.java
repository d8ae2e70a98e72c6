package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.XSI;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Rest;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs of the kinds that binding libraries get wrong, through derived picklers. */
class BindingCasesTest {
    private static <T> Pickler<T> derive(Class<T> type) {
        return Deriver.standard().pickler(type);
    }

    @Test
    void listsInterleave() {
        record Bag(List<Integer> nut, List<Integer> bolt) {}
        assertEquals(
                new Bag(List.of(1, 2), List.of(7)),
                Xml.fromXml("<bag><nut>1</nut><bolt>7</bolt><nut>2</nut></bag>", Bag.class));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<shelf/>", "<shelf><jars/></shelf>", "<shelf><jars>\n </jars></shelf>"})
    void aWrappedListWithNoItemsIsEmpty(String xml) {
        record Shelf(@XmlItems("jar") List<String> jars) {}
        assertEquals(new Shelf(List.of()), Xml.fromXml(xml, Shelf.class));
    }

    @Test
    void anEmptyItemIsTheEmptyString() {
        record Row(List<String> cell) {}
        assertLayout("<row><cell>x</cell><cell/><cell>z</cell></row>", new Row(List.of("x", "", "z")));
    }

    @Test
    void aRecordHasAnAttributeAndText() {
        record Weight(@XmlAttribute String unit, @XmlText double value) {}
        assertLayout("<weight unit='kg'>12.5</weight>", new Weight("kg", 12.5));
    }

    @Test
    void nilKeepsTheOtherAttributes() {
        record T(
                @XmlAttribute String unit,
                @XmlText @Nullable Double value) {}
        assertEquals(new T("C", null), Xml.fromXml("<t " + NIL + " unit='C'/>", T.class));
        assertEquals(new T("F", null), Xml.fromXml("<t unit='F' i:nil='1' xmlns:i='" + Namespace.XSI + "'/>", T.class));
        assertEquals(new T("K", null), Xml.fromXml(Xml.toXml(new T("K", null)), T.class));
    }

    sealed interface Figure {}

    @XmlName("{urn:geo}Disc")
    record Disc(@XmlAttribute String type, @XmlAttribute int r) implements Figure {}

    @Test
    void xsiTypeResolvesItsPrefix() {
        record Plan(Figure shape) {}
        Pickler<Plan> pickler = Deriver.standard().withXsiTypes().pickler(Plan.class);
        Plan plan = new Plan(new Disc("draft", 2));
        assertEquals(
                plan,
                pickler.read(
                        "<plan xmlns:g='urn:geo' " + XSI + "><shape type='draft' xsi:type='g:Disc' r='2'/></plan>"));

        ElementView shape = XmlParser.standard()
                .parse(pickler.toXml(plan))
                .root()
                .child("shape")
                .orElseThrow();
        String type = shape.attributeValue(Name.of(Namespace.XSI, "type")).orElseThrow();
        assertTrue(type.endsWith(":Disc"), type);
        assertEquals(Optional.of("urn:geo"), shape.namespaceOf(type.substring(0, type.indexOf(':'))));
    }

    @XmlName("{urn:kit:2}kit")
    record Kit(int size) {}

    @Test
    void schemaLocationIsNotUnknown() {
        String xml = "<kit xmlns='urn:kit:2' " + XSI + " xsi:schemaLocation='urn:kit:2 kit.xsd'><size>4</size></kit>";
        assertEquals(new Kit(4), derive(Kit.class).strict().read(xml));
    }

    @Test
    void aWrongNamespaceShowsBothNames() {
        String xml = "<kit><size>4</size></kit>";
        assertBindingError(() -> Xml.fromXml(xml, Kit.class), "1:1", "{urn:kit:2}kit", "<kit>");
        assertEquals(new Kit(4), derive(Kit.class).matchingLocalNames().read(xml));
    }

    sealed interface Part {}

    @XmlText
    record Words(String text) implements Part {}

    record Qty(@XmlText int count) implements Part {}

    record Item(@XmlText String name) implements Part {}

    @Test
    void mixedContentKeepsTheLoneSpace() {
        record Step(@XmlInline List<Part> parts) {}
        assertLayout(
                "<step>Add <qty>2</qty> <item>eggs</item>, then stir.</step>",
                new Step(List.of(
                        new Words("Add "), new Qty(2), new Words(" "), new Item("eggs"), new Words(", then stir."))));
    }

    sealed interface Command {}

    record Move(@XmlAttribute int x) implements Command {}

    record Turn(@XmlAttribute int deg) implements Command {}

    @Test
    void anInlineListOfCasesKeepsItsOrder() {
        @XmlName("path")
        record Route(@XmlInline List<Command> commands) {}
        assertLayout(
                "<path><move x='1'/><turn deg='90'/><move x='2'/></path>",
                new Route(List.of(new Move(1), new Turn(90), new Move(2))));
        assertBindingError(
                () -> derive(Route.class).strict().read("<path><jump/></path>"), "1:7", "jump", "move", "turn");
    }

    @Test
    void keysNeedNotBeNames() {
        record Rooms(Map<String, Integer> count) {}
        Rooms rooms = new Rooms(Map.of("3rd floor", 1, "a/b", 2, "", 3, "\t<\n", 4));
        assertEquals(rooms, Xml.fromXml(Xml.toXml(rooms), Rooms.class));
        assertBindingError(
                () -> Xml.fromXml("<rooms><count key='a'>1</count><count key='a'>2</count></rooms>", Rooms.class),
                "/rooms/count[2]");
    }

    @Test
    void numbersFollowXmlSchema() {
        record V(boolean a, boolean b, double c, int d, BigDecimal e) {}
        V value = new V(true, false, Double.POSITIVE_INFINITY, 7, new BigDecimal("0.00000005"));
        assertEquals(value, Xml.fromXml("<v><a>1</a><b>0</b><c>INF</c><d>+007</d><e>0.00000005</e></v>", V.class));
        assertLayout("<v><a>true</a><b>false</b><c>INF</c><d>7</d><e>0.00000005</e></v>", value);
    }

    @ParameterizedTest
    @CsvSource({"i, 4294967301", "b, maybe", "d, 2.5f", "d, 0x1p2", "d, '12,5'"})
    void badNumbersAreLocatedErrors(String name, String text) {
        record V(
                @Nullable Integer i,
                @Nullable Boolean b,
                @Nullable Double d) {}
        String xml = "<v>\n  <" + name + ">" + text + "</" + name + "></v>";
        assertBindingError(() -> Xml.fromXml(xml, V.class), "2:3", "/v/" + name, text);
    }

    @Test
    void booleansIgnoreCase() {
        record V(List<Boolean> b) {}
        assertEquals(new V(List.of(true, false)), Xml.fromXml("<v><b>True</b><b>FALSE</b></v>", V.class));
    }

    @Test
    void datesFollowXmlSchema() {
        record V(LocalDate a, OffsetDateTime b, LocalDateTime c) {}
        V value = Xml.fromXml(
                "<v><a>2031-03-09+05:30</a><b>2031-03-09T08:00:00Z</b><c>2031-03-09T24:00:00</c></v>", V.class);
        assertLayout("<v><a>2031-03-09</a><b>2031-03-09T08:00:00Z</b><c>2031-03-10T00:00:00</c></v>", value);
    }

    @Test
    void theRestSurvives() {
        record Order(int id, @XmlRest Rest rest) {}
        String xml = "<order><id>5</id><x:gift xmlns:x='urn:ext' wrap='blue'><x:note>hi</x:note></x:gift></order>";
        Order order = Xml.fromXml(xml, Order.class);
        assertEquals(5, order.id());
        assertLayout(xml, order);
    }

    @Test
    void aStreamOfRecordsClosesEarly() {
        try (Stream<RowSource.Row> rows = derive(RowSource.Row.class).readAll(new RowSource(Long.MAX_VALUE))) {
            assertEquals(
                    List.of(new RowSource.Row(1), new RowSource.Row(1)),
                    rows.limit(2).toList());
        }
    }

    @Test
    @Tag("slow")
    void twentyMillionRecordsStreamThroughASmallHeap() throws Exception {
        String printed = Jvm.run(
                "-Xmx32m",
                "-cp",
                Jvm.libraryAnd(Jvm.locationOf(RowSource.class)),
                RowSource.class.getName(),
                "20000000");
        assertEquals("20000000", printed.strip());
    }
}
