package dev.brine.xml.jaxp.stax;

import dev.brine.xml.jaxp.events.EventAllocator;
import dev.brine.xml.jaxp.input.ResolvedEntities;
import dev.brine.xml.parser.ExternalEntities;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.net.URI;
import java.util.Optional;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.XMLEvent;
import javax.xml.transform.sax.SAXSource;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;

/** Asks a StAX resolver for external entities. */
record StaxEntityOpener(XMLResolver resolver) implements ExternalEntities {
    @Override
    public Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException {
        try {
            // The id is already resolved, so it can serve as its own base.
            String base = systemId.isAbsolute() ? systemId.toString() : null;
            Object found = resolver.resolveEntity(publicId, systemId.toString(), base, null);
            return found == null ? Optional.empty() : Optional.of(bytes(found));
        } catch (XMLStreamException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static InputStream bytes(Object found) throws IOException, XMLStreamException {
        if (found instanceof InputStream stream) {
            return stream;
        } else if (found instanceof Reader characters) {
            return ResolvedEntities.encode(characters);
        } else if (found instanceof StreamSource source) {
            return ResolvedEntities.open(SAXSource.sourceToInputSource(source));
        } else if (found instanceof XMLStreamReader cursor) {
            return spell(new StaxEventReader(cursor, new EventAllocator(false)));
        } else if (found instanceof XMLEventReader events) {
            return spell(events);
        }
        throw new IOException("the resolver returned a " + found.getClass().getName() + ", which cannot be read");
    }

    private static InputStream spell(XMLEventReader events) throws IOException, XMLStreamException {
        StringWriter text = new StringWriter();
        try {
            while (events.hasNext()) {
                XMLEvent event = events.nextEvent();
                if (!event.isStartDocument() && !event.isEndDocument() && event.getEventType() != XMLEvent.DTD) {
                    event.writeAsEncodedUnicode(text);
                }
            }
        } finally {
            events.close();
        }
        return ResolvedEntities.encode(new StringReader(text.toString()));
    }
}
