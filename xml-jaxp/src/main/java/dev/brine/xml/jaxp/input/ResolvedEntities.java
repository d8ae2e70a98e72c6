package dev.brine.xml.jaxp.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.ExternalEntities;
import dev.brine.xml.parser.XmlParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringWriter;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** Turns what a JAXP resolver returns into the bytes that the parser takes. */
public final class ResolvedEntities {
    /** Leaves every external entity unread. */
    public static final ExternalEntities NOTHING = (systemId, publicId) -> Optional.empty();

    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\A(\\uFEFF?<\\?xml\\s[^>]*?encoding\\s*=\\s*)(\"[^\"]*\"|'[^']*')");

    private static final Pattern ALLOWS_FILES = Pattern.compile("(?i)(^|,)\\s*(all|file)\\s*(,|$)");

    private ResolvedEntities() {}

    /** Applies JAXP's ACCESS_EXTERNAL_DTD. The parser's own opener is assumed to read files, so it needs that protocol. */
    public static XmlParser restrict(XmlParser parser, @Nullable String protocols) {
        boolean allowed = protocols == null || ALLOWS_FILES.matcher(protocols).find();
        return allowed ? parser : parser.withExternalEntities(NOTHING);
    }

    public static InputStream open(InputSource source) throws IOException {
        if (source.getCharacterStream() != null) {
            return encode(source.getCharacterStream());
        }
        InputStream bytes =
                source.getByteStream() != null ? source.getByteStream() : SystemIds.open(source.getSystemId());
        if (source.getEncoding() == null) {
            return bytes;
        }
        try (bytes) {
            return encode(new InputStreamReader(
                    bytes, OpenDocument.charset(source.getEncoding()).newDecoder()));
        }
    }

    /** Reads all characters into UTF-8 and closes the reader. An encoding that they declare is changed to match. */
    public static InputStream encode(Reader characters) throws IOException {
        StringWriter text = new StringWriter();
        try (characters) {
            characters.transferTo(text);
        }
        String declared = DECLARED_ENCODING.matcher(text.getBuffer()).replaceFirst("$1'UTF-8'");
        if (!UTF_8.newEncoder().canEncode(declared)) {
            throw new IOException("the entity holds a lone surrogate");
        }
        return new ByteArrayInputStream(declared.getBytes(UTF_8));
    }
}
