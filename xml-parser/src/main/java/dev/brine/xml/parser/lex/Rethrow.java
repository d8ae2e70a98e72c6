package dev.brine.xml.parser.lex;

/** Kotlin code can throw a checked exception that nothing declares, and it should reach the user unchanged. */
public final class Rethrow {
    private Rethrow() {}

    /** Always throws. The result only lets a caller write a throw statement. */
    @SuppressWarnings("unchecked") // The cast is erased, which is what lets a checked exception through.
    public static <T extends Throwable> RuntimeException unchanged(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
