package dev.brine.xml.parser.dtd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Lexer;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.XmlDeclaration;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads external entities through the user's opener. Without one it reads nothing. */
public final class ExternalTexts {
    /** What section 4.2.2 says to escape, besides spaces, controls and all beyond ASCII. */
    private static final String NOT_IN_A_URI = "<>\"{}|\\^`";

    /** Whether the document declares version 1.1, whose rules then hold for its entities too. */
    final boolean isXml11;

    private final ParserOptions options;

    /** A DOCTYPE that arrives in pieces may be parsed more than once, but each entity is opened only once. */
    private final Map<Key, Optional<Loaded>> known = new HashMap<>();

    private record Key(URI location, @Nullable String publicId) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and the text is never changed.
    private record Loaded(byte[] text, long firstLine) {}

    public ExternalTexts(ParserOptions options, boolean isXml11) {
        this.options = options;
        this.isXml11 = isXml11;
    }

    /** Gives an entity its text, unless the user has not opted in or declines. */
    void load(Entity entity, Budget budget, int start, int end) {
        ParserOptions.EntityOpener opener = options.external;
        ExternalId id = entity.id;
        if (opener == null || id == null || id.systemId() == null) {
            return;
        }
        try {
            Key key = new Key(resolve(entity.base, id.systemId()), id.publicId());
            if (!known.containsKey(key)) {
                known.put(key, read(opener, key, budget.roomForExternal()));
            }
            known.getOrDefault(key, Optional.empty()).ifPresent(loaded -> {
                entity.text = loaded.text();
                entity.firstLine = loaded.firstLine();
                entity.location = key.location();
                budget.addExternal(loaded.text().length);
            });
        } catch (Fault fault) {
            throw fault.within(entity.describe(), start, end);
        } catch (Exception e) {
            String why = e.getMessage() == null ? e.toString() : e.getMessage();
            throw Fault.caused(start, end, "cannot read " + entity.describe() + ": " + why, e);
        }
    }

    private Optional<Loaded> read(ParserOptions.EntityOpener opener, Key key, int most) throws IOException {
        Optional<InputStream> opened = opener.open(key.location(), key.publicId());
        if (opened.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream in = opened.get()) {
            Window window = Source.ofEntity(in, options, most).readAll(most);
            if (window.length() > most) {
                throw options.limits.tooMuchHeld(0);
            }
            return Optional.of(replacementText(window));
        }
    }

    /** [78] extParsedEnt ::= TextDecl? content */
    private Loaded replacementText(Window window) {
        String undecodable = window.decodingError();
        if (undecodable != null) {
            throw Fault.syntax(0, 0, undecodable);
        }
        Lexer lexer = Lexer.of(options, window.bytes(), window.length());
        int start = window.skipByteOrderMark(lexer);
        if (XmlDeclaration.startsAt(lexer, start)) {
            XmlDeclaration declaration = new XmlDeclaration(lexer, start);
            boolean isMarked = start > 0;
            String version = declaration.ofEntity(name -> window.conflictWith(name, isMarked));
            if ("1.1".equals(version) && !isXml11) {
                throw Fault.syntax(0, 0, "an XML 1.0 document cannot include an XML 1.1 entity");
            }
            start = declaration.end();
        }
        // The scan takes any control character in an entity of XML 1.1 for the result of a reference.
        for (int p = start; isXml11 && p < window.length(); ) {
            p = lexer.character(p);
        }
        return new Loaded(
                Spans.withLineFeeds(window.bytes(), start, window.length()),
                window.locate(start, start).line());
    }

    private static URI resolve(@Nullable URI base, String systemId) {
        URI uri;
        try {
            uri = new URI(escape(systemId, NOT_IN_A_URI));
        } catch (URISyntaxException notAUri) {
            // Taken as a file name, so that the opener still gets to decide.
            uri = URI.create(escape(systemId, NOT_IN_A_URI + "%[]#?:/"));
        }
        return base == null ? uri : base.resolve(uri);
    }

    private static String escape(String systemId, String reserved) {
        StringBuilder escaped = new StringBuilder();
        for (byte b : systemId.getBytes(UTF_8)) {
            boolean plain = b > ' ' && b < 0x7F && reserved.indexOf(b) < 0;
            escaped.append(plain ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b & 0xFF));
        }
        return escaped.toString();
    }
}
