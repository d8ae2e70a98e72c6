package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Deep input needs no stack, and colliding hash codes take no quadratic time. */
class LimitsTest {
    record Tree(Optional<ZoneId> z, Optional<Tree> t) {}

    record Branch(@XmlAttribute int n, @Nullable List<Branch> b) {}

    @Test
    void whateverTheParserTakesFitsOnASmallStack() throws Exception {
        assertRewritesOnASmallStack(
                "<tree>" + "<t>".repeat(998) + "<z>Europe/Oslo</z>" + "</t>".repeat(998) + "</tree>",
                Deriver.standard().pickler(Tree.class));
        assertRewritesOnASmallStack(
                "<branch n=\"0\">" + "<b n=\"1\">".repeat(998) + "<b n=\"2\"/>" + "</b>".repeat(998) + "</branch>",
                Deriver.standard().withRepeatedOptionalCollections().pickler(Branch.class));
        String start =
                "<CONSTRUCTOR name=\"Tree\"><ARG-1 selector=\"z\"><JUST>Europe/Oslo</JUST></ARG-1><ARG-2 selector=\"t\">";
        String end = "</ARG-2></CONSTRUCTOR>";
        assertRewritesOnASmallStack(
                (start + "<JUST>").repeat(332) + start + "<NOTHING/>" + end + ("</JUST>" + end).repeat(332),
                Deriver.constructorLayout().pickler(Tree.class).withRenderer(XmlRenderer.compact()));
    }

    private static <T> void assertRewritesOnASmallStack(String xml, Pickler<T> pickler) throws Exception {
        FutureTask<String> task = new FutureTask<>(() -> pickler.toXml(pickler.read(xml)));
        new Thread(null, task, "small stack", 256 << 10).start();
        assertEquals(xml, task.get());
    }

    record Key(@XmlAttribute int n) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && key.n == n;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    @Test
    void collidingHashCodesMeetALimit() {
        record Box<C>(Optional<C> k) {}
        String items = each("<item n='%d'/>");
        String entries = each("<entry><key n='%d'/><value/></entry>");
        assertLimit("<set>" + items + "</set>", new TypeToken<Set<Key>>() {});
        assertLimit("<set>" + items + "</set>", new TypeToken<HashSet<Key>>() {});
        assertLimit("<box>" + each("<k n='%d'/>") + "</box>", new TypeToken<Box<Set<Key>>>() {});
        assertLimit("<map>" + entries + "</map>", new TypeToken<Map<Key, String>>() {});
        assertLimit("<map>" + entries + "</map>", new TypeToken<HashMap<Key, String>>() {});
        assertLimit("<map>" + entries + "</map>", new TypeToken<ConcurrentHashMap<Key, String>>() {});
        Pickler<HashSet<Key>> constructors = Deriver.constructorLayout().pickler(new TypeToken<HashSet<Key>>() {});
        assertLimit("<SET>" + each("<ELEM><CONSTRUCTOR name='Key'>%d</CONSTRUCTOR></ELEM>") + "</SET>", constructors);
    }

    private static String each(String pattern) {
        return IntStream.range(0, 20_000)
                .mapToObj(n -> pattern.replace("%d", Integer.toString(n)))
                .collect(Collectors.joining());
    }

    private static void assertLimit(String xml, TypeToken<?> type) {
        assertLimit(xml, Deriver.standard().pickler(type));
    }

    private static void assertLimit(String xml, Pickler<?> pickler) {
        assertEquals(
                XmlException.Kind.LIMIT,
                assertThrows(XmlException.class, () -> pickler.read(xml)).kind());
    }
}
