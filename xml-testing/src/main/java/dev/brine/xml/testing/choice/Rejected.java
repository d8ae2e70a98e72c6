package dev.brine.xml.testing.choice;

import org.jspecify.annotations.Nullable;

/** Thrown by a recipe whose choices make no value, as when a constructor refuses its arguments. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_REASON = 400;

    /** Says what refused. */
    public Rejected(String reason, Throwable cause) {
        super(reason, cause, false, false);
    }

    /** The end of a message about an obstacle that no value got past. A user's reason may quote any generated text. */
    static String explain(@Nullable Throwable obstacle) {
        String reason = obstacle == null ? "" : ": " + obstacle.getMessage();
        String shortened = reason.length() > LONGEST_REASON ? reason.substring(0, LONGEST_REASON) + "..." : reason;
        return shortened.replaceAll("\\R", " ") + "; give ValueGenerator a generator for it with withArbitrary";
    }
}
