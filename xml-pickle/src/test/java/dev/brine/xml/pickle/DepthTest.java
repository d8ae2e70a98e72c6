package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choiceByChildren;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.unit;
import static dev.brine.xml.pickle.Picklers.variant;
import static dev.brine.xml.pickle.Picklers.variantIf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Comment;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Depth costs no stack, through any combinator. */
class DepthTest {
    private static final int DEPTH = 1500;

    /** It has no {@code equals}, which would itself overflow the stack. */
    static final class Nest {
        final List<Nest> inside;

        Nest(List<Nest> inside) {
            this.inside = inside;
        }
    }

    private static Pickler<Nest> nests(Pickler<List<Nest>> inside) {
        return inside.map(Nest::new, nest -> nest.inside);
    }

    private static <A> Pickler<List<Nest>> beside(Pickler<A> other, A value, Pickler<List<Nest>> inside) {
        return pair(inside, other).map(Pair::first, list -> Pair.of(list, value));
    }

    private static Stream<UnaryOperator<Pickler<Nest>>> recursions() {
        return Stream.of(
                self -> element("n", nests(self.list())),
                self -> element("n", nests(self.listUntilFailure()).nillable()),
                self -> element("n", nests(self.set().map(List::copyOf, Set::copyOf))),
                self -> element(
                        "n",
                        nests(self.optional()
                                .map(
                                        one -> one.stream().toList(),
                                        all -> all.stream().findFirst()))),
                self -> element("n", nests(beside(text(QNAME), Name.of("{u}q"), self.list()))),
                self -> element("n", nests(beside(rest(), Rest.of(List.of(), List.of(Comment.of("c"))), self.list()))),
                self -> element("n", nests(mixed(variant(Nest.class, self)))),
                self -> element(
                        "n",
                        choiceByType(variant(Nest.class, nests(self.list())).tagged("T"))),
                self -> element(
                        "n",
                        nests(pair(self, element("end", unit()))
                                .map(Pair::first, n -> Pair.of(n, Unit.INSTANCE))
                                .list())),
                self -> anyElement(nests(self.list())).map(Pair::second, nest -> Pair.of(Name.of("n"), nest)),
                self -> element(
                        "n",
                        choiceByChildren(
                                all -> true,
                                variant(Nest.class, nests(self.list())),
                                variant(Nest.class, nests(self.list())))),
                self -> firstOf(
                        variantIf(nest -> false, element("n", nests(beside(attribute("x", INT), 0, self.list())))),
                        variantIf(nest -> true, element("n", nests(self.list())))));
    }

    @ParameterizedTest
    @MethodSource("recursions")
    void aDeepValueIsWrittenAndReadOnASmallStack(UnaryOperator<Pickler<Nest>> definition) throws Exception {
        Pickler<Nest> pickler =
                recursive(definition).withParser(XmlParser.standard().withLimit(Limit.DEPTH, DEPTH));
        Nest deep = new Nest(List.of());
        for (int i = 1; i < DEPTH; i++) {
            deep = new Nest(List.of(deep));
        }
        Nest value = deep;
        List<Skipped> skipped = new ArrayList<>();
        onSmallStack(() -> {
            String xml = pickler.toXml(value);
            assertEquals(
                    xml, pickler.toXml(pickler.reportingSkipped(skipped::add).read(xml)));
            assertEquals(xml, pickler.toXml(pickler.read(pickler.toElement(value))));
            int depth = 1;
            for (Nest nest = pickler.read(xml); !nest.inside.isEmpty(); nest = nest.inside.get(0)) {
                depth++;
            }
            assertEquals(DEPTH, depth);
        });
        assertEquals(List.of(), skipped);
    }

    @Test
    void deepContentKeepsItsOrderAndItsErrors() throws Exception {
        Pickler<Object> part = recursive(self -> element(
                        "p",
                        Picklers.<Object>mixed(
                                variant(String.class, text(STRING)),
                                variant(Integer.class, element("i", INT)),
                                variantIf(each -> true, self)))
                .map(list -> list, list -> new ArrayList<Object>((List<?>) list)));
        String xml = "<p>a<i>1</i>".repeat(100) + "b<p/><i>2</i></p>".repeat(100);
        onSmallStack(() -> {
            assertEquals(xml, part.toXml(part.read(xml)));
            XmlException error = assertThrows(
                    XmlException.class,
                    () -> part.read("<p>".repeat(99) + "<i>x</i><p><i>y</i></p>" + "</p>".repeat(99)));
            assertEquals("expected an integer, found \"x\"", error.reason());
            assertEquals("/p".repeat(99) + "/i", error.path());
        });
    }

    @Test
    void setsOfSetsAreHashedOneLevelAtATime() throws Exception {
        record Branch(Set<Branch> branches) {}
        Pickler<Branch> branch = recursive(self -> element("b", self.set().map(Branch::new, Branch::branches)));
        String xml = "<b>".repeat(999) + "<b/>" + "</b>".repeat(999);
        onSmallStack(() -> assertEquals(xml, branch.toXml(branch.read(xml))));
    }

    @Test
    void aValueThatContainsItselfIsRefusedWhateverTheLimit() {
        Pickler<Nest> pickler = Picklers.<Nest>recursive(
                        self -> element("n", nests(beside(rest(), Rest.empty(), self.list()))))
                .withParser(XmlParser.standard().withLimit(Limit.DEPTH, Integer.MAX_VALUE));
        Nest loop = new Nest(new ArrayList<>());
        loop.inside.addAll(List.of(loop, loop));
        assertContains(
                "contains itself",
                assertThrows(XmlException.class, () -> pickler.toXml(loop)).reason());
    }

    @Test
    void anOverflowInAUsersCodeIsNotTakenForDepth() {
        StackOverflowError own = new StackOverflowError();
        UnaryOperator<String> overflowing = text -> {
            throw own;
        };
        Pickler<String> pickler = element("a", STRING).map(overflowing, overflowing);
        assertSame(own, assertThrows(StackOverflowError.class, () -> pickler.read("<a/>")));
        assertSame(own, assertThrows(StackOverflowError.class, () -> pickler.toXml("")));
    }

    private static void onSmallStack(Runnable work) throws InterruptedException, ExecutionException {
        FutureTask<Boolean> task = new FutureTask<>(work, true);
        new Thread(null, task, "small stack", 256 * 1024).start();
        assertTrue(task.get());
    }
}
