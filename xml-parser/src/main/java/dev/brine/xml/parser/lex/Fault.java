package dev.brine.xml.parser.lex;

import dev.brine.xml.XmlException.Kind;
import org.jspecify.annotations.Nullable;

/** An error at a position in the bytes being scanned. The scanner adds the source, line and path. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final Kind kind;
    public final String reason;
    public final int start;
    public final int end;

    private Fault(Kind kind, String reason, int start, int end, @Nullable Throwable cause) {
        super(reason, cause, false, false);
        this.kind = kind;
        this.reason = reason;
        this.start = start;
        this.end = end;
    }

    public static Fault syntax(int start, int end, String reason) {
        return new Fault(Kind.SYNTAX, reason, start, end, null);
    }

    public static Fault caused(int start, int end, String reason, Throwable cause) {
        return new Fault(Kind.SYNTAX, reason, start, end, cause);
    }

    static Fault limit(int position, String reason) {
        return new Fault(Kind.LIMIT, reason, position, position, null);
    }

    /** Returns this fault with more at the end of its reason. */
    public Fault followedBy(String more) {
        return new Fault(kind, reason + more, start, end, getCause());
    }

    /** Moves this fault from an entity's text to the reference, and names the entity in the reason. */
    public Fault within(String entity, int referenceStart, int referenceEnd) {
        return new Fault(kind, "in " + entity + ": " + reason, referenceStart, referenceEnd, getCause());
    }
}
