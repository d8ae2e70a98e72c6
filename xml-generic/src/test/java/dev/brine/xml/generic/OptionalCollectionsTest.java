package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.XSI;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.brine.xml.Element;
import dev.brine.xml.pickle.Pickler;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** An optional collection is read both as one element around its items and as one element for each. */
class OptionalCollectionsTest {
    private static final Deriver REPEATING = Deriver.standard().withRepeatedOptionalCollections();

    record Pl<C>(Optional<C> tag) {}

    record Row(@XmlAttribute int n) {}

    record Loose(Optional<String> a, @XmlAttribute Optional<String> b) {}

    private static final TypeToken<List<String>> STRINGS = new TypeToken<>() {};
    private static final TypeToken<List<Row>> ROWS = new TypeToken<>() {};
    private static final TypeToken<List<Loose>> LOOSE = new TypeToken<>() {};

    @Test
    void itemsMayRepeatTheElement() {
        assertRepeated("<tag>a</tag>", List.of("a"), STRINGS);
        assertRepeated("<tag>a</tag><tag>b</tag>", List.of("a", "b"), STRINGS);
        assertRepeated("<tag/><tag> </tag>", List.of("", " "), STRINGS);
        assertRepeated("<tag>1</tag>", Set.of(1), new TypeToken<Set<Integer>>() {});
        assertRepeated("<tag>1</tag>", new TreeSet<>(Set.of(1)), new TypeToken<SortedSet<Integer>>() {});
        assertRepeated("<tag key='k'/>", Map.of("k", ""), new TypeToken<Map<String, String>>() {});
        assertRepeated("<tag><key n='1'/><value/></tag>", Map.of(new Row(1), ""), new TypeToken<Map<Row, String>>() {});
        assertRepeated("<tag n='1'/>", List.of(new Row(1)), ROWS);
        assertRepeated("<tag n='1'/><tag n='2'/>", List.of(new Row(1), new Row(2)), ROWS);
        assertRepeated("<tag><a/></tag>", List.of(new Loose(Optional.of(""), Optional.empty())), LOOSE);
        assertRepeated("<tag b=''/>", List.of(new Loose(Optional.empty(), Optional.of(""))), LOOSE);
        assertArrayEquals(new int[] {1, 2}, read("<tag>1</tag><tag>2</tag>", TypeToken.of(int[].class)));
    }

    @Test
    void aWrapperMayHoldWhatIsUnknown() {
        assertEquals(List.of(), read("<tag count='0'>\n</tag>", STRINGS));
        assertEquals(List.of(), read("<tag count='0'><!-- none --></tag>", ROWS));
        assertEquals(List.of("a"), read("<tag count='1'><note/>x<item>a</item></tag>", STRINGS));
        assertEquals(List.of(new Row(2)), read("<tag n='1'><item n='2'/></tag>", ROWS));
        assertEquals(List.of(new Row(2)), read("<tag><row n='2'/></tag>", ROWS));
    }

    @Test
    void whatWouldReadAsAWrapperIsWrittenInOne() {
        assertWrapped("<tag/>", List.of(), STRINGS);
        assertWrapped("<tag><item/></tag>", List.of(""), STRINGS);
        assertWrapped("<tag><item> </item></tag>", List.of(" "), STRINGS);
        assertWrapped("<tag><item/></tag>", List.of(new Loose(Optional.empty(), Optional.empty())), LOOSE);
    }

    @Test
    void oneNilElementIsAbsenceAndSeveralAreItems() {
        TypeToken<List<@Nullable String>> gappy = new TypeToken<List<@Nullable String>>() {};
        assertNull(read("<tag " + NIL + "/>", gappy));
        assertNull(read("", gappy));
        assertWrapped("<tag><item " + NIL + "/></tag>", Arrays.asList((String) null), gappy);
        assertRepeated("<tag " + NIL + "/><tag>a</tag>", Arrays.asList(null, "a"), gappy);
        record Level(@XmlAttribute String unit, @XmlText Optional<Integer> value) {}
        assertRepeated(
                "<tag " + XSI + " unit='m' xsi:nil='true'/>",
                List.of(new Level("m", Optional.empty())),
                new TypeToken<List<Level>>() {});
    }

    @Test
    void itemsMayHaveAComponentCalledItem() {
        record Named(Optional<String> item) {}
        TypeToken<List<Named>> named = new TypeToken<>() {};
        assertEquals(List.of(new Named(Optional.of("x"))), read("<tag><item>x</item></tag>", named));
        assertWrapped("<tag><item><item>x</item></item></tag>", List.of(new Named(Optional.of("x"))), named);
        assertWrapped("<tag><item/></tag>", List.of(new Named(Optional.empty())), named);

        record Story(String title) {}
        record Channel(String title, List<Story> item) {}
        assertRepeated(
                "<tag><title>c</title><item><title>s</title></item></tag>",
                List.of(new Channel("c", List.of(new Story("s")))),
                new TypeToken<List<Channel>>() {});
    }

    @Test
    void anItemMayHoldItemsThatItsTypeLeavesOut() {
        assertEquals(List.of(new Row(1)), read("<tag n='1'><item sku='x'/></tag>", ROWS));
        assertEquals(List.of(new Row(1)), read("<tag n='1'><row n='2'/></tag>", ROWS));
    }

