package dev.brine.xml.jaxp.events;

import dev.brine.xml.jaxp.errors.StaxException;
import dev.brine.xml.jaxp.scope.JdkNamespaces;
import dev.brine.xml.jaxp.scope.NamespacesInForce;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.NotationDeclaration;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.XMLEventAllocator;
import javax.xml.stream.util.XMLEventConsumer;
import org.jspecify.annotations.Nullable;

/** Turns the current state of a stream reader, Brine's or another, into an event. */
public final class EventAllocator implements XMLEventAllocator {
    // Another reader's namespace context is valid only until it moves, so its declarations are tracked here.
    private NamespacesInForce foreignScope = NamespacesInForce.INITIAL;
    private int depth;

    private final boolean jdkStyle;

    /** With {@code jdkStyle}, events answer as the JDK's do. */
    public EventAllocator(boolean jdkStyle) {
        this.jdkStyle = jdkStyle;
    }

    @Override
    public XMLEventAllocator newInstance() {
        return new EventAllocator(jdkStyle);
    }

    @Override
    public void allocate(XMLStreamReader reader, XMLEventConsumer consumer) throws XMLStreamException {
        consumer.add(allocate(reader));
    }

    @Override
    public XMLEvent allocate(XMLStreamReader reader) throws XMLStreamException {
        Location at = StaxLocation.copyOf(reader.getLocation());
        int type = reader.getEventType();
        return switch (type) {
            case XMLStreamConstants.START_ELEMENT -> start(reader, at);
            case XMLStreamConstants.END_ELEMENT -> end(reader, at);
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
                new ContentEvents.Text(
                        jdkStyle ? XMLStreamConstants.CHARACTERS : type,
                        type,
                        at,
                        reader.getText(),
                        type == XMLStreamConstants.SPACE || reader.isWhiteSpace());
            case XMLStreamConstants.COMMENT -> new ContentEvents.CommentEvent(at, reader.getText());
            case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                new ContentEvents.Instruction(
                        at, reader.getPITarget(), Objects.requireNonNullElse(reader.getPIData(), ""));
            case XMLStreamConstants.ENTITY_REFERENCE -> reference(reader, at);
            case XMLStreamConstants.DTD -> jdkStyle ? dtd(reader, at).withNullForNone() : dtd(reader, at);
            case XMLStreamConstants.START_DOCUMENT -> new DocumentEvents.Start(at, reader, jdkStyle);
            case XMLStreamConstants.END_DOCUMENT -> new DocumentEvents.End(at);
            default -> throw StaxException.at(at, "a document has no event of type " + type);
        };
    }

    private XMLEvent start(XMLStreamReader reader, Location at) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.add(new TagEvents.AttributeEvent(
                    XMLStreamConstants.ATTRIBUTE,
                    at,
                    reader.getAttributeName(i),
                    reader.getAttributeValue(i),
                    reader.getAttributeType(i),
                    reader.isAttributeSpecified(i)));
        }
        List<Namespace> namespaces = namespaces(reader, at);
        NamespaceContext context = reader.getNamespaceContext();
        depth++;
        if (!(context instanceof NamespacesInForce || context instanceof JdkNamespaces)) {
            foreignScope = foreignScope.enter(
                    depth,
                    namespaces.stream()
                            .map(each -> dev.brine.xml.Namespace.of(each.getPrefix(), each.getNamespaceURI()))
                            .toList());
            context = jdkStyle ? new JdkNamespaces(foreignScope) : foreignScope;
        }
        return new TagEvents.Start(at, reader.getName(), namespaces, List.copyOf(attributes), context);
    }

    private XMLEvent end(XMLStreamReader reader, Location at) {
        foreignScope = foreignScope.leave(depth--);
        return new TagEvents.End(at, reader.getName(), namespaces(reader, at));
    }

    private static List<Namespace> namespaces(XMLStreamReader reader, Location at) {
        List<Namespace> namespaces = new ArrayList<>();
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            String prefix = Objects.requireNonNullElse(reader.getNamespacePrefix(i), "");
            namespaces.add(new TagEvents.NamespaceEvent(at, prefix, reader.getNamespaceURI(i)));
        }
        return List.copyOf(namespaces);
    }

    /** The JDK gives every reference a declaration, with no text if there is none. */
    private XMLEvent reference(XMLStreamReader reader, Location at) {
        String name = reader.getLocalName();
        EntityDeclaration entity =
                property(reader, DtdEvent.PROPERTY) instanceof DtdEvent dtd ? dtd.entity(name) : null;
        return new ContentEvents.Reference(
                at, name, entity == null && jdkStyle ? DtdEvent.standIn(at, name, reader.getText()) : entity);
    }

    private static DtdEvent dtd(XMLStreamReader reader, Location at) {
        if (property(reader, DtdEvent.PROPERTY) instanceof DtdEvent own) {
            return own;
        }
        return new DtdEvent(
                at,
                reader.getText(),
                null,
                listOf(EntityDeclaration.class, property(reader, DtdEvent.ENTITIES)),
                listOf(NotationDeclaration.class, property(reader, DtdEvent.NOTATIONS)));
    }

    private static <T> List<T> listOf(Class<T> type, @Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().filter(type::isInstance).map(type::cast).toList()
                : List.of();
    }

    private static @Nullable Object property(XMLStreamReader reader, String name) {
        try {
            return reader.getProperty(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }
}
