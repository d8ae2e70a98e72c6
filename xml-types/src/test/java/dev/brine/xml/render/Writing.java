package dev.brine.xml.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import java.util.function.Consumer;

/** Assertions that the writer's tests share. */
final class Writing {
    static final XmlRenderer COMPACT = XmlRenderer.compact();
    static final XmlRenderer PRETTY = XmlRenderer.pretty();

    private Writing() {}

    /** Wraps content in a root named {@code a}. */
    static Consumer<XmlWriter> inRoot(Consumer<XmlWriter> content) {
        return xml -> {
            content.accept(xml.startElement("a"));
            xml.endElement();
        };
    }

    static void assertWrites(String expected, Consumer<XmlWriter> content) {
        assertEquals(expected, COMPACT.toXml(content));
    }

    static void assertRefused(String path, String reasonPart, Consumer<XmlWriter> content) {
        assertRefused(COMPACT, path, reasonPart, content);
    }

    static void assertRefused(XmlRenderer renderer, String path, String reasonPart, Consumer<XmlWriter> content) {
        XmlException error = assertThrows(XmlException.class, () -> renderer.toXml(content));
        assertEquals(XmlException.Kind.WRITE, error.kind());
        assertEquals(path, error.path(), error.getMessage());
        assertTrue(error.reason().contains(reasonPart), error.getMessage());
    }
}
