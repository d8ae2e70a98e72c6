package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Inheritance;
import dev.brine.xml.pickle.description.Versions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The readers of a root whose version only a pattern covers. Trying the pattern for each element would double the time
 * of reading, so the description is compiled once more, with that version in its name tables.
 */
final class VersionReaders {
    /** Input chooses the versions, so it must not be able to fill the memory with readers. */
    private static final int MOST_VERSIONS = 16;

    private static final int LONGEST_VERSION = 1000;

    private final Description element;
    private final Map<String, ChildReaders> byVersion = new ConcurrentHashMap<>();

    VersionReaders(Description element) {
        this.element = element;
    }

    /** Returns null if there is no room for another version. */
    @Nullable
    ChildReader find(Name root) {
        String version = root.namespace();
        ChildReaders readers = byVersion.get(version);
        if (readers == null && byVersion.size() < MOST_VERSIONS && version.length() <= LONGEST_VERSION) {
            Description listing = Inheritance.ofVersions(element, Versions.listing(version));
            readers = new ReaderCompiler().children(List.of(listing));
            byVersion.put(version, readers);
        }
        return readers == null ? null : readers.named().get(root);
    }
}
