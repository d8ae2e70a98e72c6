package dev.brine.xml.jaxp.stax;

import javax.xml.stream.EventFilter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** The events that pass a filter, which sees each event once. */
public final class FilteredEventReader extends PeekingEventReader {
    private final XMLEventReader events;
    private final EventFilter filter;

    public FilteredEventReader(XMLEventReader events, EventFilter filter) {
        this.events = events;
        this.filter = filter;
    }

    @Override
    @Nullable
    XMLEvent fetch() throws XMLStreamException {
        while (events.hasNext()) {
            XMLEvent event = events.nextEvent();
            if (filter.accept(event)) {
                return event;
            }
        }
        return null;
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return events.getProperty(name);
    }

    @Override
    public void close() throws XMLStreamException {
        events.close();
    }
}
