package dev.brine.xml.jaxp.stax;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.ENTITY_REFERENCE;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.brine.xml.XmlException;
import dev.brine.xml.jaxp.errors.StaxException;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/** The methods that StAX defines in terms of its other methods, so that filtered readers share them. */
final class DerivedMethods {
    /** The names of the event types, in the order of their codes, which start at 1. */
    private static final List<String> TYPES = List.of(
            "START_ELEMENT",
            "END_ELEMENT",
            "PROCESSING_INSTRUCTION",
            "CHARACTERS",
            "COMMENT",
            "SPACE",
            "START_DOCUMENT",
            "END_DOCUMENT",
            "ENTITY_REFERENCE",
            "ATTRIBUTE",
            "DTD",
            "CDATA",
            "NAMESPACE",
            "NOTATION_DECLARATION",
            "ENTITY_DECLARATION");

    private DerivedMethods() {}

    static String nameOf(int type) {
        return type >= 1 && type <= TYPES.size() ? TYPES.get(type - 1) : "type " + type;
    }

    static void require(XMLStreamReader reader, int type, @Nullable String namespace, @Nullable String local)
            throws XMLStreamException {
        if (reader.getEventType() != type) {
            throw unexpected(nameOf(type), reader.getEventType(), reader.getLocation());
        }
        if (namespace != null) {
            String found = reader.hasName() ? Objects.requireNonNullElse(reader.getNamespaceURI(), "") : null;
            requireEqual("the namespace ", namespace, found, reader);
        }
        if (local != null) {
            String found = reader.hasName() || type == ENTITY_REFERENCE ? reader.getLocalName() : null;
            requireEqual("the name ", local, found, reader);
        }
    }

    private static void requireEqual(String what, String wanted, @Nullable String found, XMLStreamReader reader)
            throws XMLStreamException {
        if (!wanted.equals(found)) {
            throw StaxException.at(
                    reader.getLocation(),
                    "expected " + what + XmlException.quote(wanted) + ", found "
                            + (found == null ? "none" : XmlException.quote(found)));
        }
    }

    static String elementText(XMLStreamReader reader) throws XMLStreamException {
        require(reader, START_ELEMENT, null, null);
        StringBuilder text = new StringBuilder();
        for (int type = reader.next(); type != END_ELEMENT; type = reader.next()) {
            if (isText(type)) {
                text.append(reader.getText());
            } else if (type == ENTITY_REFERENCE) {
                text.append(replacement(reader.getLocalName(), reader.getText(), reader.getLocation()));
            } else if (!isCommentOrInstruction(type)) {
                throw unexpected("only text", type, reader.getLocation());
            }
        }
        return text.toString();
    }

    /** Reads to the end of the element whose start was the last event taken. */
    static String elementText(XMLEventReader events) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (XMLEvent event = events.nextEvent(); !event.isEndElement(); event = events.nextEvent()) {
            if (isText(event.getEventType())) {
                text.append(event.asCharacters().getData());
            } else if (event instanceof EntityReference reference) {
                EntityDeclaration entity = reference.getDeclaration();
                text.append(replacement(
                        reference.getName(), entity == null ? null : entity.getReplacementText(), event.getLocation()));
            } else if (!isCommentOrInstruction(event.getEventType())) {
                throw unexpected("only text", event.getEventType(), event.getLocation());
            }
        }
        return text.toString();
    }

    private static String replacement(String name, @Nullable String text, Location at) throws XMLStreamException {
        if (text == null) {
            throw StaxException.at(at, "the text holds the unresolved entity " + XmlException.quote(name));
        }
        return text;
    }

    static int nextTag(XMLStreamReader reader) throws XMLStreamException {
        int type = reader.next();
        while (isCommentOrInstruction(type) || type == SPACE || (isText(type) && reader.isWhiteSpace())) {
            type = reader.next();
        }
        if (type != START_ELEMENT && type != END_ELEMENT) {
            throw unexpected("a start or end tag", type, reader.getLocation());
        }
        return type;
    }

    static XMLEvent nextTag(XMLEventReader events) throws XMLStreamException {
        while (true) {
            XMLEvent event = events.nextEvent();
            int type = event.getEventType();
            if (type == START_ELEMENT || type == END_ELEMENT) {
                return event;
            }
            // Unlike a stream reader, an event reader starts before START_DOCUMENT, so it has to skip that too.
            if (!(isCommentOrInstruction(type)
                    || type == START_DOCUMENT
                    || (isText(type) && event.asCharacters().isWhiteSpace()))) {
                throw unexpected("a start or end tag", type, event.getLocation());
            }
        }
    }

    private static boolean isText(int type) {
        return type == CHARACTERS || type == CDATA || type == SPACE;
    }

    private static boolean isCommentOrInstruction(int type) {
        return type == COMMENT || type == PROCESSING_INSTRUCTION;
    }

    private static XMLStreamException unexpected(String wanted, int found, Location at) {
        return StaxException.at(at, "expected " + wanted + ", found " + nameOf(found));
    }
}
