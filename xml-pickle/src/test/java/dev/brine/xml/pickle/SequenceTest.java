package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Checks.skips;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.lazy;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.restNodes;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class SequenceTest {
    private static final Pickler<Integer> A = element("a", INT);
    private static final Pickler<Integer> B = element("b", INT);
    private static final Pickler<String> WORD = element("word", STRING);

    @SuppressWarnings("unchecked") // each value comes from the field in its place
    private static <X, Y> Pickler<Pair<X, Y>> then(Pickler<X> first, Pickler<Y> second) {
        List<Field<Pair<X, Y>, ?>> fields =
                List.of(first.<Pair<X, Y>>from(Pair::first), second.<Pair<X, Y>>from(Pair::second));
        return Picklers.sequence(v -> Pair.of((X) v[0], (Y) v[1]), fields);
    }

    @Test
    void oneNameStandsTwice() {
        var range = element("r", then(A, then(B.optional(), A)));
        assertWrites("<r><a>1</a><a>2</a></r>", range, Pair.of(1, Pair.of(Optional.empty(), 2)));
        assertWrites("<r><a>1</a><b>5</b><a>2</a></r>", range, Pair.of(1, Pair.of(Optional.of(5), 2)));
    }

    @Test
    void attributesStandAmongTheFields() {
        record Span(int from, String unit, int to) {}
        List<Field<Span, ?>> fields =
                List.of(A.from(Span::from), attribute("unit", STRING).from(Span::unit), A.from(Span::to));
        var span = element("r", Picklers.sequence(v -> new Span((int) v[0], (String) v[1], (int) v[2]), fields));
        assertWrites("<r unit=\"m\"><a>1</a><a>2</a></r>", span, new Span(1, "m", 2));
    }

    @Test
    void choicesAndListsNest() {
        Pickler<List<Object>> items = element(
                "r",
                Picklers.<Object>choice(variant(Integer.class, B), variant(Pair.class, then(WORD, then(B, A.list()))))
                        .list());
        assertWrites(
                "<r><word>x</word><b>1</b><b>2</b><word>y</word><b>3</b><a>4</a><a>5</a></r>",
                items,
                List.of(Pair.of("x", Pair.of(1, List.of())), 2, Pair.of("y", Pair.of(3, List.of(4, 5)))));
    }

    @Test
    void aWildcardGivesWayOnlyToAFieldThatCouldBeNext() {
        var around = element("r", then(anyElement().list(), then(A, anyElement().list())));
        Element other = Element.of("x", List.of(), List.of());
        Element namesake = Element.of("a", List.of(), List.of());
        assertWrites("<r><x/><a>1</a><a/></r>", around, Pair.of(List.of(other), Pair.of(1, List.of(namesake))));
        assertWriteError(
                "/r",
                "<a> would read back into another place",
                around,
                Pair.of(List.of(namesake), Pair.of(1, List.of())));
    }

    @Test
    void errorsPointAtTheElementThatIsOutOfPlace() {
        var both = element("r", then(A, B));
        assertReadError("1:4: /r/b: expected <a> next, found <b>", both, "<r><b>1</b><a>1</a></r>");
        assertReadError("1:1: /r: expected <b>, found none", both, "<r><a>1</a></r>");
        assertReadError("1:20: /r/a[2]: <a> is out of order, or one too many", both, "<r><a>1</a><b>1</b><a>1</a></r>");
    }

    @Test
    void whatNoFieldNamesIsSkippedAndReported() {
        assertEquals(
                List.of("1:12: /r/x: skipped <x>"), skips(element("r", then(A, A)), "<r><a>1</a><x/><a>2</a></r>"));
    }

    @Test
    void aValueThatWouldReadBackAsAnotherIsRefused() {
        var greedy = element("r", then(A.optional(), A.optional()));
        assertWriteError("/r", "<a> would read back into another", greedy, Pair.of(Optional.empty(), Optional.of(1)));
        var items = element("r", then(A.list(), B.optional()).list());
        Pair<List<Integer>, Optional<Integer>> open = Pair.of(List.of(1), Optional.empty());
        assertWriteError("/r", "<a> would read back into another", items, List.of(open, open));
        assertWriteError("/r", "writes nothing", items, List.of(Pair.of(List.of(), Optional.empty())));
    }

    @Test
    void descriptionsThatPositionCannotDecideAreRefused() {
        assertRefused(
                "both claim the element <a> as their first",
                () -> Picklers.<Object>choice(variant(Integer.class, A), variant(Pair.class, then(A, B))));
        assertRefused("a sequence and its field (any element) clash", () -> then(A, restNodes()));
        assertRefused("a sequence repeats only in a list()", () -> then(A, A).set());
        assertRefused("both claim the element <a>", () -> pair(then(A, B), A));
    }

    @Test
    void anUpdateKeepsWhatItDoesNotChange() {
        var rows = element("r", then(A, B.optional()).list());
        assertEquals(
                "<r><a u='1'>01</a><b>7</b><!-- c --><a>02</a></r>",
                rows.update(
                        "<r><a u='1'>01</a><!-- c --><a>02</a></r>",
                        List.of(Pair.of(1, Optional.of(7)), Pair.of(2, Optional.empty()))));
    }

    @Test
    void depthCostsNoStack() throws Exception {
        record Chain(int before, Optional<Chain> next) {}
        Pickler<Chain> chain = recursive(self -> element(
                "r",
                then(A, self.optional())
                        .map(p -> new Chain(p.first(), p.second()), c -> Pair.of(c.before(), c.next()))));
        String xml = "<r><a>1</a>".repeat(990) + "</r>".repeat(990);
        assertEquals(xml, onSmallStack(() -> chain.toXml(chain.read(xml))));
    }

    @Test
    void aLongChainOfTypesCompilesOnASmallStack() throws Exception {
        Pickler<Object> content = Picklers.constant(0);
        for (int i = 0; i < 3000; i++) {
            Pickler<Object> inner = content;
            content = element("e", lazy(() -> inner)).list().map(Object.class::cast, SequenceTest::items);
        }
        Pickler<Object> root = element("r", content);
        assertEquals("<r><e><e/></e></r>", onSmallStack(() -> root.toXml(root.read("<r><e><e/></e></r>"))));
    }

    private static List<Object> items(Object list) {
        return List.copyOf((List<?>) list);
    }

    private static String onSmallStack(Callable<String> job) throws Exception {
        FutureTask<String> task = new FutureTask<>(job);
        new Thread(null, task, "small stack", 256 * 1024).start();
        return task.get();
    }
}
