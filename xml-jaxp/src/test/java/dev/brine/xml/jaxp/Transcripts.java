package dev.brine.xml.jaxp;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Spells StAX events as short strings, in a form that does not depend on the implementation. */
final class Transcripts {
    private Transcripts() {}

    static List<String> of(XMLStreamReader reader) throws XMLStreamException {
        List<String> lines = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_DOCUMENT) {
            lines.add(line(reader));
        }
        return lines;
    }

    static String line(XMLStreamReader reader) {
        return switch (reader.getEventType()) {
            case XMLStreamConstants.START_ELEMENT ->
                "<" + name(reader.getName()) + namespaces(reader) + attributes(reader);
            case XMLStreamConstants.END_ELEMENT -> "/" + name(reader.getName()) + namespaces(reader);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.SPACE -> "'" + reader.getText();
            case XMLStreamConstants.CDATA -> "[" + reader.getText();
            case XMLStreamConstants.COMMENT -> "!" + reader.getText();
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> "?" + reader.getPITarget() + " " + reader.getPIData();
            case XMLStreamConstants.ENTITY_REFERENCE -> "&" + reader.getLocalName() + "=" + reader.getText();
            case XMLStreamConstants.DTD -> "dtd " + reader.getText();
            default -> "type " + reader.getEventType();
        };
    }

    private static String name(QName name) {
        return (name.getPrefix().isEmpty() ? "" : name.getPrefix() + ":") + name;
    }

    private static String namespaces(XMLStreamReader reader) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            out.append(" xmlns:").append(Objects.toString(reader.getNamespacePrefix(i), ""));
            out.append('=').append(Objects.toString(reader.getNamespaceURI(i), ""));
        }
        return out.toString();
    }

    private static String attributes(XMLStreamReader reader) {
        List<String> attributes = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.add(" " + name(reader.getAttributeName(i)) + (reader.isAttributeSpecified(i) ? "=" : "~")
                    + reader.getAttributeValue(i));
        }
        attributes.sort(null);
        return String.join("", attributes);
    }
}
