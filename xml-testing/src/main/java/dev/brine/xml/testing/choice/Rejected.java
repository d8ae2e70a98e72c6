package dev.brine.xml.testing.choice;

/** Thrown by a recipe whose choices make no value, as when a constructor refuses its arguments. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Says what refused and how to get past it, for when no choices at all make a value. */
    public Rejected(String reason, Throwable cause) {
        super(reason, cause, false, false);
    }
}
