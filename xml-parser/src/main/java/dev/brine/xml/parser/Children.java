package dev.brine.xml.parser;

import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.AbstractList;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.RandomAccess;

/** An element's child elements. Iterating walks the tape; only access by index builds a {@link ChildIndex}. */
final class Children extends AbstractList<ElementView> implements RandomAccess {
    private final ElementView parent;

    Children(ElementView parent) {
        this.parent = parent;
    }

    @Override
    public Iterator<ElementView> iterator() {
        return new Siblings(parent, parent.segment, Tape.content(parent.document().ints, parent.entry));
    }

    @Override
    public boolean isEmpty() {
        return !parent.hasChildren();
    }

    @Override
    public ElementView get(int index) {
        return parent.childIndex().get(index);
    }

    @Override
    public int size() {
        return parent.childIndex().size();
    }

    /** The children of {@code parent} from an entry on. */
    static final class Siblings implements Iterator<ElementView> {
        private final ElementView parent;
        private final int[] ints;
        private final int end;
        private Segment segment;
        private int entry;

        Siblings(ElementView parent, Segment segment, int entry) {
            this.parent = parent;
            this.ints = parent.document().ints;
            this.end = ints[parent.entry + Tape.NEXT];
            this.segment = segment;
            this.entry = entry;
        }

        @Override
        public boolean hasNext() {
            while (entry < end && ints[entry] < 0) {
                segment = segment.after(parent.document().tape, entry);
                entry += Tape.OTHER_SIZE;
            }
            return entry < end;
        }

        @Override
        public ElementView next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            int child = entry;
            entry = ints[child + Tape.NEXT];
            return new ElementView(parent.document(), segment, child, parent);
        }
    }
}
