package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Checks.assertWrites;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE;
import static dev.brine.xml.pickle.Codecs.NON_EMPTY_STRING;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Absent, empty and nil. */
class AbsenceTest {
    private static final String NIL = "<r " + Checks.XSI + "><a xsi:nil='true'/></r>";

    @Test
    void anEmptyElementIsTheEmptyString() {
        var r = element("r", element("a", STRING).optional());
        assertWrites("<r/>", r, Optional.empty());
        assertWrites("<r><a/></r>", r, Optional.of(""));
        assertEquals(Optional.empty(), r.read(NIL));
    }

    @Test
    void blankIsAbsentForATypeWithNoEmptySpelling() {
        var r = element("r", element("a", INT).optional());
        for (String xml : List.of("<r/>", "<r><a/></r>", "<r><a> \n</a></r>", "<r><a x='1'/></r>", NIL)) {
            assertEquals(Optional.empty(), r.read(xml), xml);
        }
        assertEquals(
                Optional.empty(),
                element("r", attribute("a", LOCAL_DATE).optional()).read("<r a=' '/>"));
        assertEquals(Optional.empty(), element("r", text(INT).optional()).read("<r> </r>"));
        assertEquals(
                9,
                element("r", element("a", INT).map(n -> -n, n -> -n).orElse(9)).read("<r><a/></r>"));
        assertEquals(
                Optional.empty(),
                element("r", element("a", NON_EMPTY_STRING).optional()).read("<r><a/></r>"));
        assertReadError("1:4: /r/a: expected an integer, found \"x\"", r, "<r><a>x</a></r>");
        assertReadError("1:8: /r/a[2]: expected one <a>, found another: <a>", r, "<r><a/><a>1</a></r>");
    }

    @Test
    void blankIsAnErrorWhereAnAttributeWouldBeLost() {
        var r = element(
                "r", element("a", pair(attribute("unit", STRING), text(INT))).optional());
        assertReadError("1:4: /r/a: expected an integer, found \"\"", r, "<r><a unit='kg'/></r>");
        assertEquals(Optional.empty(), r.read("<r " + Checks.XSI + "><a unit='kg' xsi:nil='true'/></r>"));
    }

    @Test
    void nilIsNotTheEmptyString() {
        assertReadError("1:58: /r/a: expected text, found xsi:nil", element("r", element("a", STRING)), NIL);
        assertReadError(
                "1:58: /r/a: expected text, found xsi:nil",
                element("r", element("a", STRING).list()),
                NIL);
        assertEquals("", element("r", element("a", STRING)).read(NIL.replace("true", "false")));
    }

    @Test
    void allThreeCanDiffer() {
        Pickler<Optional<String>> nil = element("a", STRING).nillable().map(Optional::ofNullable, a -> a.orElse(null));
        var r = element("r", nil.optional());
        assertWrites("<r/>", r, Optional.empty());
        assertWrites("<r><a/></r>", r, Optional.of(Optional.of("")));
        assertWrites("<r><a " + Checks.XSI + " xsi:nil=\"true\"/></r>", r, Optional.of(Optional.empty()));
    }

    @Test
    void aNilElementHasNoContent() {
        String xml = "<r " + Checks.XSI + "><a xsi:nil='true'>5</a></r>";
        var a = element("a", INT);
        for (Pickler<?> field : List.of(a, a.optional(), a.nillable())) {
            assertReadError(
                    "1:58: /r/a: expected no content, as xsi:nil is true, but found some", element("r", field), xml);
        }
        assertReadError(
                "1:61: /r/a/@xsi:nil: expected true or false, found \"yes\"",
                element("r", a.nillable()),
                xml.replace("true", "yes"));
    }

    @Test
    void itemsMayBeNil() {
        assertRoundTrip(element("r", element("a", INT).nillable().list()), Arrays.asList(1, null, 3));
    }

    @Test
    void aDefaultIsWrittenOrLeftOut() {
        assertWrites("<r n=\"3\"/>", element("r", attribute("n", INT).orElse(3)), 3);
        assertWrites("<r/>", element("r", attribute("n", INT).orElseOmit(3)), 3);
        assertWrites("<r n=\"4\"/>", element("r", attribute("n", INT).orElseOmit(3)), 4);
    }

    @Test
    void aGroupIsPresentIfAnyOfItIs() {
        var r = element("r", pair(attribute("x", INT), element("y", INT)).optional());
        assertRoundTrip(r, Optional.empty());
        assertRoundTrip(r, Optional.of(Pair.of(1, 2)));
        assertReadError("1:1: /r: expected <y>, found none", r, "<r x='1'/>");
    }

    @Test
    void aPresentValueThatWritesNothingIsRefused() {
        String reason = "is present but writes nothing";
        assertWriteError("/r", reason, element("r", element("a", INT).list().optional()), Optional.of(List.of()));
        assertWriteError("/r", reason, element("r", text(STRING).nullable()), "");
        assertWriteError("/r", reason, element("r", text(STRING).orElse("x")), "");
        assertWriteError("/r", reason, element("r", rest().optional()), Optional.of(Rest.empty()));
        assertRoundTrip(element("r", text(STRING).orElse("")), "");
        assertRoundTrip(element("r", text(STRING).nullable()), " ");
    }
}
