package dev.brine.xml.jaxp;

import dev.brine.xml.jaxp.errors.StaxException;
import dev.brine.xml.jaxp.events.StaxLocation;
import dev.brine.xml.jaxp.input.OpenDocument;
import dev.brine.xml.jaxp.stax.FilteredEventReader;
import dev.brine.xml.jaxp.stax.FilteredStreamReader;
import dev.brine.xml.jaxp.stax.JdkStreamReader;
import dev.brine.xml.jaxp.stax.StaxEventReader;
import dev.brine.xml.jaxp.stax.StaxProperties;
import dev.brine.xml.jaxp.stax.StaxStreamReader;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Objects;
import javax.xml.stream.EventFilter;
import javax.xml.stream.StreamFilter;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLReporter;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.XMLEventAllocator;
import javax.xml.transform.Source;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/**
 * Makes StAX readers that run on Brine's parser. It is not registered as a service: construct it, or name it in the
 * system property {@code javax.xml.stream.XMLInputFactory}. Its readers follow StAX's Javadoc; {@link
 * JdkStyleInputFactory} serves code that relies on the JDK's answers instead.
 *
 * <p>External DTDs and entities are read only through an {@link XMLResolver}, or as the parser given to {@link #of}
 * allows. A fault in the input is an {@link XMLStreamException} with Brine's message and location.
 * Once its properties are set, a factory is safe to share between threads.
 */
public final class BrineInputFactory extends XMLInputFactory {
    /** The property that reports CDATA sections as {@code CDATA}, not {@code CHARACTERS}. The JDK has it too. */
    public static final String REPORT_CDATA = StaxProperties.REPORT_CDATA;

    private volatile StaxProperties properties;

    /** Makes a factory on the standard parser. */
    public BrineInputFactory() {
        this(XmlParser.standard(), false);
    }

    BrineInputFactory(XmlParser parser, boolean jdkStyle) {
        properties = new StaxProperties(parser, jdkStyle);
    }

    /**
     * Returns a factory with this parser's limits, leniency and entities. The factory's own properties decide on
     * namespaces and on replacing entity references.
     */
    public static BrineInputFactory of(XmlParser parser) {
        return new BrineInputFactory(parser, false);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(Reader reader) throws XMLStreamException {
        return createXMLStreamReader(null, reader);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        InputSource source = new InputSource(Objects.requireNonNull(reader, "reader"));
        source.setSystemId(systemId);
        return open(source);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream) throws XMLStreamException {
        return createXMLStreamReader(stream, null);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        InputSource source = new InputSource(Objects.requireNonNull(stream, "stream"));
        source.setEncoding(encoding);
        return open(source);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        InputSource source = new InputSource(Objects.requireNonNull(stream, "stream"));
        source.setSystemId(systemId);
        return open(source);
    }

    /**
     * Reads a {@code StreamSource}, or the input of a {@code SAXSource}. A source with only a system id must name a
     * local file or an entry of a local jar.
     *
     * @throws UnsupportedOperationException for any other kind of source
     */
    @Override
    public XMLStreamReader createXMLStreamReader(Source source) throws XMLStreamException {
        InputSource input = SAXSource.sourceToInputSource(source);
        if (input == null) {
            throw new UnsupportedOperationException(
                    "cannot read a " + source.getClass().getName());
        }
        return open(input);
    }

    @Override
    public XMLEventReader createXMLEventReader(XMLStreamReader reader) {
        return new StaxEventReader(Objects.requireNonNull(reader, "reader"), properties.newAllocator());
    }

    @Override
    public XMLEventReader createXMLEventReader(Reader reader) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(reader));
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(systemId, reader));
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(stream));
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(stream, encoding));
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(systemId, stream));
    }

    @Override
    public XMLEventReader createXMLEventReader(Source source) throws XMLStreamException {
        return createXMLEventReader(createXMLStreamReader(source));
    }

    /** Returns a reader that is at the first event the filter accepts. It always stops at {@code END_DOCUMENT}. */
    @Override
    public XMLStreamReader createFilteredReader(XMLStreamReader reader, StreamFilter filter) throws XMLStreamException {
        return new FilteredStreamReader(reader, filter);
    }

    @Override
    public XMLEventReader createFilteredReader(XMLEventReader reader, EventFilter filter) {
        return new FilteredEventReader(reader, filter);
    }

    @Override
    public @Nullable XMLResolver getXMLResolver() {
        return (XMLResolver) getProperty(RESOLVER);
    }

    @Override
    public void setXMLResolver(@Nullable XMLResolver resolver) {
        setProperty(RESOLVER, resolver);
    }

    @Override
    public @Nullable XMLReporter getXMLReporter() {
        return (XMLReporter) getProperty(REPORTER);
    }

    /** Stores a reporter. It is never called, as every fault that Brine finds is fatal. */
    @Override
    public void setXMLReporter(@Nullable XMLReporter reporter) {
        setProperty(REPORTER, reporter);
    }

    @Override
    public @Nullable XMLEventAllocator getEventAllocator() {
        return (XMLEventAllocator) getProperty(ALLOCATOR);
    }

    @Override
    public void setEventAllocator(@Nullable XMLEventAllocator allocator) {
        setProperty(ALLOCATOR, allocator);
    }

    @Override
    public synchronized void setProperty(String name, @Nullable Object value) {
        properties = properties.with(name, value);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return properties.get(name);
    }

    @Override
    public boolean isPropertySupported(String name) {
        return properties.has(name);
    }

    private XMLStreamReader open(InputSource source) throws XMLStreamException {
        StaxProperties current = properties;
        try {
            StaxStreamReader reader = new StaxStreamReader(OpenDocument.open(source, current.parser()), current);
            return current.jdkStyle ? new JdkStreamReader(reader) : reader;
        } catch (IOException e) {
            throw new StaxException(
                    e.toString(), new StaxLocation(-1, -1, -1, source.getPublicId(), source.getSystemId()), e);
        }
    }
}
