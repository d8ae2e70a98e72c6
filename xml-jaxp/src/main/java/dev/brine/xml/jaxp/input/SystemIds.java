package dev.brine.xml.jaxp.input;

import dev.brine.xml.jaxp.errors.ErrorText;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** System ids, which callers write as URIs or as plain paths. Only local files are ever opened. */
public final class SystemIds {
    // A scheme needs two characters here, as one letter before a colon is a Windows drive.
    private static final Pattern SCHEME = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:");

    private SystemIds() {}

    /** Returns an absolute URI, or null if the id cannot be made into one. */
    public static @Nullable URI toUri(String systemId) {
        try {
            return SCHEME.matcher(systemId).lookingAt()
                    ? new URI(systemId.replace(" ", "%20"))
                    : Path.of(systemId).toUri();
        } catch (URISyntaxException | IllegalArgumentException malformed) {
            return null;
        }
    }

    /**
     * Resolves an id against the document's, or against the working directory if the document has none. An id that
     * cannot be resolved is left as it is.
     */
    public static String resolve(@Nullable String documentId, String systemId) {
        URI base = toUri(documentId == null ? "" : documentId);
        if (base == null) {
            return systemId;
        }
        try {
            URI id = new URI(systemId.replace(" ", "%20"));
            // URI cannot resolve against a jar: URI, so the entry's path is resolved on its own.
            String whole = base.toString();
            int entry = whole.lastIndexOf("!/") + 1;
            return base.isOpaque() && entry > 0 && !id.isAbsolute()
                    ? whole.substring(0, entry) + new URI(whole.substring(entry)).resolve(id)
                    : base.resolve(id).toString();
        } catch (URISyntaxException malformed) {
            return systemId;
        }
    }

    static InputStream open(@Nullable String systemId) throws IOException {
        if (systemId == null) {
            throw new IOException("the source has no stream and no system id");
        }
        URI uri = toUri(systemId);
        Path file = localFile(uri);
        if (file != null) {
            return Files.newInputStream(file);
        }
        if (uri != null && "jar".equals(uri.getScheme()) && isInLocalJar(uri.getRawSchemeSpecificPart())) {
            URLConnection connection = uri.toURL().openConnection();
            connection.setUseCaches(false);
            return connection.getInputStream();
        }
        throw new IOException(
                ErrorText.oneLine("Brine opens only local files; open " + systemId + " yourself and pass the stream"));
    }

    private static boolean isInLocalJar(String jarAndEntry) {
        int end = jarAndEntry.indexOf("!/");
        return end >= 0 && localFile(toUri(jarAndEntry.substring(0, end))) != null;
    }

    private static @Nullable Path localFile(@Nullable URI uri) {
        if (uri == null || !"file".equalsIgnoreCase(uri.getScheme()) || uri.getRawAuthority() != null) {
            return null;
        }
        try {
            return uri.isOpaque() ? Path.of(uri.getSchemeSpecificPart()) : Path.of(uri);
        } catch (IllegalArgumentException notAPath) {
            return null;
        }
    }
}
