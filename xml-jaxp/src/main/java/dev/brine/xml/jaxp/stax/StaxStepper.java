package dev.brine.xml.jaxp.stax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Declaration;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.jaxp.errors.StaxException;
import dev.brine.xml.jaxp.events.DtdEvent;
import dev.brine.xml.jaxp.events.StaxLocation;
import dev.brine.xml.jaxp.input.OpenDocument;
import dev.brine.xml.jaxp.scope.NamespacesInForce;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.XmlReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.NoSuchElementException;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Turns Brine's events into StAX's and keeps the current one. {@link StaxStreamReader} adds the accessors. */
abstract class StaxStepper implements XMLStreamConstants {
    final XmlReader reader;
    final StaxProperties properties;

    int type = START_DOCUMENT;
    NamespacesInForce scope = NamespacesInForce.INITIAL;
    List<Namespace> namespaces = List.of();
    int attributeCount;

    @Nullable
    Declaration declaration;

    @Nullable
    DtdEvent dtd;

    /** The current text, once it has been asked for or joined. */
    @Nullable
    String text;

    /** Whether the current text has been copied into the reader's array of chars. */
    boolean charactersAreCurrent;

    /** The attributes' values, read early if they may hold an unresolved entity: only {@link #next} can report that. */
    String @Nullable [] values;

    private final OpenDocument input;
    private boolean readsValuesEarly;
    private boolean inCdata;
    private int depth;

    /** An event that the reader has reached but that has not been reported yet. */
    private @Nullable EventType ahead;

    private @Nullable XMLStreamException failure;

    /** Where the current event ends, once that was asked for. Finding it takes time in the event's length. */
    private @Nullable Location location;

    /** The location once the reader is closed, and null until then. */
    private @Nullable Location lastLocation;

    StaxStepper(OpenDocument input, StaxProperties properties) {
        this.input = input;
        this.reader = input.reader();
        this.properties = properties;
        this.readsValuesEarly = properties.mayLeaveUnresolved;
        try {
            EventType first = reader.next();
            if (first == EventType.DECLARATION) {
                declaration = (Declaration) reader.event();
            } else {
                ahead = first;
            }
        } catch (XmlException | UncheckedIOException e) {
            // StAX clients expect the factory to succeed, so next() throws this later.
            fail(e);
        }
    }

    public final boolean hasNext() {
        return type != END_DOCUMENT;
    }

    public final int next() throws XMLStreamException {
        if (lastLocation != null) {
            throw stopped();
        }
        if (type == END_ELEMENT) {
            scope = scope.leave(depth--);
            if (depth == 0) {
                dtd = null;
            }
        }
        text = null;
        location = null;
        charactersAreCurrent = false;
        try {
            type = advance();
        } catch (XmlException | UncheckedIOException e) {
            throw fail(e);
        }
        if (type == END_DOCUMENT) {
            close();
        }
        return type;
    }

    private int advance() {
        EventType event = ahead;
        if (event == null) {
            event = reader.next();
        } else {
            ahead = null;
        }
        if (event == EventType.START_ELEMENT) {
            return startElement();
        } else if (event == EventType.END_ELEMENT) {
            namespaces = reader.namespaces();
            return END_ELEMENT;
        } else if (event == EventType.TEXT && !properties.coalescing) {
            return inCdata && properties.reportsCdata ? CDATA : CHARACTERS;
        }
        return otherEvent(event);
    }

    private int otherEvent(EventType first) {
        EventType event = first;
        while (event == EventType.CDATA_START || event == EventType.CDATA_END) {
            inCdata = event == EventType.CDATA_START;
            event = reader.next();
        }
        return switch (event) {
            case COMMENT -> COMMENT;
            case INSTRUCTION -> PROCESSING_INSTRUCTION;
            case DOCTYPE -> doctype();
            case ENTITY_REFERENCE -> entityReference();
            case END_DOCUMENT -> END_DOCUMENT;
            // A parser with multiple roots meets further declarations, for which StAX has no event.
            case DECLARATION -> advance();
            default -> event == EventType.TEXT && properties.coalescing ? joinText() : advanceTo(event);
        };
    }

