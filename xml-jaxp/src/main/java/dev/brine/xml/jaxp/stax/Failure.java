package dev.brine.xml.jaxp.stax;

import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Has a location and a cause, and keeps its message as it is, which no constructor of its superclass does. */
public final class Failure extends XMLStreamException {
    private static final long serialVersionUID = 1;

    public Failure(@Nullable String message, Location location, @Nullable Throwable cause) {
        super(message, cause);
        this.location = location;
    }
}
