package dev.brine.xml.jaxp;

import dev.brine.xml.parser.XmlParser;
import java.io.InputStream;
import java.io.Reader;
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
import org.jspecify.annotations.Nullable;

/**
 * Makes StAX readers that run on Brine's parser and answer as the JDK's do, for code that was written against those:
 * {@code ""} for no prefix, an undeclared entity as an event when entities are not replaced, and so on. Construct it, or
 * name it in the system property {@code javax.xml.stream.XMLInputFactory}.
 *
 * <p>In all else it is a {@link BrineInputFactory}. So, unlike the JDK's, it reads no external DTD or entity by itself,
 * and never drops an entity in silence.
 */
public final class JdkStyleInputFactory extends XMLInputFactory {
    private final BrineInputFactory factory;

    /** Makes a factory on the standard parser. */
    public JdkStyleInputFactory() {
        this(XmlParser.standard());
    }

    private JdkStyleInputFactory(XmlParser parser) {
        factory = new BrineInputFactory(parser, true);
    }

    /** Returns a factory with this parser's limits, leniency and entities, as {@link BrineInputFactory#of} does. */
    public static JdkStyleInputFactory of(XmlParser parser) {
        return new JdkStyleInputFactory(parser);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(Reader reader) throws XMLStreamException {
        return factory.createXMLStreamReader(reader);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        return factory.createXMLStreamReader(systemId, reader);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream) throws XMLStreamException {
        return factory.createXMLStreamReader(stream);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        return factory.createXMLStreamReader(stream, encoding);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        return factory.createXMLStreamReader(systemId, stream);
    }

    @Override
    public XMLStreamReader createXMLStreamReader(Source source) throws XMLStreamException {
        return factory.createXMLStreamReader(source);
    }

    @Override
    public XMLEventReader createXMLEventReader(XMLStreamReader reader) throws XMLStreamException {
        return factory.createXMLEventReader(reader);
    }

    @Override
    public XMLEventReader createXMLEventReader(Reader reader) throws XMLStreamException {
        return factory.createXMLEventReader(reader);
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, Reader reader) throws XMLStreamException {
        return factory.createXMLEventReader(systemId, reader);
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream) throws XMLStreamException {
        return factory.createXMLEventReader(stream);
    }

    @Override
    public XMLEventReader createXMLEventReader(InputStream stream, @Nullable String encoding)
            throws XMLStreamException {
        return factory.createXMLEventReader(stream, encoding);
    }

    @Override
    public XMLEventReader createXMLEventReader(@Nullable String systemId, InputStream stream)
            throws XMLStreamException {
        return factory.createXMLEventReader(systemId, stream);
    }

    @Override
    public XMLEventReader createXMLEventReader(Source source) throws XMLStreamException {
        return factory.createXMLEventReader(source);
    }

    @Override
    public XMLStreamReader createFilteredReader(XMLStreamReader reader, StreamFilter filter) throws XMLStreamException {
        return factory.createFilteredReader(reader, filter);
    }

    @Override
    public XMLEventReader createFilteredReader(XMLEventReader reader, EventFilter filter) throws XMLStreamException {
        return factory.createFilteredReader(reader, filter);
    }

    @Override
    public @Nullable XMLResolver getXMLResolver() {
        return factory.getXMLResolver();
    }

    @Override
    public void setXMLResolver(@Nullable XMLResolver resolver) {
        factory.setXMLResolver(resolver);
    }

    @Override
    public @Nullable XMLReporter getXMLReporter() {
        return factory.getXMLReporter();
    }

    @Override
    public void setXMLReporter(@Nullable XMLReporter reporter) {
        factory.setXMLReporter(reporter);
    }

    @Override
    public @Nullable XMLEventAllocator getEventAllocator() {
        return factory.getEventAllocator();
    }

    @Override
    public void setEventAllocator(@Nullable XMLEventAllocator allocator) {
        factory.setEventAllocator(allocator);
    }

    @Override
    public void setProperty(String name, @Nullable Object value) {
        factory.setProperty(name, value);
    }

    @Override
    public @Nullable Object getProperty(String name) {
        return factory.getProperty(name);
    }

    @Override
    public boolean isPropertySupported(String name) {
        return factory.isPropertySupported(name);
    }
}
