package dev.brine.xml.parser;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Opens external DTDs and entities. A parser that has none reads nothing but its input.
 *
 * @see XmlParser#withExternalEntities
 */
@FunctionalInterface
public interface ExternalEntities {
    /**
     * Opens an entity, which the parser then reads and closes. The ids come from the input, so do not trust them.
     *
     * @param systemId resolved against the entity or document that declares it; relative if that has no known location
     * @param publicId the public id, if the declaration has one
     * @return the entity's bytes, or nothing to leave it unread
     * @throws IOException to stop the parse, with a located error that has this as its cause
     */
    Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException;

    /**
     * Opens regular files below a folder, after resolving links, and refuses everything else with an error. A relative
     * id in a document whose location is not known is resolved against the folder.
     */
    static ExternalEntities under(Path folder) {
        return new FolderEntities(folder);
    }
}
