package dev.brine.xml.jaxp;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_DOCUMENT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.Characters;
import javax.xml.stream.events.Comment;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.EntityReference;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.NotationDeclaration;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartDocument;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;

/** What each accessor of a reader answers at each event. Adjacent text is joined, as any reader may split it. */
final class CallLog {
    private static final List<String> PREFIXES = List.of("", "p", "unbound");
    private static final List<String> URIS = List.of("", "urn:p", "urn:unbound");

    private final List<String> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private String kindOfText = "";

    private CallLog() {}

    static List<String> of(XMLStreamReader reader) {
        CallLog log = new CallLog();
        try {
            log.cursor(reader);
            while (reader.hasNext()) {
                reader.next();
                log.cursor(reader);
            }
        } catch (XMLStreamException e) {
            log.lines.add("fault");
        }
        return log.lines;
    }

    static List<String> of(XMLEventReader reader) {
        CallLog log = new CallLog();
        try {
            while (reader.hasNext()) {
                log.event(reader.nextEvent());
            }
        } catch (XMLStreamException e) {
            log.lines.add("fault");
        }
        return log.lines;
    }

    private void cursor(XMLStreamReader in) {
        int type = in.getEventType();
        if (type == CHARACTERS || type == CDATA || type == SPACE) {
            String data = new String(in.getTextCharacters(), in.getTextStart(), in.getTextLength());
            String blank = type == SPACE ? " " + in.isWhiteSpace() + in.hasText() : "";
            text(type + " " + in.isCharacters() + " " + in.getPrefix() + blank, data);
            return;
        }
        start(type);
        call("hasName", in::hasName);
        call("getName", () -> name(in.getName()));
        call("getLocalName", in::getLocalName);
        call("getPrefix", in::getPrefix);
        call("getNamespaceURI", in::getNamespaceURI);
        call("hasText", in::hasText);
        call("getText", () -> type == XMLEvent.DTD ? opening(in.getText()) : in.getText());
        call("getTextLength", in::getTextLength);
        call("isWhiteSpace", in::isWhiteSpace);
        call("getPITarget", in::getPITarget);
        call("getPIData", in::getPIData);
        call("getAttributeCount", in::getAttributeCount);
        call("getNamespaceCount", in::getNamespaceCount);
        call("entities", () -> declarations((List<?>) in.getProperty("javax.xml.stream.entities")));
        call("notations", () -> declarations((List<?>) in.getProperty("javax.xml.stream.notations")));
        if (type == START_DOCUMENT) {
            call("getVersion", in::getVersion);
            call("getEncoding", in::getEncoding);
            call("getCharacterEncodingScheme", in::getCharacterEncodingScheme);
            call("standalone", () -> in.standaloneSet() + " " + in.isStandalone());
        }
        if (in.hasName()) {
            call("line", () -> in.getLocation().getLineNumber());
            tag(in);
        }
    }

