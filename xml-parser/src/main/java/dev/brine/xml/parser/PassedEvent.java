package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.path.Ancestor;
import dev.brine.xml.parser.path.PathStep;
import dev.brine.xml.parser.scan.StreamScanner;
import dev.brine.xml.parser.scan.Token;
import dev.brine.xml.parser.tape.Scanned;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The event that {@link XmlReader#select} has come to.
 *
 * <p>One instance serves the whole stream, and decodes only what it is asked for. It is valid only during the call
 * that it is handed to, and not after {@link #take}, so keep what its methods return. At any other time they throw
 * {@link IllegalStateException}.
 */
public final class PassedEvent {
    final XmlParser parser;
    final StreamScanner scanner;
    private final XmlReader reader;
    private final @Nullable String sourceName;

    /** The innermost open element, but for one whose start tag is the current event. */
    Ancestor innermost = new Ancestor(null, null);

    /** The position of the element that starts, among the siblings of its name. */
    private long position;

    /** The current event's {@link Token}, or {@code NOTHING} while none may be asked for. */
    private int token = Token.NOTHING;

    private boolean ended;

    PassedEvent(XmlParser parser, StreamScanner scanner) {
        this.parser = parser;
        this.scanner = scanner;
        this.reader = new XmlReader(parser, scanner);
        this.sourceName = scanner.scan.options.sourceName;
    }

    /** Returns the kind of event. */
    public EventType type() {
        return current().type();
    }

    /**
     * Returns the name of the element that starts or ends.
     *
     * @throws IllegalStateException for any other event
     */
    public Name name() {
        return current().name();
    }

    /**
     * Returns the event as an immutable value.
     *
     * @throws XmlException if an attribute's value refers to an entity that is not resolved
     * @throws IllegalStateException at {@code END_DOCUMENT}
     */
    public Event event() {
        return current().event();
    }

    /** Returns where the event stands in the input. */
    public Location location() {
        return current().location();
    }

    /** Returns the path of the element that starts, ends or holds the event, as {@link ElementView#path} gives it. */
    public String path() {
        PathStep step = type() == EventType.START_ELEMENT ? pathStep() : innermost.step;
        return step == null ? "" : step.toString();
    }

    /** Returns what errors call the input, as {@link DocumentView#sourceName} does. */
    public Optional<String> sourceName() {
        current();
        return Optional.ofNullable(sourceName);
    }

    /**
     * Reads the rest of the element that starts here, whose events are then not handed out.
     *
     * <p>Unlike a view from {@link XmlParser#elements(byte[], String)}, this one has no copy of its own bytes. It
     * shares the input's array, or one of the stream's buffers, with its neighbours, and keeps that alive.
     *
     * @throws IllegalStateException unless the event is {@code START_ELEMENT}
     */
    public ElementView take() {
        return take(true);
    }

    ElementView takeCopy() {
        return take(false);
    }

    /** Returns the selector's next result, or null at the end. */
    <R> @Nullable R next(Function<? super PassedEvent, ? extends @Nullable R> selector) {
        scanner.requireUsable();
        R result = null;
        while (result == null && !ended) {
            result = this.<R>step(selector);
        }
        return result;
    }

    /** Hands the selector one event, and returns its result. */
    <R> @Nullable R step(Function<? super PassedEvent, ? extends @Nullable R> selector) {
        int passed = advance();
        R result;
        boolean isTaken;
        try {
            result = selector.apply(this);
            isTaken = token == Token.NOTHING;
        } finally {
            token = Token.NOTHING;
        }
        if (passed == Token.START && !isTaken) {
            innermost = new Ancestor(innermost, pathStep());
        } else if (passed == Token.END) {
            innermost = innermost.parent();
        }
        return result;
    }

    boolean isStart() {
        return token == Token.START;
    }

    /** Returns where the event starts in the input. */
    long offset() {
        return scanner.scan.window.offset() + scanner.scan.startInWindow(scanner.scan.tokenStart);
    }

    /** Makes the current event the last. */
    void end() {
        ended = true;
    }

    boolean hasEnded() {
        return ended;
    }

    /** Returns the view of a record. Any thread may call this. */
    ElementView viewOf(Scanned record, PathStep step) {
        return new DocumentView(record, parser, sourceName, step).root();
    }

    private int advance() {
        int next = reader.advance();
        if (next == Token.START) {
            position = innermost.count(reader.name());
        } else if (next == Token.UNRESOLVED && !scanner.scan.options.keepsUnresolved) {
            throw unresolved();
        }
        ended = next == Token.END_DOCUMENT;
        token = next;
        return next;
    }

    private ElementView take(boolean shares) {
        if (token != Token.START) {
            throw new IllegalStateException("this needs START_ELEMENT, but the event is " + type());
        }
        PathStep step = pathStep();
        token = Token.NOTHING;
        return viewOf(scanner.record(shares), step);
    }

    private PathStep pathStep() {
        return new PathStep(innermost.step, reader.name(), position);
    }

    private XmlReader current() {
        if (token == Token.NOTHING) {
            throw new IllegalStateException("a PassedEvent is valid only during its call, and not after take()");
        }
        return reader;
    }

    /** An entity that was not read may hold elements that are wanted, and skipping it would lose them silently. */
    private XmlException unresolved() {
        Dtd dtd = Objects.requireNonNull(scanner.scan.dtd);
        return XmlException.of(
                XmlException.Kind.BINDING,
                Dtd.unresolvedInContent(((EntityRef) reader.event()).name(), dtd.unexpanded()),
                sourceName,
                reader.location(),
                String.valueOf(innermost.step),
                null);
    }
}
