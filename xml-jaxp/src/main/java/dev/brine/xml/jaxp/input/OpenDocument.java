package dev.brine.xml.jaxp.input;

import dev.brine.xml.jaxp.errors.ErrorText;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UnsupportedEncodingException;
import java.net.URI;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;

/** A document being read. StAX and SAX both open it from an {@link InputSource}, which can hold any kind of input. */
public final class OpenDocument implements Closeable {
    private final XmlReader reader;
    private final @Nullable InputStream opened;
    private final @Nullable String publicId;
    private final @Nullable String systemId;
    private final @Nullable String encoding;

    private OpenDocument(XmlReader reader, @Nullable InputStream opened, InputSource source) {
        this.reader = reader;
        this.opened = opened;
        this.publicId = source.getPublicId();
        this.systemId = source.getSystemId();
        this.encoding = source.getEncoding();
    }

    public static OpenDocument open(InputSource source, XmlParser plain) throws IOException {
        XmlParser parser = plain;
        String systemId = source.getSystemId();
        if (systemId != null && !systemId.isEmpty()) {
            URI base = SystemIds.toUri(systemId);
            parser = (base == null ? parser : parser.withBaseUri(base)).withSourceName(systemId);
        }
        Reader characters = source.getCharacterStream();
        if (characters != null) {
            return new OpenDocument(parser.reader(characters), null, source);
        }
        if (source.getEncoding() != null) {
            parser = parser.withEncoding(charset(source.getEncoding()));
        }
        if (source.getByteStream() != null) {
            return new OpenDocument(parser.reader(source.getByteStream()), null, source);
        }
        InputStream file = SystemIds.open(systemId);
        return new OpenDocument(parser.reader(file), file, source);
    }

    static Charset charset(String name) throws UnsupportedEncodingException {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            UnsupportedEncodingException unknown =
                    new UnsupportedEncodingException(ErrorText.oneLine("unknown encoding " + name));
            unknown.initCause(e);
            throw unknown;
        }
    }

    public XmlReader reader() {
        return reader;
    }

    public @Nullable String publicId() {
        return publicId;
    }

    public @Nullable String systemId() {
        return systemId;
    }

    /** Returns the encoding that the caller named, even if the input is characters and so does not use it. */
    public @Nullable String encoding() {
        return encoding;
    }

    /** Closes a file that was opened for a system id, but not the caller's stream. */
    @Override
    public void close() throws IOException {
        reader.close();
        if (opened != null) {
            opened.close();
        }
    }
}
