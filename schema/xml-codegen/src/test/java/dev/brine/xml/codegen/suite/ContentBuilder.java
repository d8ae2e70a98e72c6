package dev.brine.xml.codegen.suite;

import static javax.xml.XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.validation.TypeInfoProvider;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.TypeInfo;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.NamespaceSupport;
import org.xml.sax.helpers.XMLFilterImpl;

/** Builds {@link Content} from what the JDK's validator passes on. */
final class ContentBuilder extends DefaultHandler {
    private final TypeInfoProvider types;
    private final boolean countsIndentation;
    private final IdentityHashMap<TypeInfo, Traits> traits = new IdentityHashMap<>();
    private final NamespaceSupport namespaces = new NamespaceSupport();
    private final Map<String, String> declared = new HashMap<>();
    private final Deque<Content> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Content> roots = new ArrayList<>();

    /** Whether the open element has had no content in the document. */
    private boolean isEmpty;

    private record Traits(Values values, boolean isElementOnly, boolean isUnordered) {
        static final Traits UNTYPED = new Traits(Values.TEXT, false, false);

        /** A {@link TypeInfo} has no method for its content model, but the JDK's describes it in its string. */
        static Traits of(TypeInfo type) {
            String description = type.toString();
            return new Traits(
                    Values.of(type),
                    description.contains("content type='ELEMENT'"),
                    description.contains("particle='all("));
        }
    }

    ContentBuilder(TypeInfoProvider types, boolean countsIndentation) {
        this.types = types;
        this.countsIndentation = countsIndentation;
    }

    /** Stands before the validator, which would give an empty element its default as if it were written. */
    ContentHandler watching(ContentHandler validator) {
        XMLFilterImpl filter = new XMLFilterImpl() {
            @Override
            public void characters(char[] characters, int start, int length) throws SAXException {
                isEmpty = false;
                super.characters(characters, start, length);
            }
        };
        filter.setContentHandler(validator);
        return filter;
    }

    Content root() {
        return roots.get(0);
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes attributes) {
        if (!open.isEmpty()) {
            endText(null);
        }
        namespaces.pushContext();
        declared.forEach(namespaces::declarePrefix);
        declared.clear();
        TypeInfo type = types.getElementTypeInfo();
        Content element = new Content(
                name(uri, local),
                type,
                attributes(attributes),
                new ArrayList<>(),
                new ArrayList<>(),
                traitsOf(type).isUnordered());
        (open.isEmpty() ? roots : open.element().children()).add(element);
        open.push(element);
        isEmpty = true;
    }

    private Map<String, Content.Value> attributes(Attributes attributes) {
        Map<String, Content.Value> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = name(attributes.getURI(i), attributes.getLocalName(i));
            Content.Value value = value(attributes.getValue(i), types.getAttributeTypeInfo(i));
            switch (attributes.getURI(i).equals(W3C_XML_SCHEMA_INSTANCE_NS_URI) ? attributes.getLocalName(i) : "") {
                case "schemaLocation", "noNamespaceSchemaLocation" -> {}
                case "type" -> {
                    // The validator gives the attribute no type in content that it skips.
                    String type = Values.NAMES.canonical(attributes.getValue(i).strip(), this::namespace);
                    values.put(name, new Content.Value(type, null));
                }
                default -> values.put(name, value);
            }
        }
        return values;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (!isEmpty) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String local, String tag) {
        endText(types.getElementTypeInfo());
        List<Content.Value> texts = open.pop().texts();
        if (!countsIndentation
                && texts.size() > 1
                && texts.stream().allMatch(each -> each.text().isBlank())) {
            texts.replaceAll(each -> new Content.Value("", each.type()));
        }
        namespaces.popContext();
        isEmpty = false;
    }

    private void endText(@Nullable TypeInfo type) {
        Content element = open.element();
        element.texts().add(value(traitsOf(element.type()).isElementOnly() ? "" : text.toString(), type));
        text.setLength(0);
    }

    private Content.Value value(String spelling, @Nullable TypeInfo type) {
        return new Content.Value(traitsOf(type).values().canonical(spelling, this::namespace), type);
    }

    private Traits traitsOf(@Nullable TypeInfo type) {
        return type == null ? Traits.UNTYPED : traits.computeIfAbsent(type, Traits::of);
    }

    private String namespace(String prefix) {
        return Objects.requireNonNullElse(namespaces.getURI(prefix), prefix.isEmpty() ? "" : "undeclared " + prefix);
    }

    private static String name(String uri, String local) {
        return uri.isEmpty() ? local : "{" + uri + "}" + local;
    }
}
