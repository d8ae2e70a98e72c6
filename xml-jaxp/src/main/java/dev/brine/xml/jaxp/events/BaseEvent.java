package dev.brine.xml.jaxp.events;

import dev.brine.xml.XmlException;
import dev.brine.xml.jaxp.errors.StaxException;
import java.io.IOException;
import java.io.Writer;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** What all events share. The JDK's events would lose attributes' order and types, and which are defaults. */
abstract class BaseEvent implements XMLEvent {
    private final int type;
    private final Location location;

    BaseEvent(int type, Location location) {
        this.type = type;
        this.location = location;
    }

    /** Returns the event as XML. */
    abstract String markup();

    @Override
    public final int getEventType() {
        return type;
    }

    @Override
    public final Location getLocation() {
        return location;
    }

    @Override
    public final boolean isStartElement() {
        return type == START_ELEMENT;
    }

    @Override
    public final boolean isAttribute() {
        return type == ATTRIBUTE;
    }

    @Override
    public final boolean isNamespace() {
        return type == NAMESPACE;
    }

    @Override
    public final boolean isEndElement() {
        return type == END_ELEMENT;
    }

    @Override
    public final boolean isEntityReference() {
        return type == ENTITY_REFERENCE;
    }

    @Override
    public final boolean isProcessingInstruction() {
        return type == PROCESSING_INSTRUCTION;
    }

    @Override
    public final boolean isCharacters() {
        return this instanceof Characters;
    }

    @Override
    public final boolean isStartDocument() {
        return type == START_DOCUMENT;
    }

    @Override
    public final boolean isEndDocument() {
        return type == END_DOCUMENT;
    }

    @Override
    public final StartElement asStartElement() {
        return (StartElement) this;
    }

    @Override
    public final EndElement asEndElement() {
        return (EndElement) this;
    }

    @Override
    public final Characters asCharacters() {
        return (Characters) this;
    }

    @Override
    public final @Nullable QName getSchemaType() {
        return null;
    }

    @Override
    public final void writeAsEncodedUnicode(Writer writer) throws XMLStreamException {
        try {
            writer.write(markup());
        } catch (IOException | XmlException e) {
            throw new StaxException(e.getMessage(), location, e);
        }
    }

    @Override
    public final String toString() {
        return markup();
    }
}
