package dev.brine.xml.pickle.time;

import dev.brine.xml.XmlException;
import java.time.DateTimeException;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/** The error for text that is not of a type. */
final class Misspelling {
    private Misspelling() {}

    /** A reason beyond the grammar is also the cause, as in {@code java.time}, so that a codec can word its own error. */
    static DateTimeParseException of(String text, String type, int index, @Nullable String reason) {
        String message = XmlException.quote(text) + " is not an " + type;
        return reason == null
                ? new DateTimeParseException(message + " at index " + index, text, index)
                : new DateTimeParseException(message + ": " + reason, text, index, new DateTimeException(reason));
    }
}
