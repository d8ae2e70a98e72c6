package dev.brine.xml.pickle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.render.XmlRenderer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;

/** Assertions that the tests share. */
final class Checks {
    static final String XSI = "xmlns:xsi=\"http://www.w3.org/2001/XMLSchema-instance\"";

    private Checks() {}

    /** Checks that a value reads back from compact and pretty text, bytes and a tree, strictly too. */
    static <T extends @Nullable Object> void assertRoundTrip(Pickler<T> pickler, T value) {
        assertEquals(value, pickler.read(pickler.toXml(value)));
        assertEquals(value, pickler.strict().read(pickler.toBytes(value)));
        assertEquals(value, pickler.read(pickler.toElement(value)));
        String pretty = pickler.withRenderer(XmlRenderer.pretty()).toXml(value);
        assertEquals(value, pickler.strict().read(pretty), pretty);
    }

    static <T extends @Nullable Object> void assertWrites(String xml, Pickler<T> pickler, T value) {
        assertEquals(xml, pickler.toXml(value));
        assertRoundTrip(pickler, value);
    }

    /** {@code message} is the whole of it: line, column, path and reason. */
    static XmlException assertReadError(String message, Pickler<?> pickler, String xml) {
        XmlException error = assertThrows(XmlException.class, () -> pickler.read(xml));
        assertEquals(message, error.getMessage());
        assertEquals(XmlException.Kind.BINDING, error.kind());
        return error;
    }

    static <T extends @Nullable Object> XmlException assertWriteError(
            String path, String reason, Pickler<T> pickler, T value) {
        XmlException error = assertThrows(XmlException.class, () -> pickler.toXml(value));
        assertContains(reason, error.reason());
        assertEquals(path, error.path());
        assertEquals(XmlException.Kind.WRITE, error.kind());
        return error;
    }

    /** Reads a document, and returns the line for each thing that was skipped. */
    static List<String> skips(Pickler<?> pickler, String xml) {
        List<String> lines = new ArrayList<>();
        pickler.reportingSkipped(skipped -> lines.add(skipped.toString())).read(xml);
        return lines;
    }

    static XmlException errorOf(XmlResult<?> result) {
        return assertThrows(XmlException.class, result::orElseThrow);
    }

    static void assertRefused(String reason, Executable description) {
        assertContains(
                reason,
                assertThrows(IllegalArgumentException.class, description).getMessage());
    }

    static void assertContains(String part, String whole) {
        assertTrue(whole.contains(part), () -> "expected \"" + part + "\" in: " + whole);
    }
}
