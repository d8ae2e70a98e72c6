package dev.brine.xml.jaxp.stax;

import javax.xml.stream.StreamFilter;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Skips the events that a filter rejects. It cannot look ahead, so it always stops at the end of the document. */
public final class FilteredStreamReader extends StreamReaderDelegate {
    private final StreamFilter filter;

    public FilteredStreamReader(XMLStreamReader reader, StreamFilter filter) throws XMLStreamException {
        super(reader);
        this.filter = filter;
        skipRejected();
    }

    @Override
    public int next() throws XMLStreamException {
        super.next();
        skipRejected();
        return getEventType();
    }

    @Override
    public int nextTag() throws XMLStreamException {
        return DerivedMethods.nextTag(this);
    }

    private void skipRejected() throws XMLStreamException {
        while (!filter.accept(getParent()) && hasNext()) {
            super.next();
        }
    }
}
