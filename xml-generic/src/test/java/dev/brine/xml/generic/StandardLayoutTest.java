package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.XSI;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The XML of each kind of type with no annotation. These forms are released, so no expectation here may change. */
class StandardLayoutTest {
    record Box<T extends @Nullable Object>(T it) {}

    record Point(int x, int y) {}

    enum Colour {
        RED,
        DARK_BLUE {}
    }

    sealed interface Figure {}

    record Dot() implements Figure {}

    sealed interface Round extends Figure {}

    record Disc(double radius) implements Round, Figure {}

    enum Sign implements Figure {
        PLUS
    }

    @Test
    void componentsAreChildElements() {
        assertLayout("<point><x>1</x><y>-2</y></point>", new Point(1, -2));
        assertLayout(
                "<box><it><x>1</x><y>2</y></it></box>", new Box<>(new Point(1, 2)), new TypeToken<Box<Point>>() {});
        assertLayout("<box><it/></box>", new Box<>(Unit.INSTANCE), new TypeToken<Box<Unit>>() {});
    }

    @Test
    void collectionsRepeatTheElement() {
        record Bag(List<Integer> n, Set<Colour> c, Collection<String> none) {}
        assertLayout(
                "<bag><n>1</n><n>1</n><c>DARK_BLUE</c></bag>",
                new Bag(List.of(1, 1), Set.of(Colour.DARK_BLUE), List.of()));
    }

    @Test
    void nestedCollectionsHaveItems() {
        record Grid(List<List<Integer>> row) {}
        assertLayout(
                "<grid><row><item>1</item><item>2</item></row><row/></grid>",
                new Grid(List.of(List.of(1, 2), List.of())));
    }

    @Test
    void absentAndEmptyDiffer() {
        record Form(Optional<String> a, @Nullable String b, Optional<List<String>> c) {}
        assertLayout("<form/>", new Form(Optional.empty(), null, Optional.empty()));
        assertLayout("<form><a/><b/><c/></form>", new Form(Optional.of(""), "", Optional.of(List.of())));
        assertLayout("<form><c><item/></c></form>", new Form(Optional.empty(), null, Optional.of(List.of(""))));
    }

    @Test
    void nilAndBlankNumbersReadAsAbsent() {
        record Form(
                @Nullable String s,
                Optional<Integer> n,
                @Nullable Point p) {}
        Form absent = new Form(null, Optional.empty(), null);
        assertEquals(absent, Xml.fromXml("<form><s " + NIL + "/><n> </n><p " + NIL + "/></form>", Form.class));
    }

    @Test
    void absentItemsAreNil() {
        record Row(List<@Nullable String> a, List<Optional<Point>> b) {}
        assertLayout(
                "<row><a " + NIL + "/><a/><b " + NIL + "/></row>",
                new Row(Arrays.asList(null, ""), List.of(Optional.empty())));
    }

    @Test
    void anOptionalOfAnOptionalGainsAValueElement() {
        record Patch(Optional<Optional<String>> name) {}
        assertLayout("<patch/>", new Patch(Optional.empty()));
        assertLayout("<patch><name><value " + NIL + "/></name></patch>", new Patch(Optional.of(Optional.empty())));
        assertLayout("<patch><name><value>x</value></name></patch>", new Patch(Optional.of(Optional.of("x"))));
    }

    @Test
    void textKeysAreAttributes() {
        record Stock(Map<String, Integer> count, Map<Colour, Map<Integer, List<String>>> deep) {}
        assertLayout(
                "<stock><count key='a b'>1</count><deep key='RED'><entry key='2'><item>x</item></entry></deep></stock>",
                new Stock(Map.of("a b", 1), Map.of(Colour.RED, Map.of(2, List.of("x")))));
    }

    @Test
    void anAbsentMapValueIsANilEntry() {
        record Stock(Map<String, Optional<Figure>> slot) {}
        assertLayout(
                "<stock><slot " + XSI + " key='a' xsi:nil='true'/></stock>", new Stock(Map.of("a", Optional.empty())));
        assertLayout("<stock><slot key='a'><dot/></slot></stock>", new Stock(Map.of("a", Optional.of(new Dot()))));
    }

    @Test
    void otherKeysAreElements() {
        record Board(Map<Point, String> cell) {}
        assertLayout(
                "<board><cell><key><x>1</x><y>2</y></key><value>rook</value></cell></board>",
                new Board(Map.of(new Point(1, 2), "rook")));
    }

