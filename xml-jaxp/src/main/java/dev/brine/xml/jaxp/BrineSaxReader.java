package dev.brine.xml.jaxp;

import dev.brine.xml.jaxp.errors.ErrorText;
import dev.brine.xml.jaxp.input.OpenDocument;
import dev.brine.xml.jaxp.sax.SaxConfiguration;
import dev.brine.xml.jaxp.sax.SaxEntityOpener;
import dev.brine.xml.jaxp.sax.SaxFeature;
import dev.brine.xml.jaxp.sax.SaxRun;
import dev.brine.xml.parser.XmlParser;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.transform.sax.SAXSource;
import org.jspecify.annotations.Nullable;
import org.xml.sax.ContentHandler;
import org.xml.sax.DTDHandler;
import org.xml.sax.EntityResolver;
import org.xml.sax.ErrorHandler;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXNotRecognizedException;
import org.xml.sax.SAXNotSupportedException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.LexicalHandler;

/**
 * A SAX reader that runs on Brine's parser. Its {@code source} methods feed XSLT, validators and JAXB.
 *
 * <p>External DTDs and entities are read only through an {@link EntityResolver}, or as the parser given to {@link #of}
 * allows. As SAX prescribes, and unlike the rest of Brine, a parse closes the stream it was given. A reader can be
 * used again, by one thread at a time.
 */
public final class BrineSaxReader implements XMLReader {
    private static final String LEXICAL_HANDLER = "http://xml.org/sax/properties/lexical-handler";
    private static final String DECLARATION_HANDLER = "http://xml.org/sax/properties/declaration-handler";
    private static final String XML_VERSION = "http://xml.org/sax/properties/document-xml-version";

    private final SaxConfiguration configuration;
    private @Nullable SaxRun running;

    /** Makes a reader on the standard parser. */
    public BrineSaxReader() {
        this(XmlParser.standard());
    }

    private BrineSaxReader(XmlParser parser) {
        configuration = new SaxConfiguration(Objects.requireNonNull(parser, "parser"));
    }

    /** Returns a reader with this parser's limits, leniency and entities. Its own features decide on namespaces. */
    public static BrineSaxReader of(XmlParser parser) {
        return new BrineSaxReader(parser);
    }

    /** Returns a source that parses a file with this reader. */
    public SAXSource source(Path file) {
        return new SAXSource(this, new InputSource(file.toUri().toString()));
    }

    /** Returns a source that parses bytes with this reader. */
    public SAXSource source(InputStream in) {
        return new SAXSource(this, new InputSource(Objects.requireNonNull(in, "in")));
    }

    /** Returns a source that parses characters with this reader. */
    public SAXSource source(Reader in) {
        return new SAXSource(this, new InputSource(Objects.requireNonNull(in, "in")));
    }

    /** Parses a local file, or an entry of a local jar. Any other system id is an {@link IOException}. */
    @Override
    public void parse(String systemId) throws IOException, SAXException {
        parse(new InputSource(systemId));
    }

    @Override
    public void parse(InputSource source) throws IOException, SAXException {
        if (running != null) {
            throw new SAXException("this reader is already parsing; a nested document needs a reader of its own");
        }
        Closeable given = source.getCharacterStream() != null ? source.getCharacterStream() : source.getByteStream();
        SaxEntityOpener entityOpener = new SaxEntityOpener(configuration, source.getSystemId());
        try (given;
                OpenDocument input = OpenDocument.open(source, entityOpener.parser())) {
            running = new SaxRun(input, configuration, entityOpener);
            running.run();
        } finally {
            running = null;
        }
    }

    @Override
    public boolean getFeature(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        SaxFeature feature = SaxFeature.named(name);
        return feature == SaxFeature.IS_STANDALONE ? running(name).isStandalone() : configuration.has(feature);
    }

    @Override
    public void setFeature(String name, boolean value) throws SAXNotRecognizedException, SAXNotSupportedException {
        SaxFeature feature = SaxFeature.named(name);
        boolean fixed = !feature.isAdjustable() || running != null;
        if (feature == SaxFeature.IS_STANDALONE || (fixed && value != configuration.has(feature))) {
            throw new SAXNotSupportedException(
                    name + " cannot be set to " + value + (feature.isAdjustable() ? " during a parse" : ""));
        }
        configuration.set(feature, value);
    }

    @Override
    public @Nullable Object getProperty(String name) throws SAXNotRecognizedException, SAXNotSupportedException {
        return switch (name) {
            case LEXICAL_HANDLER -> configuration.lexicalHandler;
            case DECLARATION_HANDLER -> null;
            case XML_VERSION -> running(name).getXMLVersion();
            case XMLConstants.ACCESS_EXTERNAL_DTD -> Objects.requireNonNullElse(configuration.externalAccess, "");
            case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> Objects.requireNonNullElse(configuration.schemaAccess, "");
            default -> throw new SAXNotRecognizedException(ErrorText.oneLine(name));
        };
    }

    @Override
    public void setProperty(String name, @Nullable Object value)
            throws SAXNotRecognizedException, SAXNotSupportedException {
        switch (name) {
            case LEXICAL_HANDLER -> configuration.lexicalHandler = cast(LexicalHandler.class, name, value);
            case XMLConstants.ACCESS_EXTERNAL_DTD -> {
                if (running != null) {
                    throw new SAXNotSupportedException(name + " cannot be set during a parse");
                }
                configuration.externalAccess = cast(String.class, name, value);
            }
            case XMLConstants.ACCESS_EXTERNAL_SCHEMA -> configuration.schemaAccess = cast(String.class, name, value);
            case DECLARATION_HANDLER, XML_VERSION -> throw new SAXNotSupportedException(name + " cannot be set");
            default -> throw new SAXNotRecognizedException(ErrorText.oneLine(name));
        }
    }

    @Override
    public @Nullable EntityResolver getEntityResolver() {
        return configuration.entityResolver;
    }

    /** Sets where external DTDs and entities come from. One for which it returns null is left unread. */
    @Override
    public void setEntityResolver(@Nullable EntityResolver resolver) {
        configuration.entityResolver = resolver;
    }

    @Override
    public @Nullable DTDHandler getDTDHandler() {
        return configuration.dtdHandler;
    }

    @Override
    public void setDTDHandler(@Nullable DTDHandler handler) {
        configuration.dtdHandler = handler;
    }

    @Override
    public @Nullable ContentHandler getContentHandler() {
        return configuration.contentHandler;
    }

    @Override
    public void setContentHandler(@Nullable ContentHandler handler) {
        configuration.contentHandler = handler;
    }

    @Override
    public @Nullable ErrorHandler getErrorHandler() {
        return configuration.errorHandler;
    }

    @Override
    public void setErrorHandler(@Nullable ErrorHandler handler) {
        configuration.errorHandler = handler;
    }

    private SaxRun running(String name) throws SAXNotSupportedException {
        if (running == null || !running.hasStarted()) {
            throw new SAXNotSupportedException(name + " is known only during a parse, after startDocument");
        }
        return running;
    }

    private static <T> @Nullable T cast(Class<T> type, String name, @Nullable Object value)
            throws SAXNotSupportedException {
        if (value != null && !type.isInstance(value)) {
            throw new SAXNotSupportedException(name + " takes a " + type.getSimpleName());
        }
        return type.cast(value);
    }
}
