package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException.Kind;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private static final Location AT = Location.of(3, 20, 57, 9);

    @Test
    void theMessageHasOneShape() {
        assertEquals(
                "cart.xml:3:20: /cart/line[2]/@qty: why",
                XmlException.of(Kind.BINDING, "why", "cart.xml", AT, "/cart/line[2]/@qty", null)
                        .getMessage());
        assertEquals(
                "3:20: why",
                XmlException.of(Kind.SYNTAX, "why", null, AT, "", null).getMessage());
        assertEquals(
                "cart.xml: why",
                XmlException.of(Kind.LIMIT, "why", "cart.xml", null, "", null).getMessage());
    }

    @Test
    void aLongPathIsCutOnlyInTheMessage() {
        String path = "/a".repeat(1000);
        XmlException error = XmlException.of(Kind.WRITE, "why", null, null, path, null);
        assertEquals(path, error.path());
        assertEquals("/a".repeat(100) + "..." + "/a".repeat(100) + ": why", error.getMessage());
    }

    @Test
    void quotedInputIsShortAndOnOneLine() {
        assertEquals("\"a\\n\\\"\\u001B\\uD83E\"", XmlException.quote("a\n\"\u001B\uD83E"));
        assertEquals("\"" + "🦉".repeat(60) + "...\"", XmlException.quote("🦉".repeat(61)));
    }

    @Test
    void aResultCatchesOnlyXmlExceptions() {
        XmlException error = XmlException.of(Kind.SYNTAX, "why", null, AT, "", null);
        XmlResult<String> failed = XmlResult.of(() -> {
            throw error;
        });
        assertEquals(new XmlResult.Failure<Integer>(error), failed.map(String::length));
        assertEquals("other", failed.orElse("other"));
        assertSame(error, assertThrows(XmlException.class, failed::orElseThrow));
        assertEquals(new XmlResult.Success<>(2), XmlResult.of(() -> "ab").map(String::length));
        assertEquals(failed, XmlResult.of(() -> "ab").flatMap(text -> failed));
        assertThrows(
                UncheckedIOException.class,
                () -> XmlResult.of(() -> {
                    throw new UncheckedIOException(new IOException());
                }));
    }
}
