package dev.brine.xml.jaxp.sax;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.XmlReader;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** The attributes of the tag that a reader is at. */
final class SaxAttributes implements Attributes {
    private final XmlReader reader;
    private final boolean namespaces;
    private final boolean xmlnsUris;
    private String[] values = new String[8];
    private int length;

    SaxAttributes(XmlReader reader, SaxConfiguration configuration) {
        this.reader = reader;
        this.namespaces = configuration.has(SaxFeature.NAMESPACES);
        this.xmlnsUris = configuration.has(SaxFeature.XMLNS_URIS);
    }

    /** Decodes the values now, since a fault in one must reach the error handler and not the content handler. */
    void load() {
        length = reader.attributeCount();
        if (length > values.length) {
            values = Arrays.copyOf(values, 2 * length);
        }
        for (int i = 0; i < length; i++) {
            values[i] = reader.attributeValue(i);
        }
    }

    @Override
    public int getLength() {
        return length;
    }

    @Override
    public @Nullable String getURI(int index) {
        if (!has(index)) {
            return null;
        }
        Name name = reader.attributeName(index);
        return isInNamespaces(name) ? name.namespace() : "";
    }

    @Override
    public @Nullable String getLocalName(int index) {
        if (!has(index)) {
            return null;
        }
        Name name = reader.attributeName(index);
        return isInNamespaces(name) ? name.local() : "";
    }

    @Override
    public @Nullable String getQName(int index) {
        return has(index) ? reader.attributeName(index).qualified() : null;
    }

    @Override
    public @Nullable String getType(int index) {
        return has(index) ? reader.attributeType(index) : null;
    }

    @Override
    public @Nullable String getValue(int index) {
        return has(index) ? values[index] : null;
    }

    @Override
    public int getIndex(String uri, String local) {
        for (int i = 0; i < length; i++) {
            Name name = reader.attributeName(i);
            if (name.local().equals(local) && name.namespace().equals(uri) && isInNamespaces(name)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public int getIndex(String qualified) {
        for (int i = 0; i < length; i++) {
            if (reader.attributeName(i).qualified().equals(qualified)) {
                return i;
            }
        }
        return -1;
    }

    @Override
    public @Nullable String getType(String uri, String local) {
        return getType(getIndex(uri, local));
    }

    @Override
    public @Nullable String getType(String qualified) {
        return getType(getIndex(qualified));
    }

    @Override
    public @Nullable String getValue(String uri, String local) {
        return getValue(getIndex(uri, local));
    }

    @Override
    public @Nullable String getValue(String qualified) {
        return getValue(getIndex(qualified));
    }

    private boolean has(int index) {
        return index >= 0 && index < length;
    }

    private boolean isInNamespaces(Name name) {
        return namespaces && (xmlnsUris || !name.namespace().equals(Namespace.XMLNS));
    }
}
