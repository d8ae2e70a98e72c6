package dev.brine.xml.parser;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An element's attributes. Getting one of them, or its position, takes constant time. */
final class AttributeList extends AbstractList<AttributeView> implements RandomAccess {
    private final ElementView element;

    AttributeList(ElementView element) {
        this.element = element;
    }

    @Override
    public AttributeView get(int index) {
        return new AttributeView(element, Objects.checkIndex(index, size()));
    }

    @Override
    public int size() {
        return element.attributeCount();
    }

    @Override
    public int indexOf(@Nullable Object other) {
        return other instanceof AttributeView attribute && attribute.element().equals(element) ? attribute.index : -1;
    }
}
