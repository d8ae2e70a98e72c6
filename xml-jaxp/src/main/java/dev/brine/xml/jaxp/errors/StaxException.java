package dev.brine.xml.jaxp.errors;

import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Has a location and a message of one line. The constructors of its superclass that take a location make two lines. */
public final class StaxException extends XMLStreamException {
    private static final long serialVersionUID = 1;

    public StaxException(@Nullable String message, @Nullable Location location, @Nullable Throwable cause) {
        super(ErrorText.oneLine(message), cause);
        this.location = location;
    }

    /** Returns an exception whose message starts with the source, line and column, as far as they are known. */
    public static StaxException at(@Nullable Location location, String reason) {
        if (location == null || location.getLineNumber() < 0) {
            return new StaxException(reason, location, null);
        }
        String source = location.getSystemId() == null ? "" : location.getSystemId() + ":";
        String position = source + location.getLineNumber() + ":" + location.getColumnNumber();
        return new StaxException(position + ": " + reason, location, null);
    }
}
