package dev.brine.xml.testing.check;

import dev.brine.xml.XmlException;
import org.jspecify.annotations.Nullable;

/**
 * One value that did not come back.
 *
 * @param value the value, as it is shown
 * @param xml null if writing failed
 * @param outcome what came back, in words
 */
public record Failure(
        String route,
        String value,
        @Nullable String xml,
        String outcome,
        @Nullable String difference,
        @Nullable Throwable error) {
    private static final String INDENT = "\n             ";
    private static final int KEPT_AT_EACH_END = 600;

    /** Whether the writer declined the value, which loses nothing. */
    public boolean isRefusal() {
        return xml == null && error instanceof XmlException refusal && refusal.kind() == XmlException.Kind.WRITE;
    }

    /** Whether the value passed one of the parser's limits. */
    boolean isLimit() {
        return error instanceof XmlException refusal && refusal.kind() == XmlException.Kind.LIMIT;
    }

    /** The report. {@code search} says how the value was found, or is empty. */
    public AssertionError toError(String search) {
        String message = "round trip failed through " + route + search
                + line("value:     ", value)
                + line("XML:       ", xml == null ? "none" : Display.visible(xml.stripTrailing()))
                + line("came back: ", outcome)
                + (difference == null ? "" : line("differs:   ", difference));
        return new AssertionError(message, error);
    }

    private static String line(String label, String text) {
        return "\n  " + label + shortened(text).replace("\n", INDENT);
    }

    /** Keeps both ends, since what is wrong with a long value is mostly at one of them. */
    private static String shortened(String text) {
        int omitted = text.codePointCount(0, text.length()) - 2 * KEPT_AT_EACH_END;
        if (omitted <= 0) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, KEPT_AT_EACH_END))
                + " ... " + omitted + " more characters ... "
                + text.substring(text.offsetByCodePoints(text.length(), -KEPT_AT_EACH_END));
    }
}