    private int advanceTo(EventType event) {
        ahead = event;
        return advance();
    }

    private int startElement() {
        namespaces = reader.namespaces();
        scope = scope.enter(++depth, namespaces);
        attributeCount = reader.attributeCount();
        // Without SUPPORT_DTD, the attributes that the DTD added are hidden. They come last.
        while (!properties.supportsDtd && attributeCount > 0 && !reader.isAttributeSpecified(attributeCount - 1)) {
            attributeCount--;
        }
        if (readsValuesEarly && attributeCount > 0) {
            if (values == null || values.length < attributeCount) {
                values = new String[attributeCount];
            }
            for (int i = 0; i < attributeCount; i++) {
                values[i] = reader.attributeValue(i);
            }
        }
        return START_ELEMENT;
    }

    private int joinText() {
        String first = reader.text();
        StringBuilder joined = null;
        EventType event = reader.next();
        while (event == EventType.TEXT || event == EventType.CDATA_START || event == EventType.CDATA_END) {
            if (event == EventType.TEXT) {
                joined = (joined == null ? new StringBuilder(first) : joined).append(reader.text());
            }
            event = reader.next();
        }
        ahead = event;
        text = joined == null ? first : joined.toString();
        return CHARACTERS;
    }

    private int doctype() {
        dtd = DtdEvent.of(position(reader.endLocation()), reader, properties.supportsDtd);
        readsValuesEarly = true;
        return DTD;
    }

    private int entityReference() {
        String name = ((EntityRef) reader.event()).name();
        // The JDK passes on a reference that an unread DTD may declare.
        boolean passed = properties.jdkStyle && properties.supportsDtd && dtd != null && dtd.entity(name) == null;
        if (properties.replacing && !passed) {
            String reason = "the entity " + XmlException.quote(name) + " " + properties.whyNotReplaced();
            throw XmlException.of(XmlException.Kind.BINDING, reason, input.systemId(), reader.location(), "", null);
        }
        return ENTITY_REFERENCE;
    }

    public final Location getLocation() {
        if (lastLocation != null) {
            return lastLocation;
        }
        if (location == null) {
            location = position(endOfEvent());
        }
        return location;
    }

    private dev.brine.xml.Location endOfEvent() {
        if (ahead == null) {
            return reader.endLocation();
        }
        return type == START_DOCUMENT ? dev.brine.xml.Location.of(1, 1, 0, 0) : reader.location();
    }

    public final void close() throws XMLStreamException {
        if (lastLocation == null) {
            lastLocation = getLocation();
            try {
                input.close();
            } catch (IOException e) {
                throw new StaxException(e.getMessage(), lastLocation, e);
            }
        }
    }

    private StaxLocation position(dev.brine.xml.@Nullable Location at) {
        if (at == null) {
            return new StaxLocation(-1, -1, -1, input.publicId(), input.systemId());
        }
        // Brine counts UTF-8 bytes, which is the offset StAX asks for only if the input is in that form.
        int offset = reader.charset().filter(UTF_8::equals).isPresent() ? StaxLocation.narrow(at.offset()) : -1;
        return new StaxLocation(
                StaxLocation.narrow(at.line()),
                StaxLocation.narrow(at.column()),
                offset,
                input.publicId(),
                input.systemId());
    }

    private XMLStreamException fail(RuntimeException fault) {
        lastLocation =
                position(fault instanceof XmlException xml ? xml.location().orElse(null) : null);
        // JAXB and Jackson rethrow an unchecked cause past their callers' handlers, so the fault is not the cause.
        failure = new StaxException(fault.getMessage(), lastLocation, fault.getCause());
        failure.addSuppressed(fault);
        try {
            input.close();
        } catch (IOException e) {
            failure.addSuppressed(e);
        }
        return failure;
    }

    private XMLStreamException stopped() {
        if (type == END_DOCUMENT) {
            throw new NoSuchElementException("the document has ended");
        }
        return failure != null ? failure : StaxException.at(getLocation(), "the reader is closed");
    }
}
