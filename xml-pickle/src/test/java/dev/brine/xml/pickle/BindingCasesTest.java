package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.BIG_DECIMAL;
import static dev.brine.xml.pickle.Codecs.BOOLEAN;
import static dev.brine.xml.pickle.Codecs.DOUBLE;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.OFFSET_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kinds of input that other binding libraries are known to get wrong. */
class BindingCasesTest {
    record Weight(String unit, @Nullable Double value) {}

    sealed interface Figure {}

    record Disc(String type, int r) implements Figure {}

    record Square(int side) implements Figure {}

    sealed interface Part {}

    record Words(String text) implements Part {}

    record Qty(int amount) implements Part {}

    record Item(String name) implements Part {}

    sealed interface Step {}

    record Move(int x) implements Step {}

    record Turn(int deg) implements Step {}

    record Order(int id, Rest rest) {}

    record Retry(int max, @Nullable String label) {}

    @Test
    void listsInterleave() {
        var bag = element(
                "bag", pair(element("nut", INT).list(), element("bolt", INT).list()));
        assertEquals(Pair.of(List.of(1, 2), List.of(7)), bag.read("<bag><nut>1</nut><bolt>7</bolt><nut>2</nut></bag>"));
        assertWrites("<bag><nut>1</nut><nut>2</nut><bolt>7</bolt></bag>", bag, Pair.of(List.of(1, 2), List.of(7)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<shelf/>", "<shelf><jars/></shelf>", "<shelf><jars>\n </jars></shelf>"})
    void aWrappedListIsEmptyWithOrWithoutItsWrapper(String xml) {
        var shelf =
                element("shelf", element("jars", element("jar", STRING).list()).orElse(List.of()));
        assertEquals(List.of(), shelf.strict().read(xml));
    }

    @Test
    void anEmptyItemIsKept() {
        var row = element("row", element("cell", STRING).list());
        assertWrites("<row><cell>x</cell><cell/><cell>z</cell></row>", row, List.of("x", "", "z"));
    }

    @Test
    void attributeAndTextBind() {
        var weight = element(
                "weight",
                fields(
                        Weight::new,
                        attribute("unit", STRING).from(Weight::unit),
                        text(DOUBLE).from(Weight::value)));
        assertWrites("<weight unit=\"kg\">12.5</weight>", weight, new Weight("kg", 12.5));
    }

    @Test
    void aNilElementKeepsItsAttributes() {
        for (Pickler<@Nullable Double> value :
                List.of(text(DOUBLE).nillable(), text(DOUBLE).nullable())) {
            var t = element(
                    "t", fields(Weight::new, attribute("unit", STRING).from(Weight::unit), value.from(Weight::value)));
            assertEquals(new Weight("C", null), t.read("<t " + Checks.XSI + " xsi:nil='true' unit='C'/>"));
            assertEquals(new Weight("F", null), t.read("<t unit='F' xmlns:i='" + Namespace.XSI + "' i:nil='1'/>"));
            assertRoundTrip(t, new Weight("C", null));
            assertRoundTrip(t, new Weight("C", 1.5));
        }
    }

    @Test
    void xsiTypeIsResolvedAndDeclared() {
        Pickler<Disc> disc = fields(
                Disc::new,
                attribute("type", STRING).from(Disc::type),
                attribute("r", INT).from(Disc::r));
        Pickler<Square> square = attribute("side", INT).map(Square::new, Square::side);
        Pickler<Figure> figure = choiceByType(List.of(
                variant(Disc.class, disc).tagged(Name.of("urn:g", "Disc", "g")),
                variant(Square.class, square).tagged("{urn:g}Square")));
        var all = element("all", element("shape", figure));
        String xml = "<all xmlns:g='urn:g' " + Checks.XSI + "><shape type='draft' xsi:type='g:Disc' r='2'/></all>";
        assertEquals(new Disc("draft", 2), all.strict().read(xml));
        assertContains("xmlns:g=\"urn:g\"", all.toXml(new Disc("draft", 2)));
        assertContains("xsi:type=\"g:Disc\"", all.toXml(new Disc("draft", 2)));
        assertRoundTrip(all, new Square(3));
        assertReadError(
                "1:83: /all/shape/@xsi:type: expected {urn:g}Disc or {urn:g}Square, found \"Disc\", which differs in namespace (matchingLocalNames() ignores that; withNamespaceVersions(\"urn:g\", \"\") reads both)",
                all,
                "<all xmlns:g='urn:g' " + Checks.XSI + "><shape xsi:type='Disc'/></all>");
    }

    @Test
    void strictReadingAllowsASchemaLocation() {
        String xml = "<a " + Checks.XSI + " xsi:schemaLocation='urn:a a.xsd'>1</a>";
        assertEquals(1, element("a", INT).strict().read(xml));
    }

    @Test
    void mixedContentKeepsALoneSpace() {
        Pickler<List<Part>> parts = mixed(
                variant(Words.class, text(STRING).map(Words::new, Words::text)),
                variant(Qty.class, element("qty", INT).map(Qty::new, Qty::amount)),
                variant(Item.class, element("item", STRING).map(Item::new, Item::name)));
        assertWrites(
                "<step>Add <qty>2</qty> <item>eggs</item>, then stir.</step>",
                element("step", parts),
                List.of(new Words("Add "), new Qty(2), new Words(" "), new Item("eggs"), new Words(", then stir.")));
        assertRoundTrip(element("step", parts), List.of(new Qty(2), new Item("eggs")));
        assertRoundTrip(element("step", parts), List.of(new Qty(2), new Words(" "), new Item("eggs")));
    }

    @Test
    void aMissingNamespaceShowsBothNames() {
        var kit = element("{urn:kit:2}kit", element("size", INT));
        String xml = "<kit><size>4</size></kit>";
        assertReadError(
                "1:1: /kit: expected <{urn:kit:2}kit>, found <kit>, which differs in namespace (matchingLocalNames() ignores that; withNamespaceVersions(\"urn:kit:2\", \"\") reads both)",
                kit,
                xml);
        assertEquals(4, kit.matchingLocalNames().read(xml));
    }

    @Test
    void anInlineListOfCasesKeepsItsOrder() {
        Pickler<Step> step = choice(
                variant(Move.class, element("move", attribute("x", INT)).map(Move::new, Move::x)),
                variant(Turn.class, element("turn", attribute("deg", INT)).map(Turn::new, Turn::deg)));
        var path = element("path", step.list());
        assertWrites(
                "<path><move x=\"1\"/><turn deg=\"90\"/><move x=\"2\"/></path>",
                path,
                List.of(new Move(1), new Turn(90), new Move(2)));
        assertReadError(
                "1:7: /path/jump: expected <move> or <turn>, found <jump>", path.strict(), "<path><jump/></path>");
    }

    @Test
    void mapKeysAreData() {
        var rooms = element("rooms", mapOf("entry", attribute("key", STRING), text(INT)));
        assertRoundTrip(rooms, Map.of("3rd floor", 1, "a/b", 2));
    }

    @Test
    void numbersAndBooleansHaveSchemaSpellings() {
        assertEquals(true, element("v", BOOLEAN).read("<v>1</v>"));
        assertEquals(false, element("v", BOOLEAN).read("<v>0</v>"));
        assertEquals(true, element("v", BOOLEAN).read("<v>True</v>"));
        assertEquals(false, element("v", BOOLEAN).read("<v>FALSE</v>"));
        assertEquals(7, element("v", INT).read("<v>+007</v>"));
        assertWrites("<v>INF</v>", element("v", DOUBLE), Double.POSITIVE_INFINITY);
        assertWrites("<v>0.00000005</v>", element("v", BIG_DECIMAL), new BigDecimal("0.00000005"));
    }

    @Test
    void badNumbersAreLocated() {
        assertReadError(
                "2:4: /r/v/@n: expected an integer from -2147483648 to 2147483647, found \"4294967301\"",
                element("r", element("v", attribute("n", INT))),
                "<r>\n<v n='4294967301'/></r>");
        assertReadError("1:1: /v: expected true or false, found \"maybe\"", element("v", BOOLEAN), "<v>maybe</v>");
        for (String bad : List.of("2.5f", "0x1p2", "12,5")) {
            assertReadError(
                    "1:1: /v: expected a number, found \"" + bad + "\"", element("v", DOUBLE), "<v>" + bad + "</v>");
        }
    }

    @Test
    void datesHaveSchemaSpellings() {
        assertEquals(LocalDate.of(2031, 3, 9), element("d", LOCAL_DATE).read("<d>2031-03-09+05:30</d>"));
        assertWrites(
                "<d>2031-03-09T08:00:00Z</d>",
                element("d", OFFSET_DATE_TIME),
                OffsetDateTime.parse("2031-03-09T08:00Z"));
        LocalDateTime midnight = element("d", LOCAL_DATE_TIME).read("<d>2031-03-09T24:00:00</d>");
        assertWrites("<d>2031-03-10T00:00:00</d>", element("d", LOCAL_DATE_TIME), midnight);
    }

    @Test
    void theRestSurvives() {
        var order = element("order", fields(Order::new, element("id", INT).from(Order::id), rest().from(Order::rest)));
        String xml = "<order><id>5</id><x:gift xmlns:x=\"urn:ext\" wrap=\"blue\"><x:note>hi</x:note></x:gift></order>";
        assertWrites(xml, order, order.read(xml));
    }

    @Test
    void absentDiffersFromNilUnderADefault() {
        var retry = fields(
                Retry::new,
                attribute("max", INT).orElse(3).from(Retry::max),
                element("label", STRING).nillable().orElse("std").from(Retry::label));
        var job = element("job", element("retry", retry).nullable());
        assertEquals(new Retry(3, "std"), job.read("<job><retry/></job>"));
        assertNull(job.read("<job/>"));
        assertRoundTrip(job, new Retry(3, null));
    }
}
