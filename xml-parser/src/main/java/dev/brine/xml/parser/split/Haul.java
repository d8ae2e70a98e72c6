package dev.brine.xml.parser.split;

import dev.brine.xml.Name;
import dev.brine.xml.parser.path.PathStep;
import dev.brine.xml.parser.tape.Scanned;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A passage with the records in it.
 *
 * @param names at least the names of its records, and of its elements that lie in no record
 * @param parent what the guess took for the parent of its elements
 */
public record Haul(
        Passage passage, Set<Name> names, @Nullable PathStep parent, List<Taken> records) {
    /** A record, with its lines and its path as the guess has them. */
    public record Taken(Scanned scanned, PathStep step) {}
}
