package dev.brine.xml.jaxp.stax;

import dev.brine.xml.Doctype;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.jaxp.events.DtdEvent;
import dev.brine.xml.jaxp.input.OpenDocument;
import java.nio.charset.Charset;
import java.util.Objects;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EntityDeclaration;
import org.jspecify.annotations.Nullable;

/** StAX's cursor over Brine's pull reader. */
public final class StaxStreamReader extends StaxStepper implements XMLStreamReader {
    private char[] characters = new char[0];

    public StaxStreamReader(OpenDocument input, StaxProperties properties) {
        super(input, properties);
    }

    @Override
    public @Nullable Object getProperty(@Nullable String name) {
        if (name == null) {
            throw new IllegalArgumentException("the property's name is null");
        }
        return switch (name) {
            case DtdEvent.PROPERTY -> dtd;
            case DtdEvent.ENTITIES -> type == DTD && dtd != null ? dtd.getEntities() : null;
            case DtdEvent.NOTATIONS -> type == DTD && dtd != null ? dtd.getNotations() : null;
            default -> properties.has(name) ? properties.get(name) : null;
        };
    }

    @Override
    public void require(int wanted, @Nullable String namespace, @Nullable String local) throws XMLStreamException {
        DerivedMethods.require(this, wanted, namespace, local);
    }

    @Override
    public String getElementText() throws XMLStreamException {
        return DerivedMethods.elementText(this);
    }

    @Override
    public int nextTag() throws XMLStreamException {
        return DerivedMethods.nextTag(this);
    }

    @Override
    public int getEventType() {
        return type;
    }

    @Override
    public boolean isStartElement() {
        return type == START_ELEMENT;
    }

    @Override
    public boolean isEndElement() {
        return type == END_ELEMENT;
    }

    @Override
    public boolean isCharacters() {
        return type == CHARACTERS;
    }

