package dev.brine.xml.jaxp.stax;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.XMLEventAllocator;
import org.jspecify.annotations.Nullable;

/** The events of a stream reader, starting with the one it is at. */
public final class StaxEventReader extends PeekingEventReader {
    private final XMLStreamReader cursor;
    private final XMLEventAllocator allocator;
    private boolean started;

    public StaxEventReader(XMLStreamReader cursor, XMLEventAllocator allocator) {
        this.cursor = cursor;
        this.allocator = allocator;
    }

    @Override
    @Nullable
    XMLEvent fetch() throws XMLStreamException {
        if (started) {
            if (!cursor.hasNext()) {
                return null;
            }
            cursor.next();
        }
        started = true;
        return allocator.allocate(cursor);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        Object value = cursor.getProperty(name);
        boolean known = StaxProperties.isStandard(name) || name.startsWith("javax.xml.stream.");
        if (value == null && !known) {
            throw StaxProperties.unsupported(name);
        }
        return value;
    }

    @Override
    public void close() throws XMLStreamException {
        cursor.close();
    }
}
