package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.XSI;
import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choiceByType;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;

class OptionalTagTest {
    private record Point(int x) {}

    private static final Variant<Point> POINT =
            variant(Point.class, attribute("x", INT).map(Point::new, Point::x));
    private static final Pickler<Point> AT = element("at", choiceByType(POINT.taggedOptionally("Point")));
    private static final String TAGGED = "<at " + XSI + " xsi:type=\"Point\" x=\"1\"/>";

    @Test
    void theTagIsWrittenOnlyForTheRecordThatWasReadWithIt() {
        Point tagged = AT.read(TAGGED);
        Point bare = AT.read("<at x='1'/>");
        assertEquals(bare, tagged);
        assertEquals(TAGGED, AT.toXml(tagged));
        assertEquals("<at x=\"1\"/>", AT.toXml(bare));
        assertEquals(TAGGED, AT.update(TAGGED, tagged));
    }

    @Test
    void aValueThatMayBeSharedIsNeverWrittenWithIt() {
        Pickler<Integer> number = element(
                "at",
                choiceByType(Picklers.<Integer, Integer>variant(Integer.class, attribute("x", INT))
                        .taggedOptionally("Point")));
        assertEquals("<at x=\"1\"/>", number.toXml(number.read(TAGGED)));
    }

    @Test
    void thePicklerKeepsNoRecordAlive() {
        WeakReference<Point> read = new WeakReference<>(AT.read(TAGGED));
        for (int tries = 0; tries < 20 && read.get() != null; tries++) {
            System.gc();
        }
        assertNull(read.get());
    }

    @Test
    void onlyOneVariantStandsForAbsence() {
        assertRefused("both have no tag", () -> choiceByType(POINT, POINT.taggedOptionally("Point")));
    }
}