    @Test
    void aValueWithItsOwnKeyAttributeMovesTheKeyToAnElement() {
        record Setting(@XmlAttribute String key) {}
        record Config(Map<String, Setting> s) {}
        assertLayout("<config><s><key>a</key><value key='b'/></s></config>", new Config(Map.of("a", new Setting("b"))));
    }

    @Test
    void aSealedValueIsTheElementOfItsCase() {
        record Scene(Figure main, List<Figure> others, List<@Nullable Figure> gaps) {}
        assertLayout(
                "<scene><main><disc><radius>1.5</radius></disc></main><others><dot/><sign>PLUS</sign></others>"
                        + "<gaps><dot/></gaps><gaps " + NIL + "/></scene>",
                new Scene(new Disc(1.5), List.of(new Dot(), Sign.PLUS), Arrays.asList(new Dot(), null)));
        assertLayout("<scene><main><dot/></main><others/></scene>", new Scene(new Dot(), List.of(), List.of()));
    }

    @Test
    void aCaseWrittenAloneReadsAsItsSealedType() {
        assertEquals(new Disc(2), Xml.fromXml(Xml.toXml(new Disc(2)), Figure.class));
        assertEquals(Sign.PLUS, Xml.fromXml(Xml.toXml(Sign.PLUS), Figure.class));
        assertEquals(new Cart.Added(1), Xml.fromXml(Xml.toXml(new Cart.Added(1)), Change.class));
    }

    sealed interface Change {}

    interface Cart {
        record Added(int count) implements Change {}

        record Emptied() implements Change {}
    }

    interface User {
        record Added(String name) implements Change {}
    }

    @Test
    void casesWithOneSimpleNameTakeTheirEnclosingNames() {
        assertLayout(
                "<list><standardLayoutTest.cart.added><count>1</count></standardLayoutTest.cart.added><emptied/>"
                        + "<standardLayoutTest.user.added><name>x</name></standardLayoutTest.user.added></list>",
                List.of(new Cart.Added(1), new Cart.Emptied(), new User.Added("x")),
                new TypeToken<List<Change>>() {});
    }

    @Test
    @SuppressWarnings("UnicodeInCode") // The identifiers are what is tested.
    void charactersThatANameCannotHoldAreEscaped() {
        record Price$Tag(int $amount, int größe, int µm) {}
        assertLayout(
                "<price_x0024_Tag><_x0024_amount>1</_x0024_amount><größe>2</größe><_x00B5_m>3</_x00B5_m></price_x0024_Tag>",
                new Price$Tag(1, 2, 3));
    }

    @Test
    void anyTypeCanBeTheRoot() {
        assertLayout("<string> a </string>", " a ", TypeToken.of(String.class));
        assertLayout("<integer>7</integer>", 7, TypeToken.of(int.class));
        assertLayout("<colour>DARK_BLUE</colour>", Colour.DARK_BLUE, TypeToken.of(Colour.class));
        assertLayout("<list><item>1</item></list>", List.of(1), new TypeToken<List<Integer>>() {});
        assertLayout("<set><dot/></set>", Set.of(new Dot()), new TypeToken<Set<Figure>>() {});
        assertLayout("<map><entry key='k'>v</entry></map>", Map.of("k", "v"), new TypeToken<Map<String, String>>() {});
        assertLayout("<optional " + NIL + "/>", Optional.empty(), new TypeToken<Optional<String>>() {});
        assertLayout("<optional/>", Optional.of(""), new TypeToken<Optional<String>>() {});
        assertLayout("<point " + NIL + "/>", null, new TypeToken<@Nullable Point>() {});
        assertLayout("<right><value>1</value></right>", Either.right(1), new TypeToken<Either<String, Integer>>() {});
        assertLayout("<any/>", Element.of("any"), TypeToken.of(Element.class));
    }

    @Test
    void treesStandInsideTheComponentsElement() {
        record Page(Element head, List<Element> parts, List<Node> body) {}
        assertLayout(
                "<page><head><h/></head><parts><a/><b/></parts><body>x<i/><!--c--></body></page>",
                new Page(
                        Element.of("h"),
                        List.of(Element.of("a"), Element.of("b")),
                        List.of(Text.of("x"), Element.of("i"), Comment.of("c"))));
    }

