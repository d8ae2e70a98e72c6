package dev.brine.xml.jaxp.stax;

import java.util.NoSuchElementException;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** An event reader that looks one event ahead. A subclass supplies the events. */
abstract class PeekingEventReader implements XMLEventReader {
    private @Nullable XMLEvent peeked;
    private boolean atStartElement;

    /** A fault met while looking ahead, which {@link #hasNext} cannot throw. */
    private @Nullable XMLStreamException failure;

    private boolean failureWasThrown;

    /** Returns the next event, or null at the end. */
    abstract @Nullable XMLEvent fetch() throws XMLStreamException;

    @Override
    public final @Nullable XMLEvent peek() throws XMLStreamException {
        lookAhead();
        if (failure != null) {
            failureWasThrown = true;
            throw failure;
        }
        return peeked;
    }

    /** Is true while a fault is waiting, so that the caller's loop calls on and gets it, and false after that. */
    @Override
    public final boolean hasNext() {
        lookAhead();
        return failure == null ? peeked != null : !failureWasThrown;
    }

    private void lookAhead() {
        if (peeked == null && failure == null) {
            try {
                peeked = fetch();
            } catch (XMLStreamException e) {
                failure = e;
            }
        }
    }

    @Override
    public final XMLEvent nextEvent() throws XMLStreamException {
        XMLEvent event = peek();
        if (event == null) {
            throw new NoSuchElementException("the document has ended");
        }
        peeked = null;
        atStartElement = event.isStartElement();
        return event;
    }

    @Override
    public final Object next() {
        try {
            return nextEvent();
        } catch (XMLStreamException e) {
            throw new NoSuchElementException(e.getMessage(), e);
        }
    }

    @Override
    public final String getElementText() throws XMLStreamException {
        if (!atStartElement) {
            throw new XMLStreamException("the last event taken must be a START_ELEMENT");
        }
        return DerivedMethods.elementText(this);
    }

    @Override
    public final XMLEvent nextTag() throws XMLStreamException {
        return DerivedMethods.nextTag(this);
    }
}
