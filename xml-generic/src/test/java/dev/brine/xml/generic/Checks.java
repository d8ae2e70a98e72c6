package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.Pickler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** The assertions that all tests of derived picklers share. */
final class Checks {
    static final String XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";
    static final String NIL = XSI + " xsi:nil=\"true\"";

    private Checks() {}

    static void assertLayout(String xml, Record value) {
        assertEquals(xml.replace('\'', '"'), Xml.toXml(value));
        assertEquals(value, Xml.fromXml(xml, value.getClass()));
    }

    /** The value is written as exactly this XML, with double quotes for single ones, and is read from it. */
    static <T extends @Nullable Object> void assertLayout(String xml, T value, Pickler<T> pickler) {
        assertEquals(xml.replace('\'', '"'), pickler.toXml(value));
        assertEquals(value, pickler.strict().read(xml));
    }

    static <T extends @Nullable Object> void assertLayout(String xml, T value, TypeToken<T> type) {
        assertLayout(xml, value, Deriver.standard().pickler(type));
    }

    static void assertRefused(Class<?> type, String... fragments) {
        assertRefused(() -> Deriver.standard().pickler(type), fragments);
    }

    static void assertRefused(Executable derivation, String... fragments) {
        assertContains(assertThrows(IllegalArgumentException.class, derivation).getMessage(), fragments);
    }

    static void assertBindingError(Executable read, String... fragments) {
        XmlException error = assertThrows(XmlException.class, read);
        assertEquals(XmlException.Kind.BINDING, error.kind(), error.getMessage());
        assertTrue(error.location().isPresent(), error.getMessage());
        assertContains(error.getMessage(), fragments);
    }

    static void assertWriteError(Executable write, String... fragments) {
        XmlException error = assertThrows(XmlException.class, write);
        assertEquals(XmlException.Kind.WRITE, error.kind(), error.getMessage());
        assertContains(error.getMessage(), fragments);
    }

    /** Also checks that the message is one short line. */
    static void assertContains(String text, String... fragments) {
        assertTrue(text.length() < 1000 && text.lines().count() == 1, text);
        for (String fragment : fragments) {
            assertTrue(text.contains(fragment), () -> "expected \"" + fragment + "\" in: " + text);
        }
    }
}
