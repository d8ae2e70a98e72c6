package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.assertLayout;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    void derivedContentLeavesTheNameToHandWrittenFields() {
        Pickler<ArrayList<Row>> rows = Deriver.standard().content(new TypeToken<ArrayList<Row>>() {});
        assertLayout(
                "<t><item n='1'/><row>x</row></t>",
                Pair.of(new ArrayList<>(List.of(new Row(1))), "x"),
                element("t", pair(rows, element("row", Codecs.STRING))));
    }
}
