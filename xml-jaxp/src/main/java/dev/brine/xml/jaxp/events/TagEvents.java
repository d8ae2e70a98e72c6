package dev.brine.xml.jaxp.events;

import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.EndElement;
import javax.xml.stream.events.Namespace;
import javax.xml.stream.events.StartElement;
import org.jspecify.annotations.Nullable;

/** The events of tags and their parts. */
final class TagEvents {
    private TagEvents() {}

    static final class Start extends BaseEvent implements StartElement {
        private final QName name;
        private final List<Namespace> namespaces;
        private final List<Attribute> attributes;
        private final NamespaceContext context;

        Start(
                Location at,
                QName name,
                List<Namespace> namespaces,
                List<Attribute> attributes,
                NamespaceContext context) {
            super(START_ELEMENT, at);
            this.name = name;
            this.namespaces = namespaces;
            this.attributes = attributes;
            this.context = context;
        }

        @Override
        public QName getName() {
            return name;
        }

        @Override
        public Iterator<Attribute> getAttributes() {
            return attributes.iterator();
        }

        @Override
        public Iterator<Namespace> getNamespaces() {
            return namespaces.iterator();
        }

        @Override
        public @Nullable Attribute getAttributeByName(QName wanted) {
            for (Attribute attribute : attributes) {
                if (attribute.getName().equals(wanted)) {
                    return attribute;
                }
            }
            return null;
        }

        @Override
        public NamespaceContext getNamespaceContext() {
            return context;
        }

        @Override
        public @Nullable String getNamespaceURI(String prefix) {
            String uri = context.getNamespaceURI(prefix);
            // Without a default namespace the empty prefix stands for no namespace. A context in the JDK's style has
            // null for it, which holds only where this tag neither uses nor declares that prefix.
            if (prefix.isEmpty() && uri == null && mentionsEmptyPrefix()) {
                return "";
            }
            return uri == null || (uri.isEmpty() && !prefix.isEmpty()) ? null : uri;
        }

        private boolean mentionsEmptyPrefix() {
            return name.getPrefix().isEmpty() || namespaces.stream().anyMatch(Namespace::isDefaultNamespaceDeclaration);
        }

        @Override
        String markup() {
            StringBuilder tag = new StringBuilder("<").append(EventMarkup.name(name));
            namespaces.forEach(each -> tag.append(' ').append(each));
            attributes.forEach(each -> tag.append(' ').append(each));
            return tag.append('>').toString();
        }
    }

    static final class End extends BaseEvent implements EndElement {
        private final QName name;
        private final List<Namespace> namespaces;

        End(Location at, QName name, List<Namespace> namespaces) {
            super(END_ELEMENT, at);
            this.name = name;
            this.namespaces = namespaces;
        }

        @Override
        public QName getName() {
            return name;
        }

        @Override
        public Iterator<Namespace> getNamespaces() {
            return namespaces.iterator();
        }

        @Override
        String markup() {
            return "</" + EventMarkup.name(name) + ">";
        }
    }

    static class AttributeEvent extends BaseEvent implements Attribute {
        private final QName name;
        private final String value;
        private final String declaredType;
        private final boolean specified;

        AttributeEvent(int type, Location at, QName name, String value, String declaredType, boolean specified) {
            super(type, at);
            this.name = name;
            this.value = value;
            this.declaredType = declaredType;
            this.specified = specified;
        }

        @Override
        public final QName getName() {
            return name;
        }

        @Override
        public final String getValue() {
            return value;
        }

        @Override
        public final String getDTDType() {
            return declaredType;
        }

        @Override
        public final boolean isSpecified() {
            return specified;
        }

        @Override
        final String markup() {
            return EventMarkup.name(name) + "=" + EventMarkup.quotedValue(value);
        }
    }

    static final class NamespaceEvent extends AttributeEvent implements Namespace {
        private final String prefix;

        NamespaceEvent(Location at, String prefix, @Nullable String uri) {
            super(NAMESPACE, at, attributeName(prefix), Objects.requireNonNullElse(uri, ""), "CDATA", true);
            this.prefix = prefix;
        }

        private static QName attributeName(String prefix) {
            return prefix.isEmpty()
                    ? new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns")
                    : new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix, "xmlns");
        }

        @Override
        public String getPrefix() {
            return prefix;
        }

        @Override
        public String getNamespaceURI() {
            return getValue();
        }

        @Override
        public boolean isDefaultNamespaceDeclaration() {
            return prefix.isEmpty();
        }
    }
}
