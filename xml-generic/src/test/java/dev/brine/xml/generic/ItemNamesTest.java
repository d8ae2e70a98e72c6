package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The names under which collections and their items are read, beside those that are written. */
class ItemNamesTest {
    record Row(@XmlAttribute int n) {}

    private static final TypeToken<List<Row>> ROWS = new TypeToken<>() {};

    @Test
    void itemsMayBeNamedLikeRoots() {
        assertEquals(
                List.of(new Row(1), new Row(2), new Row(3)),
                Xml.fromXml("<list><row n='1'/><item n='2'/><row n='3'/></list>", ROWS));
        assertLayout("<list><item n='1'/></list>", List.of(new Row(1)), ROWS);
        assertEquals(Set.of(1), Xml.fromXml("<set><integer>1</integer></set>", new TypeToken<Set<Integer>>() {}));
        assertArrayEquals(new Row[] {new Row(1)}, Xml.fromXml("<array><row n='1'/></array>", Row[].class));
        assertEquals(
                List.of(Optional.of(new Row(1)), Optional.empty()),
                Xml.fromXml("<list><row n='1'/><row " + NIL + "/></list>", new TypeToken<List<Optional<Row>>>() {}));
    }

    @Test
    void soMayThoseOfNestedCollections() {
        record Table(List<List<Row>> page, Map<String, List<Row>> group, Optional<List<Row>> rows) {}
        List<Row> one = List.of(new Row(1));
        assertEquals(
                new Table(List.of(one), Map.of("k", one), Optional.of(one)),
                Xml.fromXml(
                        "<table><page><row n='1'/></page><group key='k'><row n='1'/></group>"
                                + "<rows><row n='1'/></rows></table>",
                        Table.class));
    }

    @Test
    void theNameFollowsAnnotationsAndNamingFunctions() {
        @XmlName("{urn:t}tr")
        record Named(int n) {}
        assertEquals(
                List.of(new Named(1)),
                Xml.fromXml("<list><tr xmlns='urn:t'><n>1</n></tr></list>", new TypeToken<List<Named>>() {}));
        assertEquals(
                List.of(new Row(1)),
                Deriver.standard().withTypeNames(NameStyle.PASCAL).pickler(ROWS).read("<List><Row n='1'/></List>"));
    }

    @Test
    void aNamingFunctionNeedNotKnowTheItems() {
        Deriver deriver = Deriver.standard()
                .withTypeNames(name ->
                        Optional.of("rows").filter(rows -> name.equals("List")).orElseThrow());
        assertLayout("<rows><item n='1'/></rows>", List.of(new Row(1)), deriver.pickler(ROWS));
    }

    @Test
    void aTypeMayBeCalledItem() {
        @XmlName("{urn:t}")
        record Item(@XmlAttribute int n) {}
        Pickler<List<Item>> items = Deriver.standard().pickler(new TypeToken<List<Item>>() {});
        assertEquals(
                List.of(new Item(1), new Item(2)), items.read("<list><item xmlns='urn:t' n='1'/><item n='2'/></list>"));
        assertLayout("<list xmlns='urn:t'><item n='1'/></list>", List.of(new Item(1)), items.inNamespace("urn:t"));
    }

    @Test
    void aRootReadsWhatWasWrittenAsAnotherClassOfItsKind() {
        List<Class<?>> lists = List.of(
                List.class,
                ArrayList.class,
                LinkedList.class,
                CopyOnWriteArrayList.class,
                Queue.class,
                Deque.class,
                ArrayDeque.class,
                Day[].class);
        List<Class<?>> sets = List.of(
                Set.class,
                HashSet.class,
                LinkedHashSet.class,
                SortedSet.class,
                NavigableSet.class,
                TreeSet.class,
                EnumSet.class);
        List<Class<?>> general = List.of(Collection.class, Iterable.class);
        List<Class<?>> maps = List.of(
                Map.class,
                HashMap.class,
                LinkedHashMap.class,
                SortedMap.class,
                NavigableMap.class,
                TreeMap.class,
                EnumMap.class,
                ConcurrentMap.class,
                ConcurrentHashMap.class);
        String item = "<item>MON</item>";
        for (List<Class<?>> written : List.of(lists, sets, general)) {
            assertReads(lists, written, item);
            assertReads(general, written, item);
        }
        assertReads(sets, sets, item);
        assertReads(sets, general, item);
        assertReads(maps, maps, "<entry key=\"MON\">MON</entry>");
        assertEquals(List.of(), Xml.fromXml("<sequencedSet/>", ROWS));
        assertEquals(
                List.of(),
                Deriver.standard()
                        .withTypeNames(NameStyle.KEBAB)
                        .pickler(ROWS)
                        .strict()
                        .read("<array-list/>"));
        assertNull(Xml.fromXml("<arrayList " + NIL + "/>", ROWS.withNullable(true)));
        assertBindingError(() -> Xml.fromXml("<list/>", new TypeToken<Set<Row>>() {}), "<set>");
        assertBindingError(() -> Xml.fromXml("<map/>", ROWS), "<list>");
    }

    enum Day {
        MON
    }

    private static void assertReads(List<Class<?>> readers, List<Class<?>> writers, String content) {
        for (Class<?> writer : writers) {
            String xml = asRoot(writer, content);
            assertEquals(xml, rewrite(xml, writer));
            for (Class<?> reader : readers) {
                assertEquals(asRoot(reader, content), rewrite(xml, reader));
            }
        }
    }

    private static String asRoot(Class<?> container, String content) {
        String simple = container.isArray() ? "Array" : container.getSimpleName();
        String name = Character.toLowerCase(simple.charAt(0)) + simple.substring(1);
        return "<" + name + ">" + content + "</" + name + ">";
    }

    private static String rewrite(String xml, Class<?> container) {
        List<TypeToken<Day>> days = Collections.nCopies(container.getTypeParameters().length, TypeToken.of(Day.class));
        Pickler<@Nullable Object> pickler = Untyped.pickler(Deriver.standard().pickler(TypeToken.of(container, days)));
        return pickler.toXml(pickler.read(xml));
    }

    @Test
    void theOtherRootsAreNoRecords() {
        String xml = "<collection><list><item n='1'/></list><list/></collection>";
        assertEquals(
                List.of(List.of(new Row(1)), List.of()),
                Deriver.standard().pickler(ROWS).readAll(xml).toList());
    }

    @Test
    void derivedContentLeavesTheNameToHandWrittenFields() {
        Pickler<ArrayList<Row>> rows = Deriver.standard().content(new TypeToken<ArrayList<Row>>() {});
        assertLayout(
                "<t><item n='1'/><row>x</row></t>",
                Pair.of(new ArrayList<>(List.of(new Row(1))), "x"),
                element("t", pair(rows, element("row", Codecs.STRING))));
    }
}