    @Test
    void collectionsMayNest() {
        TypeToken<List<List<Integer>>> grid = new TypeToken<>() {};
        assertEquals(List.of(List.of(1, 2)), read("<tag><item>1</item><item>2</item></tag>", grid));
        assertRepeated("<tag><item>1</item></tag><tag/>", List.of(List.of(1), List.of()), grid);
        assertWrapped("<tag><item><item>1</item></item></tag>", List.of(List.of(1)), grid);
        assertWrapped("<tag><item/></tag>", List.of(List.of()), grid);
        assertRepeated(
                "<tag key='a'><entry key='b'>1</entry></tag>",
                Map.of("a", Map.of("b", 1)),
                new TypeToken<Map<String, Map<String, Integer>>>() {});
    }

    sealed interface Figure {}

    record Dot() implements Figure {}

    @Test
    void casesAndTreesKeepTheirOneElement() {
        TypeToken<List<Figure>> figures = new TypeToken<>() {};
        assertWrapped("<tag><dot/><dot/></tag>", List.of(new Dot(), new Dot()), figures);
        assertEquals(List.of(new Dot(), new Dot()), read("<tag><dot/></tag><tag><dot/></tag>", figures));
        assertWrapped("<tag><item/></tag>", List.of(Element.of("item")), new TypeToken<List<Element>>() {});
        assertLayout(
                "<pl><tag " + XSI + " xsi:type='Dot'/></pl>",
                new Pl<>(Optional.of(List.of(new Dot()))),
                pickler(REPEATING.withXsiTypes(), figures));
    }

    @Test
    void aFaultInEitherFormIsAnError() {
        assertBindingError(() -> read("<tag><item n='x'/></tag>", ROWS), "/pl/tag/item/@n");
        assertBindingError(() -> read("<tag n='x'/>", ROWS), "/pl/tag/@n");
        assertBindingError(() -> read("<tag N='1'/>", ROWS), "differs in case");
        assertBindingError(() -> read("<tag><Item>a</Item></tag>", STRINGS), "Item");
        assertBindingError(() -> read("<tag><name>a</name></tag>", STRINGS), "<name>");
        assertBindingError(() -> read("<tag><item>a</item></tag><tag>b</tag>", STRINGS), "<item>");
    }

    @Test
    void namesakesInOtherNamespacesDoNotCount() {
        @XmlName("{urn:a}")
        record Two(
                @Nullable List<String> tag,
                @XmlName("{urn:b}tag") String other) {}
        assertLayout(
                "<two xmlns='urn:a'><tag><item>a</item></tag><tag xmlns='urn:b'>b</tag></two>",
                new Two(List.of("a"), "b"));
        Pickler<Pl<List<String>>> local = pickler(Deriver.standard(), STRINGS).matchingLocalNames();
        assertEquals(
                Optional.of(List.of("a")),
                local.read("<pl xmlns='urn:c'><tag>a</tag></pl>").tag());
    }

    @Test
    void aNullableCollectionWithADefaultOrNilDoesTheSame() {
        record Report(@Nullable List<Row> record) {}
        Shape.Product plain =
                (Shape.Product) REPEATING.shape(TypeToken.of(Report.class)).orElseThrow();
        Report usual = new Report(List.of(new Row(0)));
        Shape defaulted = Shape.Product.of(
                List.of(plain.components().get(0).withDefault()),
                values -> values[0] == Shape.Product.DEFAULT ? usual : plain.construct(values));
        Deriver withDefault = REPEATING.withShapes(
                (type, members) -> type.rawType() == Report.class ? Optional.of(defaulted) : Optional.empty());
        assertEquals(usual, withDefault.pickler(Report.class).read("<report/>"));
        for (Deriver deriver : List.of(withDefault, REPEATING.withXsiNil())) {
            Pickler<Report> pickler = deriver.pickler(Report.class);
            assertLayout("<report><record " + NIL + "/></report>", new Report(null), pickler);
            assertLayout("<report><record/></report>", new Report(List.of()), pickler);
            assertLayout("<report><record n='1'/></report>", new Report(List.of(new Row(1))), pickler);
        }
    }

    /** The option writes this, and it is read with or without the option, as is what is written without it. */
    private static <C> void assertRepeated(String xml, C items, TypeToken<C> type) {
        Pl<C> value = new Pl<>(Optional.of(items));
        Pickler<Pl<C>> usual = pickler(Deriver.standard(), type);
        assertLayout("<pl>" + xml + "</pl>", value, pickler(REPEATING, type));
        assertEquals(value, usual.strict().read("<pl>" + xml + "</pl>"));
        assertEquals(value, usual.read(usual.toElement(value)));
        assertEquals(value, pickler(REPEATING, type).strict().read(usual.toXml(value)));
    }

    private static <C> void assertWrapped(String xml, C items, TypeToken<C> type) {
        for (Deriver deriver : List.of(Deriver.standard(), REPEATING)) {
            assertLayout("<pl>" + xml + "</pl>", new Pl<>(Optional.of(items)), pickler(deriver, type));
        }
    }

    private static <C> @Nullable C read(String xml, TypeToken<C> type) {
        return pickler(Deriver.standard(), type)
                .read("<pl>" + xml + "</pl>")
                .tag()
                .orElse(null);
    }

    @SuppressWarnings("unchecked") // The token is built for exactly this type.
    private static <C> Pickler<Pl<C>> pickler(Deriver deriver, TypeToken<C> type) {
        return (Pickler<Pl<C>>) deriver.pickler(TypeToken.of(Pl.class, List.of(type)));
    }
}
