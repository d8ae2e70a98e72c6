package dev.brine.xml.testing;

import static dev.brine.xml.pickle.Codecs.BASE64;
import static dev.brine.xml.pickle.Codecs.BIG_DECIMAL;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.NON_EMPTY_STRING;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;
import static dev.brine.xml.testing.RoundTrip.assertRoundTrips;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.sessions.JqwikSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RoundTripTest {
    private static final Codec<Integer> CAPPED = INT.map(value -> Math.min(value, 99), value -> value);

    record Note(int id, List<String> lines) {}

    @SuppressWarnings("ArrayRecordComponent") // The check must see through it.
    record Blob(byte[] data) {}

    record Store(List<Blob> list, Set<Blob> set, Map<String, Optional<Blob>> map) {}

    @Test
    void aFailureShowsTheSmallestValueItsXmlAndWhatCameBack() {
        Codec<String> tabless = STRING.map(text -> text.replace('\t', ' '), text -> text);
        Pickler<Note> pickler = element(
                "note",
                fields(
                        Note::new,
                        attribute("id", INT).from(Note::id),
                        element("line", tabless).list().from(Note::lines)));

        assertEquals("""
                round trip failed through compact text (seed 0, try N)
                  value:     Note[id=0, lines=["\\t"]]
                  XML:       <note id="0"><line>\\t</line></note>
                  came back: Note[id=0, lines=[" "]]
                  differs:   value.lines[0] was "\\t" and is " "\
                """, message(() -> assertRoundTrips(pickler, Note.class)).replaceFirst("try \\d+", "try N"));
    }

    /** The manual prints this report, with the number of the try. */
    @Test
    void theFirstValueOfSeedZeroHasALineThatNeedsStripping() {
        Pickler<Note> stripping = Deriver.standard()
                .withCodec(String.class, STRING.map(String::strip, text -> text))
                .pickler(Note.class);

        String message = message(() -> assertRoundTrips(stripping, Note.class));

        assertTrue(message.contains("(seed 0, try 1)\n  value:     Note[id=0, lines=[\" \"]]"), message);
    }

    @Test
    void jqwiksOwnGeneratorsShrinkOutsideAJqwikRun() {
        assertShrinksAListOfIntegers();
        assertFalse(JqwikSession.isActive());
    }

    @Test
    void theCheckLeavesACallersSessionOpen() {
        JqwikSession.run(() -> {
            assertShrinksAListOfIntegers();
            assertTrue(JqwikSession.isActive());
        });
    }

    @Example
    void theCheckWorksInsideAJqwikRun() {
        assertShrinksAListOfIntegers();
    }

    @Test
    void checksCanRunInParallel() {
        IntStream.range(0, 8).parallel().forEach(each -> assertShrinksAListOfIntegers());
    }

    @Test
    void thePicklersOwnRendererIsTriedToo() {
        Pickler<String> replacing =
                element("a", STRING).withRenderer(XmlRenderer.compact().withReplacement('?'));

        String message =
                message(() -> RoundTrip.of(replacing).withRefusalsSkipped(true).checkValue("\0"));

        assertTrue(message.contains("through bytes") && message.contains("came back: \"?\""), message);
    }

    @Test
    void anErrorInReadingIsShownAndKeptAsTheCause() {
        Codec<Integer> hex = STRING.map(Integer::valueOf, Integer::toHexString);

        AssertionError error = assertThrows(
                AssertionError.class,
                () -> assertRoundTrips(element("n", hex), Arbitraries.integers().between(0, 15)));

        assertTrue(
                error.getMessage().contains("XML:       <n>a</n>\n  came back: nothing, as reading threw"),
                error::getMessage);
        assertInstanceOf(XmlException.class, error.getCause());
    }

    @Test
    void aRefusedValueFailsUnlessRefusalsAreSkipped() {
        RoundTrip<String> check = RoundTrip.of(element("a", NON_EMPTY_STRING));

        assertTrue(message(() -> check.check(XmlArbitraries.text())).contains("value:     \"\"\n  XML:       none"));
        check.withRefusalsSkipped(true).check(XmlArbitraries.text());
        assertTrue(message(() -> check.withRefusalsSkipped(true).withTries(5).check(Arbitraries.just("")))
                .contains("too many refusals"));
    }

    @Test
    @Tag("slow")
    void arraysAreComparedByContentWhereverTheyAre() {
        assertRoundTrips(Store.class);

        Codec<byte[]> cutShort = BASE64.map(bytes -> Arrays.copyOf(bytes, Math.min(1, bytes.length)), bytes -> bytes);
        Pickler<Set<Blob>> lossy =
                element("blob", cutShort.map(Blob::new, Blob::data)).set();
        String message = message(() -> assertRoundTrips(lossy, new TypeToken<Set<Blob>>() {}));
        assertTrue(message.contains("value was [Blob[data=[0, 0]]] and is [Blob[data=[0]]]"), message);
    }

    @Test
    void aDeriverCanOpenAClassToTheGeneratorAndTheComparison() {
        Deriver deriver = Counters.DERIVER;
        Arbitrary<AtomicInteger> values =
                ValueGenerator.standard().withDeriver(deriver).arbitrary(AtomicInteger.class);
        RoundTrip<AtomicInteger> check =
                RoundTrip.of(deriver.pickler(AtomicInteger.class)).withTries(20);

        assertTrue(message(() -> check.check(values)).contains("looks the same but is not equal"));
        check.withDeriver(deriver).check(values);
    }

    @Test
    void anotherEqualityCanBeGiven() {
        RoundTrip<BigDecimal> check = RoundTrip.of(element("n", BIG_DECIMAL));
        BigDecimal thousand = new BigDecimal("1E+3");

        assertTrue(message(() -> check.checkValue(thousand)).contains("value was 1E+3 and is 1000"));
        check.withEquality((before, after) -> before.compareTo(after) == 0).checkValue(thousand);
    }

    @Test
    void aPicklerOfContentIsCheckedInsideAnElement() {
        assertTrue(message(() -> assertRoundTrips(attribute("n", CAPPED), Integer.class))
                .contains("<value n=\"100\"/>"));
    }

    @Test
    void everyTryTakesEveryRoute() {
        AtomicInteger comparisons = new AtomicInteger();

        RoundTrip.of(element("n", INT))
                .withTries(30)
                .withEquality((before, after) -> comparisons.incrementAndGet() > 0)
                .check(Arbitraries.integers());

        assertEquals(30 * 7, comparisons.get());
        assertThrows(
                IllegalArgumentException.class,
                () -> RoundTrip.of(element("n", INT)).withTries(0));
    }

    @Test
    void theSeedDecidesTheValues() {
        RoundTrip<Integer> check = RoundTrip.of(element("n", CAPPED));
        Arbitrary<Integer> values = Arbitraries.randomValue(random -> 100 + random.nextInt(1_000_000));

        List<String> found = IntStream.of(1, 1, 2)
                .mapToObj(seed -> message(() -> check.withSeed(seed).check(values))
                        .lines()
                        .toList()
                        .get(1))
                .distinct()
                .toList();

        assertEquals(2, found.size());
    }

    private static void assertShrinksAListOfIntegers() {
        Pickler<List<Integer>> pickler = element("all", element("n", CAPPED).list());

        String message = message(
                () -> assertRoundTrips(pickler, Arbitraries.integers().list().ofMaxSize(10)));

        assertTrue(message.contains("value:     [100]\n"), message);
    }

    private static String message(Executable check) {
        return assertThrows(AssertionError.class, check).getMessage();
    }
}
