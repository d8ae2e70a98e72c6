package dev.brine.xml.parser;

/** Passes on what a user's code has thrown. From Kotlin, that may be a checked exception that nothing declares. */
final class Throwables {
    private Throwables() {}

    /** Throws its argument as it is. The result is only there so that a caller can write {@code throw}. */
    @SuppressWarnings("unchecked") // The cast is erased, which is what lets a checked exception through.
    static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