    @Test
    void arraysAreCollectionsAndBytesAreBase64() {
        int[][] grid = {{1, 2}, {}};
        String xml = "<array><item><item>1</item><item>2</item></item><item/></array>";
        assertEquals(xml, Xml.toXml(grid));
        assertArrayEquals(grid, Xml.fromXml(xml, int[][].class));
        assertEquals("<array>AQL/</array>", Xml.toXml(new byte[] {1, 2, -1}));
    }

    @Test
    void arraysOfEveryPrimitiveRoundTrip() {
        Object[] arrays = {
            new boolean[] {true, false},
            new byte[] {-128},
            new char[] {' ', 'é'},
            new short[] {-3},
            new long[] {Long.MIN_VALUE},
            new float[] {Float.NaN, -0f},
            new double[] {Double.MIN_VALUE},
            new Point[] {new Point(1, 2)}
        };
        for (Object array : arrays) {
            Object back = Xml.fromXml(Xml.toXml(array), array.getClass());
            assertEquals(array.getClass(), back.getClass());
            assertTrue(Objects.deepEquals(array, back), array.getClass().getName());
        }
    }

    @Test
    void concreteContainersReadBackAsTheirClass() {
        record All(
                ArrayList<String> a,
                Deque<String> d,
                SortedSet<String> s,
                EnumSet<Colour> e,
                EnumMap<Colour, Integer> m,
                SortedMap<String, Integer> t,
                OptionalInt i,
                OptionalLong l,
                OptionalDouble o,
                Map.Entry<String, Integer> p) {}
        String xml = "<all><a>1</a><d>2</d><s>x</s><s>y</s><m key=\"RED\">3</m><t key=\"k\">4</t><i>5</i><o>6.5</o>"
                + "<p><first>f</first><second>7</second></p></all>";
        All all = Xml.fromXml(xml, All.class);
        assertEquals(xml, Xml.toXml(all));
        assertEquals("y", all.s().last());
        assertEquals(EnumSet.allOf(Colour.class), EnumSet.complementOf(all.e()));
        assertEquals(List.of(OptionalInt.of(5), OptionalLong.empty()), List.of(all.i(), all.l()));
        assertEquals(Map.entry("f", 7), all.p());
    }

    @Test
    void aSortedSetDoesNotDropItems() {
        record Prices(SortedSet<BigDecimal> p) {}
        assertBindingError(() -> Xml.fromXml("<prices><p>1.0</p><p>1.00</p></prices>", Prices.class), "natural order");
    }

    sealed interface Tree<T extends @Nullable Object> {}

    record Leaf<V extends @Nullable Object>(V value) implements Tree<V> {}

    record Fork<V extends @Nullable Object>(Tree<V> left, List<Tree<V>> rest) implements Tree<V> {}

    record Count(int n) implements Tree<Integer> {}

    record Many<V>(V first) implements Tree<List<V>> {}

    @Test
    void casesTakeTheirTypeArgumentsFromTheSealedType() {
        assertLayout(
                "<fork><left><leaf><value>1</value></leaf></left><rest><count><n>2</n></count></rest></fork>",
                new Fork<>(new Leaf<>(1), List.of(new Count(2))),
                new TypeToken<Tree<Integer>>() {});
        assertLayout("<many><first>a</first></many>", new Many<>("a"), new TypeToken<Tree<List<String>>>() {});
        assertLayout("<leaf/>", new Leaf<>(null), new TypeToken<Tree<@Nullable String>>() {});
    }

    @Test
    void aCaseOfAnotherTypeArgumentIsNotRead() {
        assertBindingError(() -> Xml.fromXml("<count><n>2</n></count>", new TypeToken<Tree<String>>() {}), "count");
    }

    @Test
    void wildcardsTakeTheirBounds() {
        record Held<F extends Figure>(F f) {}
        record Wild(List<? extends Point> p, Held<?> h) {}
        assertLayout(
                "<wild><p><x>1</x><y>2</y></p><h><f><dot/></f></h></wild>",
                new Wild(List.of(new Point(1, 2)), new Held<>(new Dot())));
    }

    record Folder(List<Link> link) {}

    record Link(@Nullable Folder target) {}

    @Test
    void typesMayReferToEachOther() {
        assertLayout(
                "<folder><link><target><link/></target></link></folder>",
                new Folder(List.of(new Link(new Folder(List.of(new Link(null)))))));
    }
}
