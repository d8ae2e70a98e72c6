package dev.brine.xml;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * XML that cannot be read, or a value that cannot be written. Faults of I/O are {@link java.io.UncheckedIOException}
 * instead.
 *
 * <p>The message gives the source, line, column and path, as far as they are known, and then the reason:
 *
 * <pre>cart.xml:3:20: /cart/line[2]/@qty: expected an integer, found "two"</pre>
 *
 * <p>It is always one line of under 1,000 characters: control characters and line breaks are escaped, and a part that
 * is too long loses its middle. {@link #source()} and {@link #path()} stay whole.
 */
public final class XmlException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int QUOTED_CODE_POINTS = 60;

    /** What went wrong, broadly. */
    public enum Kind {
        /** The input is not well-formed XML. */
        SYNTAX,
        /** The input passes one of the parser's limits. */
        LIMIT,
        /** The input is well-formed, but is not what was asked for. */
        BINDING,
        /** A value cannot be written as XML. */
        WRITE
    }

    /** The kind of fault. */
    private final Kind kind;

    /** The message without its position. */
    private final String reason;

    /** The input's name. */
    private final @Nullable String source;

    /** The position in the input. */
    private final @Nullable Location location;

    /** The position in the tree. */
    private final String path;

    private XmlException(
            Kind kind,
            ErrorLine line,
            @Nullable String source,
            @Nullable Location location,
            String path,
            @Nullable Throwable cause) {
        super(line.position() + line.reason(), cause);
        this.kind = Objects.requireNonNull(kind, "kind");
        this.reason = line.reason();
        this.source = source;
        this.location = location;
        this.path = path;
    }

    /** Returns an exception. Pass null for what is unknown, or the empty string for an unknown path. */
    public static XmlException of(
            Kind kind,
            String reason,
            @Nullable String source,
            @Nullable Location location,
            String path,
            @Nullable Throwable cause) {
        ErrorLine line = ErrorLine.of(source, location, path, Objects.requireNonNull(reason, "reason"));
        return new XmlException(kind, line, source, location, path, cause);
    }

    /** Prepares input for a message: in double quotes, cut short if long, with control characters escaped. */
    public static String quote(CharSequence text) {
        return Quoting.upTo(text, QUOTED_CODE_POINTS);
    }

    /** Returns the kind of fault. */
    public Kind kind() {
        return kind;
    }

    /** Returns the message without the source, location and path. */
    public String reason() {
        return reason;
    }

    /** Returns the input's name, such as its file name. */
    public Optional<String> source() {
        return Optional.ofNullable(source);
    }

    /** Returns where in the input the fault lies. Faults in writing have no location. */
    public Optional<Location> location() {
        return Optional.ofNullable(location);
    }

    /** Returns a path such as {@code /cart/line[2]/@qty}, or the empty string outside the root element. */
    public String path() {
        return path;
    }
}
