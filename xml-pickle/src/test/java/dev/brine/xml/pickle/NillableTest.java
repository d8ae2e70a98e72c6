package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.XSI;
import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Attribute;
import dev.brine.xml.XmlException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NillableTest {
    private static final Pickler<Optional<Nillable<Integer>>> AGE =
            element("r", element("age", Nillable.pickler(text(INT))).optional());

    @Test
    void absentNilAndPresentAreThreeValues() {
        assertEquals(Optional.empty(), AGE.read("<r/>"));
        assertEquals(Optional.of(Nillable.nil()), read("<age xsi:nil='1'/>"));
        assertEquals(Optional.of(Nillable.of(3)), read("<age xsi:nil='false'>3</age>"));
        assertRoundTrip(AGE, Optional.empty());
        assertRoundTrip(AGE, Optional.of(Nillable.nil()));
        assertRoundTrip(AGE, Optional.of(Nillable.of(3)));
    }

    @Test
    void anElementThatSaysItIsNotNilSaysSoAgain() {
        assertContains("xsi:nil=\"false\">3<", AGE.toXml(read("<age xsi:nil='0'>3</age>")));
        assertEquals("<r><age>3</age></r>", AGE.toXml(read("<age>3</age>")));
    }

    @Test
    void nilKeepsItsAttributes() {
        Optional<Nillable<Integer>> withheld = read("<age xsi:nil='true' why='withheld'/>");
        assertEquals(Optional.of(Nillable.nil(List.of(Attribute.of("why", "withheld")))), withheld);
        assertRoundTrip(AGE, withheld);
    }

    @Test
    void nilWithContentIsAnError() {
        assertContains(
                "no content, as xsi:nil is true",
                assertThrows(XmlException.class, () -> read("<age xsi:nil='true'>3</age>"))
                        .reason());
        assertEquals(
                "/r/age/x",
                assertThrows(XmlException.class, () -> read("<age xsi:nil='true'><x/></age>"))
                        .path());
    }

    private static Optional<Nillable<Integer>> read(String age) {
        return AGE.read("<r " + XSI + ">" + age + "</r>");
    }
}
