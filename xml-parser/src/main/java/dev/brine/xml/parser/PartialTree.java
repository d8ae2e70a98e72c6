package dev.brine.xml.parser;

import dev.brine.xml.Annotated;
import dev.brine.xml.Document;
import dev.brine.xml.Location;
import dev.brine.xml.TreeBuilder;
import dev.brine.xml.XmlException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * As much of a document as could be read, beside the error that ended the reading. Elements that were still open are
 * closed where the error stands.
 *
 * @see XmlParser#parsePartial(byte[])
 */
public final class PartialTree {
    private final @Nullable Document document;
    private final List<Location> locations;
    private final @Nullable XmlException error;

    private PartialTree(@Nullable Document document, List<Location> locations, @Nullable XmlException error) {
        this.document = document;
        this.locations = locations;
        this.error = error;
    }

    static PartialTree read(XmlReader reader) {
        TreeBuilder tree = TreeBuilder.create();
        List<Location> locations = new ArrayList<>();
        Deque<Integer> open = new ArrayDeque<>();
        XmlException error = null;
        long end = 0;
        try (reader) {
            for (EventType type; (type = reader.next()) != EventType.END_DOCUMENT; ) {
                tree.add(reader.event());
                Location location = reader.location();
                end = location.offset() + location.length();
                if (type == EventType.START_ELEMENT) {
                    open.push(locations.size());
                    locations.add(location);
                } else if (type == EventType.END_ELEMENT) {
                    extend(locations, open.pop(), end);
                }
            }
        } catch (XmlException e) {
            error = e;
        }
        for (int index : open) {
            extend(locations, index, end);
        }
        return new PartialTree(tree.partial().orElse(null), locations, error);
    }

    /** Returns the document so far, or nothing if the error came before the root's start tag was complete. */
    public Optional<Document> document() {
        return Optional.ofNullable(document);
    }

    /** Returns the root so far, with each element's location. */
    public Optional<Annotated<Location>> root() {
        return document().map(read -> Annotated.of(read.root(), locations.iterator()));
    }

    /** Returns the error, or nothing if the document is whole. */
    public Optional<XmlException> error() {
        return Optional.ofNullable(error);
    }

    private static void extend(List<Location> locations, int index, long end) {
        Location start = locations.get(index);
        locations.set(index, Location.of(start.line(), start.column(), start.offset(), end - start.offset()));
    }
}
