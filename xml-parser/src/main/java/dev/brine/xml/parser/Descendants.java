package dev.brine.xml.parser;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** The elements below one, in document order. */
final class Descendants implements Iterator<ElementView> {
    private final Deque<Iterator<ElementView>> levels = new ArrayDeque<>();

    private Descendants(ElementView top) {
        levels.push(top.children().iterator());
    }

    static Stream<ElementView> of(ElementView top) {
        int traits = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.IMMUTABLE;
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(new Descendants(top), traits), false);
    }

    @Override
    public boolean hasNext() {
        while (!levels.isEmpty() && !levels.element().hasNext()) {
            levels.pop();
        }
        return !levels.isEmpty();
    }

    @Override
    public ElementView next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        ElementView element = levels.element().next();
        if (element.hasChildren()) {
            levels.push(element.children().iterator());
        }
        return element;
    }
}
