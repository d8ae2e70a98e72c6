package dev.brine.xml.pickle.report;

import org.jspecify.annotations.Nullable;

/**
 * How something in the input differs from a claim that it nearly matches.
 *
 * @param expected the claim, as messages show it, or the empty string if the name itself is right
 * @param difference a phrase with its verb, such as "differs in case"
 * @param advice what to do about it, with its own punctuation before it, or the empty string
 */
public record NearMiss(String expected, String difference, String advice) {
    /** Returns the words that follow a name in an error, or nothing for null. */
    public static String clause(@Nullable NearMiss miss) {
        return miss == null ? "" : ", which " + miss.difference + miss.advice;
    }

    /** Returns the words for a report of skipped content. */
    static @Nullable String hint(@Nullable NearMiss miss) {
        if (miss == null) {
            return null;
        }
        return (miss.expected.isEmpty() ? "it " : "expected " + miss.expected + ", but this ")
                + miss.difference
                + miss.advice;
    }
}
