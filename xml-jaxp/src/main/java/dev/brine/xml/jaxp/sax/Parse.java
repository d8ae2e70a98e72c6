package dev.brine.xml.jaxp.sax;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.jaxp.events.Position;
import dev.brine.xml.jaxp.input.Input;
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
public final class Parse implements Locator2 {
    private static final Location START = Location.of(1, 1, 0, 0);

    private final Input input;
    private final XmlReader reader;
    private final Setup setup;
    private final Resolution resolution;
    private final TagAttributes attributes;
    private final boolean namespaces;
    private char[] characters = new char[256];
    private @Nullable Declaration declaration;
    private boolean started;

    /**
     * Where the locator points, or null if that is the end of the reader's event and nobody has asked yet. It is kept
     * because finding it takes time in the event's length, and one DOCTYPE can make any number of calls to handlers.
     */
    private @Nullable Location location = START;

    public Parse(Input input, Setup setup, Resolution resolution) {
        this.input = input;
        this.reader = input.reader();
        this.setup = setup;
        this.resolution = resolution;
        this.attributes = new TagAttributes(reader, setup);
        this.namespaces = setup.has(Feature.NAMESPACES);
    }

    public void run() throws IOException, SAXException {
        try {
            setup.content().setDocumentLocator(this);
            setup.content().startDocument();
            started = true;
            for (EventType event = next(); event != EventType.END_DOCUMENT; event = next()) {
                report(event);
            }
            setup.content().endDocument();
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
            resolution.rethrowFailure();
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
            // As the cause, JAXB would rethrow it past its caller's handlers, for being unchecked.
            error.addSuppressed(fault);
        }
        setup.errors().fatalError(error);
        return error;
    }

    private void report(EventType event) throws SAXException {
        switch (event) {
            case START_ELEMENT -> startElement();
            case END_ELEMENT -> endElement();
            case TEXT -> {
                int length = copyText();
                setup.content().characters(characters, 0, length);
            }
            case COMMENT -> {
                int length = copyText();
                setup.lexical().comment(characters, 0, length);
            }
            case CDATA_START -> setup.lexical().startCDATA();
            case CDATA_END -> setup.lexical().endCDATA();
            case INSTRUCTION -> {
                Instruction instruction = (Instruction) reader.event();
                setup.content().processingInstruction(instruction.target(), instruction.data());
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
                setup.content()
                        .startPrefixMapping(
                                declared.get(i).prefix(), declared.get(i).uri());
            }
        }
        Name name = reader.name();
        setup.content().startElement(name.namespace(), namespaces ? name.local() : "", name.qualified(), attributes);
    }

    private void endElement() throws SAXException {
        Name name = reader.name();
        setup.content().endElement(name.namespace(), namespaces ? name.local() : "", name.qualified());
        List<Namespace> declared = reader.namespaces();
        for (int i = 0; i < declared.size(); i++) {
            if (isReported(declared.get(i))) {
                setup.content().endPrefixMapping(declared.get(i).prefix());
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
        setup.errors()
                .warning(new SAXParseException("the entity " + XmlException.quote(name) + " is not resolved", this));
        setup.content().skippedEntity(name);
    }

    private void declaration(Declaration found) throws SAXException {
        declaration = found;
        String standalone = found.standalone().map(yes -> yes ? "yes" : "no").orElse(null);
        setup.content().declaration(found.version(), found.encoding().orElse(null), standalone);
    }

    private void doctype(Doctype doctype) throws SAXException {
        if (setup.has(Feature.DISALLOW_DOCTYPE)) {
            throw fatal("the document has a DOCTYPE, which the feature disallow-doctype-decl forbids", null);
        }
        resolution.endDtd();
        setup.lexical()
                .startDTD(
                        doctype.name(),
                        doctype.publicId().orElse(null),
                        doctype.systemId().orElse(null));
        SubsetAsides.report(doctype.internalSubset().orElse(""), setup);
        for (NotationDeclaration notation : reader.notations()) {
            String systemId = notation.systemId().map(this::resolve).orElse(null);
            setup.dtd().notationDecl(notation.name(), notation.publicId().orElse(null), systemId);
        }
        for (EntityDeclaration entity : reader.entities()) {
            if (entity.notation().isPresent()) {
                String systemId = entity.systemId().map(this::resolve).orElse(null);
                setup.dtd()
                        .unparsedEntityDecl(
                                entity.name(),
                                entity.publicId().orElse(null),
                                systemId,
                                entity.notation().get());
            }
        }
        setup.lexical().endDTD();
    }

    private String resolve(String systemId) {
        return setup.has(Feature.RESOLVE_DTD_URIS) ? SystemIds.resolve(input.systemId(), systemId) : systemId;
    }

    private Location location() {
        if (location == null) {
            location = reader.endLocation();
        }
        return location;
    }

    @Override
    public int getLineNumber() {
        return Position.narrow(location().line());
    }

    @Override
    public int getColumnNumber() {
        return Position.narrow(location().column());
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
