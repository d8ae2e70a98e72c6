package dev.brine.xml.parser;

import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A start tag, an end tag or a piece of text that a stream of elements passes between its matches.
 *
 * <p>One instance serves the whole stream, and decodes only what it is asked for. It is valid only during the call
 * that it is handed to, so keep what its methods return. At any other time they throw {@link IllegalStateException}.
 *
 * @see XmlParser#elements(byte[], java.util.function.Predicate, Consumer)
 */
public final class PassedEvent {
    private final XmlReader reader;
    private final Supplier<String> path;
    private final @Nullable String sourceName;
    private boolean isCurrent;

    PassedEvent(XmlReader reader, Supplier<String> path, @Nullable String sourceName) {
        this.reader = reader;
        this.path = path;
        this.sourceName = sourceName;
    }

    /**
     * Returns {@code START_ELEMENT}, {@code END_ELEMENT} or {@code TEXT}, which includes the text of CDATA sections.
     */
    public EventType type() {
        requireCurrent();
        return reader.type();
    }

    /**
     * Returns the name of the element that starts or ends.
     *
     * @throws IllegalStateException for text
     */
    public Name name() {
        if (type() == EventType.TEXT) {
            throw new IllegalStateException("this needs START_ELEMENT or END_ELEMENT, but the event is TEXT");
        }
        return reader.name();
    }

    /**
     * Returns the event as an immutable value.
     *
     * @throws dev.brine.xml.XmlException if an attribute's value refers to an entity that is not resolved
     */
    public Event event() {
        requireCurrent();
        return reader.event();
    }

    /** Returns where the tag or the text stands in the input. */
    public Location location() {
        requireCurrent();
        return reader.location();
    }

    /** Returns the path of the element that starts, ends or holds the text, as {@link ElementView#path} gives it. */
    public String path() {
        requireCurrent();
        return path.get();
    }

    /** Returns what errors call the input, as {@link DocumentView#sourceName} does. */
    public Optional<String> sourceName() {
        requireCurrent();
        return Optional.ofNullable(sourceName);
    }

    void handTo(Consumer<? super PassedEvent> consumer) {
        isCurrent = true;
        try {
            consumer.accept(this);
        } finally {
            isCurrent = false;
        }
    }

    private void requireCurrent() {
        if (!isCurrent) {
            throw new IllegalStateException("a PassedEvent is valid only during the call that it is handed to");
        }
    }
}
