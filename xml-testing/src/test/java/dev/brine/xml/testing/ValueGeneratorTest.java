package dev.brine.xml.testing;

import static dev.brine.xml.testing.Samples.draw;
import static dev.brine.xml.testing.Samples.smallest;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import java.io.File;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.JqwikException;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueGeneratorTest {
    private static final ValueGenerator GENERATOR = ValueGenerator.standard();

    /** The case that ends the recursion comes last on purpose. */
    sealed interface Term permits Sum, Negation, Literal {}

    record Sum(Term left, Term right) implements Term {}

    record Negation(Term inner) implements Term {}

    record Literal(int value) implements Term {}

    record Box<T>(T content) {}

    record Shelf(
            Box<String> label, Box<Integer> count, @Nullable String note) {}

    record Range(int low, int high) {
        Range {
            if (low >= high) {
                throw new IllegalArgumentException("empty");
            }
        }
    }

    record Isbn(String digits) {
        Isbn {
            if (!digits.matches("978[0-9]{10}")) {
                throw new IllegalArgumentException("not an ISBN");
            }
        }
    }

    record Code(int number) {
        static final Codec<Code> XML_CODEC = Codecs.INT.map(Code::new, Code::number);
    }

    @XmlText
    record Word(String text) {}

    record Attachment(File file) {}

    record Mail(List<Attachment> attachments) {}

    record Loop(Loop next) {}

    record Nest<T>(T value, List<Nest<List<T>>> deeper) {}

    @Test
    void recursiveSealedTypesEndAndUseEveryCase() {
        List<Term> terms = draw(GENERATOR.arbitrary(Term.class), 300);

        assertEquals(
                Set.of(Sum.class, Negation.class, Literal.class),
                terms.stream().map(Term::getClass).collect(toSet()));
        assertTrue(terms.stream().anyMatch(term -> literals(term).size() > 5));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void valuesShrinkToTheLeastThatKeepsATrait(long seed) {
        Arbitrary<Term> terms = GENERATOR.arbitrary(Term.class);

        assertEquals(
                new Literal(1000),
                smallest(terms, seed, term -> literals(term).stream().anyMatch(value -> value >= 1000)));
        assertEquals(
                new Sum(new Literal(0), new Literal(0)),
                smallest(terms, seed, term -> literals(term).size() > 1));
        assertEquals(
                new Shelf(new Box<>(""), new Box<>(-1), null),
                smallest(
                        GENERATOR.arbitrary(Shelf.class),
                        seed,
                        shelf -> shelf.count().content() < 0));
    }

    @Test
    void anOverrideHoldsAtAnyDepthAndShrinksItsOwnWay() {
        Arbitrary<Term> terms = GENERATOR
                .withArbitrary(int.class, Arbitraries.integers().between(10, 99))
                .arbitrary(Term.class);

        for (Term term : draw(terms, 100)) {
            assertTrue(literals(term).stream().allMatch(value -> value >= 10 && value <= 99), term::toString);
        }
        assertEquals(
                new Literal(50),
                smallest(terms, 1, term -> literals(term).stream().anyMatch(value -> value >= 50)));
    }

    @Test
    void anOverrideOfAGenericTypeLeavesItsOtherUsesAlone() {
        List<Shelf> shelves = draw(
                GENERATOR
                        .withArbitrary(new TypeToken<Box<String>>() {}, Arbitraries.just(new Box<>("fixed")))
                        .arbitrary(Shelf.class),
                50);

        assertEquals(
                Set.of(new Box<>("fixed")), shelves.stream().map(Shelf::label).collect(toSet()));
        assertTrue(shelves.stream().map(Shelf::count).distinct().count() > 20);
    }

    @Test
    void aNullableComponentIsAtTimesNullEvenWithAnOverride() {
        Arbitrary<Shelf> shelves =
                GENERATOR.withArbitrary(String.class, Arbitraries.just("x")).arbitrary(Shelf.class);

        assertEquals(
                Set.of("x", "null"),
                draw(shelves, 50).stream()
                        .map(shelf -> String.valueOf(shelf.note()))
                        .collect(toSet()));
    }

    @Test
    void aFussyConstructorDoesNotKeepListsShort() {
        List<List<Range>> lists = draw(GENERATOR.arbitrary(new TypeToken<List<Range>>() {}), 300);

        assertTrue(lists.stream().filter(list -> list.size() >= 5).count() > 15);
    }

    @Test
    void recordsOfTextAreOnlyKeptApartInMixedContent() {
        List<List<Word>> lists = draw(GENERATOR.arbitrary(new TypeToken<List<Word>>() {}), 100);

        assertTrue(lists.stream().anyMatch(list -> list.size() > 2 && list.contains(new Word(""))));
    }

    @Test
    void aTypeWithItsOwnCodecIsGeneratedFromItsComponents() {
        assertEquals(new Code(3), smallest(GENERATOR.arbitrary(Code.class), 1, code -> code.number() > 2));
    }

    @Test
    void aConstructorThatRefusesEverythingIsNamed() {
        JqwikException error = assertThrows(JqwikException.class, () -> draw(GENERATOR.arbitrary(Isbn.class), 1));

        assertTrue(
                error.getMessage().matches(".*Isbn refused its arguments.*not an ISBN.*withArbitrary"),
                error::toString);
    }

    @Test
    @Tag("slow")
    void whatCannotBeGeneratedIsRefusedAtOnce() {
        assertRefused(TypeToken.of(Mail.class), "File for Mail.attachments > Attachment.file");
        assertRefused(TypeToken.of(Loop.class), "it has no finite value");
        assertRefused(new TypeToken<Nest<String>>() {}, "grow without end");
    }

    @Property(seed = "1", tries = 50)
    void generatorsServeJqwikProperties(@ForAll("ranges") Range range) {
        assertEquals(0, range.low() % 2);
    }

    @Provide
    Arbitrary<Range> ranges() {
        return GENERATOR
                .withArbitrary(Integer.class, Arbitraries.integers().map(value -> value * 2))
                .arbitrary(Range.class);
    }

    private static void assertRefused(TypeToken<?> type, String reason) {
        IllegalArgumentException error = assertThrows(IllegalArgumentException.class, () -> GENERATOR.arbitrary(type));
        assertTrue(error.getMessage().contains(reason), error::getMessage);
    }

    private static List<Integer> literals(Term term) {
        if (term instanceof Sum sum) {
            return Stream.concat(literals(sum.left()).stream(), literals(sum.right()).stream())
                    .toList();
        }
        return term instanceof Negation negation ? literals(negation.inner()) : List.of(((Literal) term).value());
    }
}
