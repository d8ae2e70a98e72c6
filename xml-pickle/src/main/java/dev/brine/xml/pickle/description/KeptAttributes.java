package dev.brine.xml.pickle.description;

import dev.brine.xml.Attribute;
import dev.brine.xml.Namespace;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;

/**
 * Unclaimed attributes, with the declarations of the prefixes that their values start with, as that of {@code
 * xsi:type} does. Like an element's declarations, they are written but not compared.
 */
public final class KeptAttributes extends AbstractList<Attribute> implements RandomAccess {
    private final List<Attribute> attributes;
    private final List<Namespace> namespaces;

    public KeptAttributes(List<Attribute> attributes, List<Namespace> namespaces) {
        this.attributes = List.copyOf(attributes);
        this.namespaces = List.copyOf(namespaces);
    }

    public List<Namespace> namespaces() {
        return namespaces;
    }

    @Override
    public Attribute get(int index) {
        return attributes.get(index);
    }

    @Override
    public int size() {
        return attributes.size();
    }
}
