package dev.brine.xml.jaxp.sax;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.jaxp.events.StaxLocation;
import dev.brine.xml.jaxp.input.OpenDocument;
import dev.brine.xml.jaxp.input.SystemIds;
import dev.brine.xml.parser.EntityDeclaration;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.NotationDeclaration;
import dev.brine.xml.parser.XmlReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.Locator2;

/** One run of a document through the handlers. It is also their locator. */
public final class SaxRun implements Locator2 {
    private static final Location START = Location.of(1, 1, 0, 0);

    private final OpenDocument input;
    private final XmlReader reader;
    private final SaxConfiguration configuration;
    private final SaxEntityOpener entityOpener;
    private final SaxAttributes attributes;
    private final boolean namespaces;
    private char[] characters = new char[256];
    private @Nullable Declaration declaration;
    private boolean started;

    /**
     * Where the locator points, or null if that is the end of the reader's event and nobody has asked yet. It is kept
     * because finding it takes time in the event's length, and one DOCTYPE can make any number of calls to handlers.
     */
    private @Nullable Location location = START;

    public SaxRun(OpenDocument input, SaxConfiguration configuration, SaxEntityOpener entityOpener) {
        this.input = input;
        this.reader = input.reader();
        this.configuration = configuration;
        this.entityOpener = entityOpener;
        this.attributes = new SaxAttributes(reader, configuration);
        this.namespaces = configuration.has(SaxFeature.NAMESPACES);
    }

    public void run() throws IOException, SAXException {
        try {
            configuration.content().setDocumentLocator(this);
            configuration.content().startDocument();
            started = true;
            for (EventType event = next(); event != EventType.END_DOCUMENT; event = next()) {
                report(event);
            }
            configuration.content().endDocument();
        } finally {
            location = location();
        }
    }

    /** Tells whether {@code startDocument} has returned. Until then the XML declaration is unread. */
    public boolean hasStarted() {
        return started;
    }

    public boolean isStandalone() {
        return declaration != null && declaration.standalone().orElse(false);
    }

    // Only the parser's work is inside the try block: what a handler throws must pass unchanged.
    private EventType next() throws IOException, SAXException {
        location = START;
        try {
            EventType event = reader.next();
            location = null;
            if (event == EventType.START_ELEMENT) {
                attributes.load();
            }
            return event;
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        } catch (XmlException e) {
            entityOpener.rethrowFailure();
            if (e.getCause() instanceof IOException io) {
                throw new IOException(e.getMessage(), io);
            }
            location = e.location().orElse(START);
            throw fatal(e.getMessage(), e);
        }
    }

    private SAXException fatal(@Nullable String message, @Nullable XmlException fault) throws SAXException {
        SAXParseException error = new SAXParseException(message, this);
        if (fault != null) {
            // It is not the cause, because JAXB rethrows an unchecked cause where its callers expect a checked one.
            error.addSuppressed(fault);
        }
        configuration.errors().fatalError(error);
        return error;
    }

    private void report(EventType event) throws SAXException {
        switch (event) {
            case START_ELEMENT -> startElement();
            case END_ELEMENT -> endElement();
            case TEXT -> {
                int length = copyText();
                configuration.content().characters(characters, 0, length);
            }
            case COMMENT -> {
                int length = copyText();
                configuration.lexical().comment(characters, 0, length);
            }
            case CDATA_START -> configuration.lexical().startCDATA();
            case CDATA_END -> configuration.lexical().endCDATA();
            case INSTRUCTION -> {
                Instruction instruction = (Instruction) reader.event();
                configuration.content().processingInstruction(instruction.target(), instruction.data());
            }
            case ENTITY_REFERENCE -> skippedEntity(((EntityRef) reader.event()).name());
            case DECLARATION -> declaration((Declaration) reader.event());
            case DOCTYPE -> doctype((Doctype) reader.event());
            case END_DOCUMENT -> throw new AssertionError(event);
        }
    }

