package dev.brine.xml.parser.lex;

/**
 * Thrown when a token runs past the bytes that have arrived. No production changes any state before it has seen all
 * of its token, so the scanner can start the token again after a refill.
 */
public final class Incomplete extends RuntimeException {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("StaticAssignmentOfThrowable") // It has no stack trace, and no state that could change.
    public static final Incomplete INSTANCE = new Incomplete();

    private Incomplete() {
        super(null, null, false, false);
    }
}
