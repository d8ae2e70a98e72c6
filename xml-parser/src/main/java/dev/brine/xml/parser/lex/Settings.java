package dev.brine.xml.parser.lex;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A parser's options, in the form that its internals read. */
public record Settings(
        boolean namespaces,
        boolean xmlnsAttributes,
        boolean lenient,
        boolean keepsUnresolved,
        boolean expandsEntities,
        @Nullable Charset encoding,
        @Nullable Function<String, Optional<String>> lookup,
        @Nullable Opener external,
        Limits limits) {

    /** An external entity names its own encoding, whatever the user says of the document's. */
    public Settings forExternalEntity() {
        return new Settings(
                namespaces, xmlnsAttributes, lenient, keepsUnresolved, expandsEntities, null, lookup, external, limits);
    }

    /** Opens an external entity, or declines to. */
    @FunctionalInterface
    public interface Opener {
        Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException;
    }
}