    private void startElement() throws SAXException {
        List<Namespace> declared = reader.namespaces();
        for (int i = 0; i < declared.size(); i++) {
            if (isReported(declared.get(i))) {
                configuration
                        .content()
                        .startPrefixMapping(
                                declared.get(i).prefix(), declared.get(i).uri());
            }
        }
        Name name = reader.name();
        configuration
                .content()
                .startElement(name.namespace(), namespaces ? name.local() : "", name.qualified(), attributes);
    }

    private void endElement() throws SAXException {
        Name name = reader.name();
        configuration.content().endElement(name.namespace(), namespaces ? name.local() : "", name.qualified());
        List<Namespace> declared = reader.namespaces();
        for (int i = 0; i < declared.size(); i++) {
            if (isReported(declared.get(i))) {
                configuration.content().endPrefixMapping(declared.get(i).prefix());
            }
        }
    }

    /** SAX never reports a mapping of {@code xml}, even where a document declares it. */
    private static boolean isReported(Namespace declared) {
        return !declared.prefix().equals("xml");
    }

    private int copyText() {
        String text = reader.text();
        if (text.length() > characters.length) {
            characters = new char[Math.max(text.length(), 2 * characters.length)];
        }
        text.getChars(0, text.length(), characters, 0);
        return text.length();
    }

    private void skippedEntity(String name) throws SAXException {
        // Most content handlers ignore a skipped entity, so the error handler hears of it too.
        configuration
                .errors()
                .warning(new SAXParseException("the entity " + XmlException.quote(name) + " is not resolved", this));
        configuration.content().skippedEntity(name);
    }

    private void declaration(Declaration found) throws SAXException {
        declaration = found;
        String standalone = found.standalone().map(yes -> yes ? "yes" : "no").orElse(null);
        configuration.content().declaration(found.version(), found.encoding().orElse(null), standalone);
    }

    private void doctype(Doctype doctype) throws SAXException {
        if (configuration.has(SaxFeature.DISALLOW_DOCTYPE)) {
            throw fatal("the document has a DOCTYPE, which the feature disallow-doctype-decl forbids", null);
        }
        entityOpener.endDtd();
        configuration
                .lexical()
                .startDTD(
                        doctype.name(),
                        doctype.publicId().orElse(null),
                        doctype.systemId().orElse(null));
        SubsetReporter.report(doctype.internalSubset().orElse(""), configuration);
        for (NotationDeclaration notation : reader.notations()) {
            String systemId = notation.systemId().map(this::resolve).orElse(null);
            configuration
                    .dtd()
                    .notationDecl(notation.name(), notation.publicId().orElse(null), systemId);
        }
        for (EntityDeclaration entity : reader.entities()) {
            if (entity.notation().isPresent()) {
                String systemId = entity.systemId().map(this::resolve).orElse(null);
                configuration
                        .dtd()
                        .unparsedEntityDecl(
                                entity.name(),
                                entity.publicId().orElse(null),
                                systemId,
                                entity.notation().get());
            }
        }
        configuration.lexical().endDTD();
    }

    private String resolve(String systemId) {
        return configuration.has(SaxFeature.RESOLVE_DTD_URIS)
                ? SystemIds.resolve(input.systemId(), systemId)
                : systemId;
    }

    private Location location() {
        if (location == null) {
            location = reader.endLocation();
        }
        return location;
    }

    @Override
    public int getLineNumber() {
        return StaxLocation.narrow(location().line());
    }

    @Override
    public int getColumnNumber() {
        return StaxLocation.narrow(location().column());
    }

    @Override
    public @Nullable String getPublicId() {
        return input.publicId();
    }

    @Override
    public @Nullable String getSystemId() {
        String systemId = input.systemId();
        return systemId == null ? null : Objects.toString(SystemIds.toUri(systemId), systemId);
    }

    @Override
    public String getXMLVersion() {
        return declaration == null ? "1.0" : declaration.version();
    }

    @Override
    public @Nullable String getEncoding() {
        if (input.encoding() != null) {
            return input.encoding();
        }
        String used = reader.charset().map(Charset::name).orElse(null);
        String declared = declaration == null ? null : declaration.encoding().orElse(null);
        // The byte order that the parser found is no part of a declared name.
        return used != null && used.replaceFirst("[BL]E$", "").equalsIgnoreCase(declared) ? declared : used;
    }
}
