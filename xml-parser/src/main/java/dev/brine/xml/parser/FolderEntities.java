package dev.brine.xml.parser;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** External entities that are local files below one folder. */
final class FolderEntities implements ExternalEntities {
    private final Path folder;

    FolderEntities(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    @Override
    public Optional<InputStream> open(URI systemId, @Nullable String publicId) throws IOException {
        Path root = folder.toRealPath();
        Path named = pathOf(systemId).normalize();
        Path file;
        try {
            file = named.toRealPath();
        } catch (NoSuchFileException e) {
            // Outside the folder, not even whether a file exists is given away.
            throw named.startsWith(folder) || named.startsWith(root) ? new IOException("no such file", e) : outside();
        }
        if (!file.startsWith(root)) {
            throw outside();
        } else if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        return Optional.of(Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS));
    }

    private Path pathOf(URI id) throws IOException {
        // A host in the id would make some systems go to the network.
        if (id.getRawAuthority() != null || id.isOpaque() || id.getPath().startsWith("//")) {
            throw outside();
        } else if (id.getScheme() == null) {
            return folder.resolve(id.getPath());
        } else if (id.getScheme()
                .equalsIgnoreCase(folder.getFileSystem().provider().getScheme())) {
            return folder.getFileSystem().provider().getPath(id);
        }
        throw outside();
    }

    private static IOException outside() {
        return new IOException("it is not a local file below the folder given to ExternalEntities.under");
    }
}
