package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import org.jspecify.annotations.Nullable;

/** A text or value that does not fit its description. Whoever catches it knows the position and adds it. */
public final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_CHARS_OF_A_MESSAGE = 300;

    private final boolean pastLimit;

    private Unfit(String reason, boolean pastLimit, @Nullable Throwable cause) {
        super(reason, cause, false, false);
        this.pastLimit = pastLimit;
    }

    public static Unfit because(String reason) {
        return new Unfit(reason, false, null);
    }

    public static Unfit because(String reason, Throwable cause) {
        return new Unfit(reason, false, cause);
    }

    public static Unfit expected(String expected, String found) {
        return because(contrast(expected, found));
    }

    public static Unfit pastLimit(String reason) {
        return new Unfit(reason, true, null);
    }

    public static Unfit nullValue() {
        return because(
                "expected a value, found null; only nullable() and nillable() picklers take null, or derived types marked @Nullable");
    }

    /** Wraps what a user's constructor or function threw. */
    public static Unfit from(Exception thrown) {
        return thrown instanceof Unfit unfit ? unfit : from(thrown, "");
    }

    /** Wraps an exception, with {@code lead} before its message. A limit stays a limit. */
    static Unfit from(Exception thrown, String lead) {
        boolean pastLimit = thrown instanceof XmlException xml && xml.kind() == XmlException.Kind.LIMIT;
        return new Unfit(lead + describe(thrown), pastLimit, thrown);
    }

    public static String contrast(String expected, String found) {
        return "expected " + expected + ", found " + XmlException.quote(found);
    }

    /** Shows a value in a message. Only types with a short and harmless {@code toString} are spelled out. */
    public static String show(@Nullable Object value) {
        if (value == null) {
            return "null";
        }
        boolean simple = value instanceof CharSequence
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character
                || value instanceof Enum<?>;
        return simple
                ? XmlException.quote(value.toString())
                : "a value of " + value.getClass().getName();
    }

    static String describe(Exception thrown) {
        String message = thrown instanceof XmlException xml ? xml.reason() : thrown.getMessage();
        // Such messages often repeat the input, which can be of any length.
        return message == null ? thrown.getClass().getName() : Wording.oneLine(message, MOST_CHARS_OF_A_MESSAGE);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }

    boolean isPastLimit() {
        return pastLimit;
    }

    /** Returns {@code LIMIT} if a limit was passed, and otherwise {@code usual}. */
    public XmlException.Kind kind(XmlException.Kind usual) {
        return pastLimit ? XmlException.Kind.LIMIT : usual;
    }
}
