package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException.Kind;
import dev.brine.xml.render.XmlRenderer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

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
    void lineBreaksAndControlCharactersAreEscapedInEveryPart() {
        XmlException error = XmlException.of(Kind.SYNTAX, "a\u0085\u2028\u2029\uD83E", "b\r\n", AT, "/c\u001B", null);
        assertEquals("b\\r\\n:3:20: /c\\u001B: a\\u0085\\u2028\\u2029\\uD83E", error.getMessage());
        assertEquals("b\r\n", error.source().orElseThrow());
    }

    @Test
    void aMessageThatFitsIsLeftAsItIs() {
        String source = "C:\\\"x\"\u200D" + "s".repeat(500);
        String reason = "r".repeat(999 - source.length() - ": ".length());
        assertEquals(
                source + ": " + reason,
                XmlException.of(Kind.SYNTAX, reason, source, null, "", null).getMessage());
    }

    @Test
    void everyMessageIsOneShortLineThatKeepsBothEndsOfItsReason() {
        List<String> parts = new ArrayList<>();
        for (String unit : List.of("x", "\n", "\u2028", "🦉", "x🦉")) {
            IntStream.of(0, 1, 167, 400, 990, 2_000).forEach(count -> parts.add(unit.repeat(count)));
        }
        Location far = Location.of(Long.MAX_VALUE, Long.MAX_VALUE, 0, 0);
        for (String position : parts) {
            for (String middle : parts) {
                XmlException error =
                        XmlException.of(Kind.SYNTAX, "found " + middle + "; advice", position, far, position, null);
                String message = error.getMessage();
                assertTrue(message.length() < 1000, message);
                assertTrue(message.codePoints().allMatch(c -> (c >= ' ' && c < 0x7F) || c == 0x1F989), message);
                assertFalse(message.contains("\\uD"), message);
                assertTrue(message.endsWith(": " + error.reason()), message);
                assertTrue(error.reason().matches("found .*; advice"), message);
            }
        }
    }

    @Test
    void aBadArgumentIsQuotedOnOneShortLine() {
        String huge = "x".repeat(5000);
        XmlRenderer renderer = XmlRenderer.compact();
        for (Executable call : List.<Executable>of(
                () -> Name.of("{\n" + huge),
                () -> Annotated.of(Element.of("\n" + huge), List.of().iterator()),
                () -> renderer.withPrefix(huge, ""),
                () -> renderer.withPrefix("\n" + huge, "u"),
                () -> renderer.withIndent("\n" + huge),
                () -> renderer.withLineEnd("\n" + huge))) {
            String message = assertThrows(IllegalArgumentException.class, call).getMessage();
            assertTrue(message.matches(".{1,999}"), message);
        }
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
