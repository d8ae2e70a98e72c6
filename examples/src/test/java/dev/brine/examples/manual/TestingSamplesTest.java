package dev.brine.examples.manual;

import static dev.brine.xml.pickle.Codecs.BIG_DECIMAL;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.testing.RoundTrip;
import dev.brine.xml.testing.ValueGenerator;
import dev.brine.xml.testing.XmlArbitraries;
import java.math.BigDecimal;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** The samples of docs/testing.md. */
class TestingSamplesTest {
    record Book(@XmlAttribute String isbn, String title, List<String> authors, Optional<Year> year) {}

    record Note(int id, List<String> lines) {}

    record Isbn(String digits) {
        Isbn {
            if (!digits.matches("[0-9]{13}")) {
                throw new IllegalArgumentException("not an ISBN");
            }
        }
    }

    record Shelf(Map<Isbn, Integer> copies) {}

    @Test
    void oneLine() {
        RoundTrip.assertRoundTrips(Book.class);
    }

    @Test
    void aFlawedPickler() {
        Codec<String> trimmed = STRING.map(String::strip, text -> text);
        Pickler<Note> pickler = element(
                "note",
                fields(
                        Note::new,
                        attribute("id", INT).from(Note::id),
                        element("line", trimmed).list().from(Note::lines)));

        AssertionError error = assertThrows(AssertionError.class, () -> {
            // The manual shows this call alone.
            RoundTrip.assertRoundTrips(pickler, Note.class);
        });

        assertEquals("""
                round trip failed through compact text (seed 0, try 1)
                  value:     Note[id=0, lines=[" "]]
                  XML:       <note id="0"><line> </line></note>
                  came back: Note[id=0, lines=[""]]
                  differs:   value.lines[0] was " " and is ""\
                """, error.getMessage());
    }

    @Test
    void options() {
        RoundTrip.of(element("price", BIG_DECIMAL))
                .withTries(500)
                .withSeed(42)
                .withEquality((before, after) -> before.compareTo(after) == 0)
                .check(Arbitraries.bigDecimals().map(BigDecimal::stripTrailingZeros));
    }

    @Test
    void anOverride() {
        Arbitrary<Isbn> isbns = Arbitraries.strings().numeric().ofLength(13).map(Isbn::new);
        Arbitrary<Shelf> shelves =
                ValueGenerator.standard().withArbitrary(Isbn.class, isbns).arbitrary(Shelf.class);

        RoundTrip.assertRoundTrips(Deriver.standard().pickler(Shelf.class), shelves);
    }

    @Property(seed = "1", tries = 100)
    void renamingKeepsTheText(@ForAll("elements") Element element) {
        assertEquals(element.text(), element.withName("renamed").text());
    }

    @Provide
    Arbitrary<Element> elements() {
        return XmlArbitraries.elements();
    }
}
