package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.errorOf;
import static dev.brine.xml.pickle.Checks.skips;
import static dev.brine.xml.pickle.Codecs.BIG_INTEGER;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.unit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Input that could make reading slow, large or hard to log. */
class ExtremeInputTest {
    record Key(String text) {}

    /** These strings all have one hash code. */
    static String colliding(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> "<k>"
                        + Integer.toBinaryString(i | 1 << 16).replace("0", "Aa").replace("1", "BB") + "</k>")
                .collect(Collectors.joining("", "<r>", "</r>"));
    }

    @Test
    void collidingHashCodesEndAtALimit() {
        Pickler<Key> key = element("k", STRING).map(Key::new, Key::text);
        var asKeys = mapOf(key.map(each -> Pair.of(each, 0), Pair::first));
        for (Pickler<?> collection : List.of(key.set(), asKeys)) {
            XmlException error = assertThrows(
                    XmlException.class, () -> element("r", collection).read(colliding(30_000)));
            assertEquals(XmlException.Kind.LIMIT, error.kind());
            assertTrue(error.location().orElseThrow().column() < 2000 * 41);
        }
        assertEquals(1000, element("r", key.set()).read(colliding(1000)).size());
    }

    @Test
    void keysThatSortOrThatCollideByChanceHaveNoLimit() {
        assertEquals(
                30_000,
                element("r", element("k", STRING).set()).read(colliding(30_000)).size());
        record Point(int x, int y) {}
        var grid = element(
                "r",
                element("p", INT)
                        .map(n -> new Point(n / 400, n % 400), p -> p.x() * 400 + p.y())
                        .set());
        Set<Point> points = IntStream.range(0, 160_000)
                .mapToObj(n -> new Point(n / 400, n % 400))
                .collect(Collectors.toSet());
        assertEquals(points, grid.read(grid.toBytes(points)));
    }

    @Test
    void aLimitInAUsersFunctionStaysALimit() {
        var digits = element("n", STRING).map(BIG_INTEGER::decode, BIG_INTEGER::encode);
        XmlException error = assertThrows(XmlException.class, () -> digits.read("<n>" + "1".repeat(10_001) + "</n>"));
        assertEquals(XmlException.Kind.LIMIT, error.kind());
        assertEquals("/n", error.path());
    }

    @Test
    void aMessageIsOneShortLineThatKeepsItsPoint() {
        String uri = "x&#10;".repeat(100_000);
        var book = element("book", STRING);
        assertShort(
                "differs in namespace",
                errorOf(book.tryRead("<book xmlns='" + uri + "'/>")).reason());
        var throwing = book.map(
                text -> {
                    throw new IllegalStateException("bad\r\n" + text);
                },
                String::valueOf);
        assertShort(
                "bad\\r\\n",
                errorOf(throwing.tryRead("<book>" + uri + "</book>")).reason());
        assertShort(
                "skipped <{x\\n",
                skips(element("r", unit()), "<r><e xmlns='" + uri + "'/></r>").get(0));
        var unruly = element("{" + "\n".repeat(5000) + "}e", INT);
        assertShort(
                "both claim",
                assertThrows(IllegalArgumentException.class, () -> pair(unruly, unruly))
                        .getMessage());
    }

    @Test
    void aPicklerKeepsNothingOfTheNamespacesThatItWasPutIn() throws InterruptedException {
        Pickler<Object> shared = recursive(self -> element("a", self.list().map(list -> list, any -> List.of())));
        String uri = "urn:" + System.nanoTime();
        assertContains(uri, shared.inNamespace(uri).toXml(""));
        WeakReference<String> kept = new WeakReference<>(uri);
        uri = null;
        for (int i = 0; i < 50 && kept.get() != null; i++) {
            System.gc();
            Thread.sleep(10);
        }
        assertNull(kept.get());
        assertEquals("<a/>", shared.toXml(""));
    }

    private static void assertShort(String part, String message) {
        assertContains(part, message);
        assertTrue(message.length() < 1000, message);
        assertEquals(1, message.lines().count(), message);
    }
}