    @Override
    public boolean isWhiteSpace() {
        if (type != CHARACTERS && type != CDATA) {
            return false;
        }
        String value = characterData();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean hasName() {
        return type == START_ELEMENT || type == END_ELEMENT;
    }

    @Override
    public QName getName() {
        return qName(name());
    }

    @Override
    public String getLocalName() {
        return type == ENTITY_REFERENCE ? ((EntityRef) reader.event()).name() : name().local();
    }

    @Override
    public @Nullable String getNamespaceURI() {
        return hasName() ? emptyToNull(reader.name().namespace()) : null;
    }

    @Override
    public @Nullable String getPrefix() {
        return emptyToNull(name().prefix());
    }

    @Override
    public int getAttributeCount() {
        check(type == START_ELEMENT, "START_ELEMENT");
        return attributeCount;
    }

    @Override
    public QName getAttributeName(int index) {
        return qName(attributeName(index));
    }

    @Override
    public @Nullable String getAttributeNamespace(int index) {
        return emptyToNull(attributeName(index).namespace());
    }

    @Override
    public String getAttributeLocalName(int index) {
        return attributeName(index).local();
    }

    @Override
    public String getAttributePrefix(int index) {
        return attributeName(index).prefix();
    }

    @Override
    public String getAttributeType(int index) {
        int checked = attribute(index);
        return properties.supportsDtd ? reader.attributeType(checked) : "CDATA";
    }

    @Override
    public String getAttributeValue(int index) {
        int checked = attribute(index);
        return values == null ? reader.attributeValue(checked) : values[checked];
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String local) {
        for (int i = 0; i < getAttributeCount(); i++) {
            Name name = reader.attributeName(i);
            if (local.equals(name.local()) && (namespace == null || namespace.equals(name.namespace()))) {
                return getAttributeValue(i);
            }
        }
        return null;
    }

    @Override
    public boolean isAttributeSpecified(int index) {
        return reader.isAttributeSpecified(attribute(index));
    }

    @Override
    public int getNamespaceCount() {
        checkTag();
        return namespaces.size();
    }

    @Override
    public @Nullable String getNamespacePrefix(int index) {
        checkTag();
        return emptyToNull(namespaces.get(index).prefix());
    }

    @Override
    public String getNamespaceURI(int index) {
        checkTag();
        return namespaces.get(index).uri();
    }

    @Override
    public @Nullable String getNamespaceURI(String prefix) {
        return emptyToNull(scope.getNamespaceURI(prefix));
    }

    @Override
    public NamespaceContext getNamespaceContext() {
        return scope;
    }

    @Override
    public boolean hasText() {
        return hasCharacters() || type == DTD || type == ENTITY_REFERENCE;
    }

    @Override
    public @Nullable String getText() {
        if (type == DTD) {
            return ((Doctype) reader.event()).internalSubset().orElse("");
        }
        if (type == ENTITY_REFERENCE) {
            EntityDeclaration entity = dtd == null ? null : dtd.entity(getLocalName());
            return entity == null ? null : entity.getReplacementText();
        }
        return characterData();
    }

    @Override
    public char[] getTextCharacters() {
        String value = characterData();
        if (!charactersAreCurrent) {
            if (characters.length < value.length()) {
                characters = new char[Math.max(value.length(), 2 * characters.length)];
            }
            value.getChars(0, value.length(), characters, 0);
            charactersAreCurrent = true;
        }
        return characters;
    }

    @Override
    public int getTextCharacters(int sourceStart, char[] target, int targetStart, int length) {
        String value = characterData();
        Objects.checkFromIndexSize(targetStart, length, target.length);
        Objects.checkFromToIndex(sourceStart, value.length(), value.length());
        int copied = Math.min(length, value.length() - sourceStart);
        value.getChars(sourceStart, sourceStart + copied, target, targetStart);
        return copied;
    }

    @Override
    public int getTextStart() {
        checkCharacters();
        return 0;
    }

    @Override
    public int getTextLength() {
        return characterData().length();
    }

    @Override
    public @Nullable String getEncoding() {
        return reader.charset().map(Charset::name).orElse(null);
    }

    @Override
    public @Nullable String getVersion() {
        return declaration == null ? null : declaration.version();
    }

    @Override
    public boolean isStandalone() {
        return declaration != null && declaration.standalone().orElse(false);
    }

    @Override
    public boolean standaloneSet() {
        return declaration != null && declaration.standalone().isPresent();
    }

    @Override
    public @Nullable String getCharacterEncodingScheme() {
        return declaration == null ? null : declaration.encoding().orElse(null);
    }

    @Override
    public String getPITarget() {
        return instruction().target();
    }

    @Override
    public String getPIData() {
        return instruction().data();
    }

    private Instruction instruction() {
        check(type == PROCESSING_INSTRUCTION, "PROCESSING_INSTRUCTION");
        return (Instruction) reader.event();
    }

    private Name name() {
        checkTag();
        return reader.name();
    }

    private Name attributeName(int index) {
        return reader.attributeName(attribute(index));
    }

    private int attribute(int index) {
        return Objects.checkIndex(index, getAttributeCount());
    }

    private String characterData() {
        checkCharacters();
        if (text == null) {
            text = reader.text();
        }
        return text;
    }

    private boolean hasCharacters() {
        return type == CHARACTERS || type == CDATA || type == COMMENT;
    }

    private void checkCharacters() {
        check(hasCharacters(), "CHARACTERS, CDATA or COMMENT");
    }

    private void checkTag() {
        check(hasName(), "START_ELEMENT or END_ELEMENT");
    }

    private void check(boolean met, String needed) {
        if (!met) {
            throw new IllegalStateException(
                    "this needs " + needed + ", but the reader is at " + DerivedMethods.nameOf(type));
        }
    }

    private static QName qName(Name name) {
        return new QName(name.namespace(), name.local(), name.prefix());
    }

    private static @Nullable String emptyToNull(String value) {
        return value.isEmpty() ? null : value;
    }
}
