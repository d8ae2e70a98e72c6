package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.restElements;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Name;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CollectionsTest {
    @Test
    void aBadItemIsAnError() {
        assertReadError(
                "1:12: /r/n[2]: expected an integer, found \"x\"",
                element("r", element("n", INT).list()),
                "<r><n>1</n><n>x</n></r>");
    }

    @Test
    void listsAreUnmodifiableAndSerializable() throws IOException, ClassNotFoundException {
        var r = element("r", element("n", INT).list());
        List<Integer> numbers = r.read(r.toXml(IntStream.range(0, 50).boxed().toList()));
        assertEquals(IntStream.range(0, 50).boxed().toList(), numbers);
        assertThrows(UnsupportedOperationException.class, () -> numbers.add(1));
        assertThrows(IndexOutOfBoundsException.class, () -> assertNull(numbers.get(50)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(numbers);
        }
        assertEquals(numbers, new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
    }

    @Test
    void setsAndMapsKeepDocumentOrder() {
        Set<Integer> set = element("r", element("n", INT).set()).read("<r><n>9</n><n>1</n><n>9</n></r>");
        assertEquals(List.of(9, 1), List.copyOf(set));
        var map = element("r", mapOf("e", attribute("k", INT), text(STRING)));
        assertEquals(
                List.of(9, 1),
                List.copyOf(map.read("<r><e k='9'/><e k='1'/></r>").keySet()));
        assertRoundTrip(map, Map.of());
        assertReadError(
                "1:14: /r/e[2]: expected each key once, found a duplicate key: \"9\"",
                map,
                "<r><e k='9'/><e k='+9'/></r>");
    }

    @Test
    void keysMayBeElementNames() {
        var r = element("r", pair(element("id", INT), mapOf(anyElement(text(STRING)))));
        assertWrites(
                "<r><id>1</id><java.version>17</java.version></r>",
                r,
                Pair.of(1, Map.of(Name.of("java.version"), "17")));
        assertWriteError("/r", "a field claims it", r, Pair.of(1, Map.of(Name.of("id"), "2")));
    }

    @Test
    void anItemMayBeSeveralElements() {
        var dict = element("dict", mapOf(pair(element("key", STRING), element("int", INT))));
        assertWrites("<dict><key>a</key><int>1</int></dict>", dict, Map.of("a", 1));
        assertRoundTrip(dict, Map.of("a", 1, "b", 2));
        assertReadError(
                "1:7: /dict/key: expected <int> in the item that starts here, found none",
                dict,
                "<dict><key>a</key><key>b</key><int>1</int></dict>");

        var dl = element(
                "dl",
                pair(
                                element("note", INT).optional(),
                                pair(element("dt", INT), element("dd", INT).list()))
                        .list());
        assertRoundTrip(
                dl,
                List.of(
                        Pair.of(Optional.empty(), Pair.of(1, List.of())),
                        Pair.of(Optional.of(2), Pair.of(3, List.of(4, 5))),
                        Pair.of(Optional.empty(), Pair.of(6, List.of(7)))));
    }

    @Test
    void aListThatBacktracksEndsAtTheFirstFailure() {
        var r = element("r", pair(element("n", INT).listUntilFailure(), element("z", INT)));
        String xml = "<r><n>1</n><n>x</n><n>3</n><z>4</z></r>";
        assertEquals(Pair.of(List.of(1), 4), r.read(xml));
        assertReadError(
                "1:12: /r/n[2]: the list ends at an item that does not read, and this is left over", r.strict(), xml);
        var kept = element("r", pair(element("n", INT).listUntilFailure(), restElements()));
        assertEquals(3, kept.read(xml).second().size());
    }
}