    private void tag(XMLStreamReader in) {
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            lines.add("namespace=" + in.getNamespacePrefix(i) + " " + in.getNamespaceURI(i));
        }
        PREFIXES.forEach(prefix -> call("getNamespaceURI(" + prefix + ")", () -> in.getNamespaceURI(prefix)));
        context(in.getNamespaceContext());
        // One past the last, too.
        for (int i = 0; in.isStartElement() && i <= in.getAttributeCount(); i++) {
            int index = i;
            call("getAttributeName", () -> name(in.getAttributeName(index)));
            call("getAttributeNamespace", () -> in.getAttributeNamespace(index));
            call("getAttributeLocalName", () -> in.getAttributeLocalName(index));
            call("getAttributePrefix", () -> in.getAttributePrefix(index));
            call("getAttributeType", () -> in.getAttributeType(index));
            call("getAttributeValue", () -> in.getAttributeValue(index));
            if (i < in.getAttributeCount()) {
                call("isAttributeSpecified", () -> in.isAttributeSpecified(index));
                call("byLocalName", () -> in.getAttributeValue(null, in.getAttributeLocalName(index)));
                call("inNoNamespace", () -> in.getAttributeValue("", in.getAttributeLocalName(index)));
            }
        }
    }

    private void context(NamespaceContext context) {
        PREFIXES.forEach(prefix -> call("context.uri(" + prefix + ")", () -> context.getNamespaceURI(prefix)));
        for (String uri : URIS) {
            call("context.prefix(" + uri + ")", () -> context.getPrefix(uri));
            call("context.prefixes(" + uri + ")", () -> sorted(context.getPrefixes(uri), prefix -> "'" + prefix));
        }
    }

    private void event(XMLEvent event) {
        if (event instanceof Characters data) {
            String blank = data.isIgnorableWhiteSpace() ? " ignorable " + data.isWhiteSpace() : "";
            text(data.getEventType() + " " + data.isCharacters() + " " + data.isCData() + blank, data.getData());
            return;
        }
        start(event.getEventType());
        if (event instanceof StartElement start) {
            call("name", () -> name(start.getName()));
            call("attributes", () -> sorted(start.getAttributes(), CallLog::attribute));
            call("namespaces", () -> sorted(start.getNamespaces(), CallLog::namespace));
            PREFIXES.forEach(prefix -> call("uri(" + prefix + ")", () -> start.getNamespaceURI(prefix)));
            if (start.getNamespaceContext() != null) {
                context(start.getNamespaceContext());
            }
        } else if (event instanceof EndElement end) {
            call("name", () -> name(end.getName()));
        } else if (event instanceof StartDocument start) {
            call("version", start::getVersion);
            call("encoding", () -> start.encodingSet() + " " + start.getCharacterEncodingScheme());
            call("standalone", () -> start.standaloneSet() + " " + start.isStandalone());
            call("systemId", start::getSystemId);
        } else if (event instanceof DTD dtd) {
            call("declaration", () -> opening(dtd.getDocumentTypeDeclaration()));
            call("entities", () -> declarations(dtd.getEntities()));
            call("notations", () -> declarations(dtd.getNotations()));
        } else if (event instanceof EntityReference reference) {
            call("name", reference::getName);
            call("text", () -> reference.getDeclaration().getReplacementText());
        } else if (event instanceof Comment comment) {
            call("text", comment::getText);
        } else if (event instanceof ProcessingInstruction instruction) {
            call("instruction", () -> instruction.getTarget() + " " + instruction.getData());
        }
    }

    private void text(String kind, String data) {
        if (!data.isEmpty()) {
            if (!kind.equals(kindOfText)) {
                endText();
            }
            kindOfText = kind;
            text.append(data);
        }
    }

    private void endText() {
        if (!text.isEmpty()) {
            lines.add("text " + kindOfText + "=" + text);
            text.setLength(0);
        }
    }

    private void start(int type) {
        endText();
        lines.add("event=" + type);
    }

    private void call(String accessor, Callable<?> call) {
        try {
            lines.add(accessor + "=" + call.call());
        } catch (Exception e) {
            lines.add(accessor + "=" + e.getClass().getSimpleName());
        }
    }

    /** The JDK loses parts of a long DOCTYPE. */
    private static String opening(String doctype) {
        return doctype.substring(0, "<!DOCTYPE".length());
    }

    private static String name(QName name) {
        return name == null ? null : name.getPrefix() + "|" + name;
    }

    private static String attribute(Attribute attribute) {
        return name(attribute.getName()) + " " + attribute.getValue() + " " + attribute.getDTDType() + " "
                + attribute.isSpecified();
    }

    private static String namespace(Namespace namespace) {
        return namespace.getPrefix() + " " + Objects.toString(namespace.getNamespaceURI(), "") + " "
                + namespace.isDefaultNamespaceDeclaration();
    }

    /** The JDK lists parameter entities too, with a percent sign. */
    private static List<String> declarations(List<?> all) {
        if (all == null) {
            return null;
        }
        List<String> names = sorted(
                all.iterator(),
                each -> each instanceof EntityDeclaration entity
                        ? entity.getName() + " " + entity.getReplacementText()
                        : ((NotationDeclaration) each).getName());
        names.removeIf(name -> name.startsWith("%"));
        return names;
    }

    private static <T> List<String> sorted(Iterator<T> items, Function<T, String> spelling) {
        List<String> list = new ArrayList<>();
        items.forEachRemaining(item -> list.add(spelling.apply(item)));
        Collections.sort(list);
        return list;
    }
}
