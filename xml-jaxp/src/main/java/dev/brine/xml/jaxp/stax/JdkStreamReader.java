package dev.brine.xml.jaxp.stax;

import dev.brine.xml.Namespace;
import dev.brine.xml.jaxp.events.DtdEvent;
import dev.brine.xml.jaxp.scope.JdkNamespaces;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/** Brine's stream reader, with the JDK's answers where the two differ. */
public final class JdkStreamReader extends StreamReaderDelegate {
    private final StaxStreamReader cursor;
    private @Nullable ElementContent elementContent;
    private boolean ignorable;

    /** Where the current tag declares the prefix {@code xml}, which the JDK leaves out, or else past the end. */
    private int xmlPrefixAt;

    public JdkStreamReader(StaxStreamReader cursor) {
        super(cursor);
        this.cursor = cursor;
    }

    @Override
    public int next() throws XMLStreamException {
        ignorable = false;
        int type = cursor.next();
        if (cursor.hasName()) {
            xmlPrefixAt = indexOfXmlPrefix(cursor.namespaces);
        }
        if (type == DTD && cursor.properties.supportsDtd) {
            elementContent = new ElementContent(Objects.requireNonNull(cursor.getText()));
        } else if (elementContent != null) {
            follow(elementContent, type);
        }
        return ignorable ? SPACE : type;
    }

    private static int indexOfXmlPrefix(List<Namespace> declared) {
        int index = 0;
        while (index < declared.size() && !declared.get(index).prefix().equals("xml")) {
            index++;
        }
        return index;
    }

    private void follow(ElementContent content, int type) {
        if (type == START_ELEMENT) {
            content.enter(cursor.reader.name().qualified());
        } else if (type == END_ELEMENT) {
            content.leave();
        } else {
            ignorable = type == CHARACTERS && content.holdsOnlyElements() && cursor.isWhiteSpace();
        }
    }

    @Override
    public int nextTag() throws XMLStreamException {
        return DerivedMethods.nextTag(this);
    }

    @Override
    public String getElementText() throws XMLStreamException {
        return DerivedMethods.elementText(this);
    }

    @Override
    public void require(int type, @Nullable String namespace, @Nullable String local) throws XMLStreamException {
        DerivedMethods.require(this, type, namespace, local);
    }

    @Override
    public int getEventType() {
        return ignorable ? SPACE : cursor.getEventType();
    }

    @Override
    public boolean isCharacters() {
        return !ignorable && cursor.isCharacters();
    }

    @Override
    public boolean isWhiteSpace() {
        return !ignorable && cursor.isWhiteSpace();
    }

    @Override
    public @Nullable String getPrefix() {
        return cursor.hasName() ? Objects.requireNonNullElse(cursor.getPrefix(), "") : null;
    }

    @Override
    public NamespaceContext getNamespaceContext() {
        return new JdkNamespaces(cursor.getNamespaceContext());
    }

    @Override
    public int getNamespaceCount() {
        int count = cursor.getNamespaceCount();
        return xmlPrefixAt < count ? count - 1 : count;
    }

    @Override
    public @Nullable String getNamespacePrefix(int index) {
        return cursor.getNamespacePrefix(index < xmlPrefixAt ? index : index + 1);
    }

    @Override
    public @Nullable String getNamespaceURI(int index) {
        String uri = cursor.getNamespaceURI(index < xmlPrefixAt ? index : index + 1);
        return uri.isEmpty() ? null : uri;
    }

    @Override
    public @Nullable QName getAttributeName(int index) {
        if (!hasAttribute(index)) {
            return null;
        }
        QName name = cursor.getAttributeName(index);
        // With namespaces off, the JDK still splits an attribute's name at its colon.
        String spelled = name.getLocalPart();
        int colon = spelled.indexOf(':');
        if (colon <= 0) {
            return name;
        }
        String prefix = spelled.substring(0, colon);
        return new QName(prefix.equals("xmlns") ? Namespace.XMLNS : "", spelled.substring(colon + 1), prefix);
    }

    @Override
    public @Nullable String getAttributeLocalName(int index) {
        if (!hasAttribute(index)) {
            return null;
        }
        String local = cursor.getAttributeLocalName(index);
        return local.indexOf(':') > 0 ? local.substring(local.indexOf(':') + 1) : local;
    }

    @Override
    public @Nullable String getAttributePrefix(int index) {
        QName name = getAttributeName(index);
        return name == null ? null : name.getPrefix();
    }

    @Override
    public @Nullable String getAttributeNamespace(int index) {
        QName name = getAttributeName(index);
        return name == null || name.getNamespaceURI().isEmpty() ? null : name.getNamespaceURI();
    }

    @Override
    public @Nullable String getAttributeType(int index) {
        return hasAttribute(index) ? cursor.getAttributeType(index) : null;
    }

    @Override
    public @Nullable String getAttributeValue(int index) {
        return hasAttribute(index) ? cursor.getAttributeValue(index) : null;
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String local) {
        for (int i = 0; i < cursor.getAttributeCount(); i++) {
            if (local.equals(getAttributeLocalName(i))
                    && (namespace == null
                            || namespace.equals(Objects.requireNonNullElse(getAttributeNamespace(i), "")))) {
                return cursor.getAttributeValue(i);
            }
        }
        return null;
    }

    private boolean hasAttribute(int index) {
        return index < cursor.getAttributeCount() && index >= 0;
    }

    @Override
    public boolean hasText() {
        return switch (getEventType()) {
            case SPACE -> false;
            case COMMENT -> cursor.getTextLength() > 0;
            case ENTITY_REFERENCE -> cursor.getText() != null;
            default -> cursor.hasText();
        };
    }

    @Override
    public @Nullable String getText() {
        return cursor.type == DTD && cursor.dtd != null ? cursor.dtd.getDocumentTypeDeclaration() : cursor.getText();
    }

    /** The JDK names an encoding as the document does, but for UTF-16, to which it adds the byte order. */
    @Override
    public @Nullable String getEncoding() {
        String actual = cursor.getEncoding();
        String declared = cursor.getCharacterEncodingScheme();
        boolean asDeclared = actual != null
                && declared != null
                && !actual.startsWith("UTF-16")
                && Charset.isSupported(declared)
                && Charset.forName(declared).name().equals(actual);
        return asDeclared ? declared : actual;
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        Object value = cursor.getProperty(name);
        return DtdEvent.ENTITIES.equals(name) && List.of().equals(value) ? null : value;
    }
}
