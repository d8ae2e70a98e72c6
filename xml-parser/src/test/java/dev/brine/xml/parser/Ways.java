package dev.brine.xml.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.AnnotatedEvent;
import dev.brine.xml.Document;
import dev.brine.xml.Location;
import dev.brine.xml.TreeBuilder;
import dev.brine.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads one input in every way there is, and requires that they agree. */
final class Ways {
    private Ways() {}

    static byte[] utf8(String xml) {
        return xml.getBytes(UTF_8);
    }

    static byte[] joined(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            all.writeBytes(part);
        }
        return all.toByteArray();
    }

    static Document read(String xml) {
        return read(XmlParser.standard(), utf8(xml));
    }

    static Document read(XmlParser parser, String xml) {
        return read(parser, utf8(xml));
    }

    static Document read(XmlParser parser, byte[] xml) {
        Document whole = parser.parse(xml).toDocument();
        List<AnnotatedEvent<Location>> events = parser.events(xml).toList();
        assertEquals(whole, treeOf(events));
        assertEquals(whole, parser.parse(trickle(xml, 3)).toDocument());
        assertEquals(events, parser.events(trickle(xml, 7)).toList());
        assertEquals(events, pushed(parser, xml, 1));
        return whole;
    }

    /** Reads text as bytes, and also as a string and from a reader. */
    static Document readAsTextToo(XmlParser parser, String xml) {
        Document whole = read(parser, xml);
        assertEquals(whole, parser.parse(xml).toDocument());
        assertEquals(whole, parser.parse(new StringReader(xml)).toDocument());
        assertEquals(
                parser.events(utf8(xml)).toList(),
                parser.events(new StringReader(xml)).toList());
        return whole;
    }

    static XmlException refuse(String xml) {
        return refuse(XmlParser.standard(), utf8(xml));
    }

    static XmlException refuse(XmlParser parser, String xml) {
        return refuse(parser, utf8(xml));
    }

    static XmlException refuse(XmlParser parser, byte[] xml) {
        XmlException whole = assertThrows(XmlException.class, () -> parser.parse(xml));
        XmlException streamed = refuseStreamed(parser, xml);
        assertEquals(whole.getMessage(), streamed.getMessage());
        assertEquals(whole.location(), streamed.location());
        return whole;
    }

    static XmlException refuseStreamed(XmlParser parser, byte[] xml) {
        List<AnnotatedEvent<Location>> pulled = new ArrayList<>();
        List<AnnotatedEvent<Location>> pushed = new ArrayList<>();
        XmlException pull =
                assertThrows(XmlException.class, () -> parser.events(xml).forEach(pulled::add));
        XmlException push = assertThrows(XmlException.class, () -> push(parser, xml, 1, pushed::add));
        assertEquals(pull.getMessage(), push.getMessage());
        assertEquals(pull.location(), push.location());
        assertEquals(pulled, pushed);
        return pull;
    }

    static List<AnnotatedEvent<Location>> pushed(XmlParser parser, byte[] xml, int chunk) {
        List<AnnotatedEvent<Location>> events = new ArrayList<>();
        push(parser, xml, chunk, events::add);
        return events;
    }

    static void push(XmlParser parser, byte[] xml, int chunk, Consumer<AnnotatedEvent<Location>> handler) {
        XmlFeed feed = parser.feed(handler);
        for (int p = 0; p < xml.length; p += chunk) {
            feed.feed(xml, p, Math.min(chunk, xml.length - p));
        }
        feed.finish();
    }

    static Document treeOf(List<AnnotatedEvent<Location>> events) {
        TreeBuilder tree = TreeBuilder.create();
        events.forEach(event -> tree.add(event.event()));
        return tree.build();
    }

    /** Returns a stream that gives at most {@code chunk} bytes a read. */
    static InputStream trickle(byte[] xml, int chunk) {
        return new ByteArrayInputStream(xml) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, chunk));
            }
        };
    }

    /** Requires an error at {@code line:column} whose message has all the given parts. */
    static void assertError(XmlException error, String position, String... parts) {
        Location location = error.location().orElseThrow();
        assertEquals(position, location.line() + ":" + location.column(), error.getMessage());
        for (String part : parts) {
            assertTrue(error.getMessage().contains(part), () -> part + " is not in: " + error.getMessage());
        }
    }
}
