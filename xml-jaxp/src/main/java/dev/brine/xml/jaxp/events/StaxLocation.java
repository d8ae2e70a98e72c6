package dev.brine.xml.jaxp.events;

import java.io.Serializable;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** A StAX location that stays valid when the reader moves on. It is serializable because exceptions hold one. */
public record StaxLocation(
        int line,
        int column,
        int offset,
        @Nullable String publicId,
        @Nullable String systemId) implements Location, Serializable {

    public static StaxLocation copyOf(@Nullable Location location) {
        if (location == null) {
            return new StaxLocation(-1, -1, -1, null, null);
        }
        return location instanceof StaxLocation position
                ? position
                : new StaxLocation(
                        location.getLineNumber(),
                        location.getColumnNumber(),
                        location.getCharacterOffset(),
                        location.getPublicId(),
                        location.getSystemId());
    }

    /** Returns a count as the int that JAXP takes, or -1, which means unknown, if it is too large. */
    public static int narrow(long count) {
        return count > Integer.MAX_VALUE ? -1 : (int) count;
    }

    @Override
    public int getLineNumber() {
        return line;
    }

    @Override
    public int getColumnNumber() {
        return column;
    }

    @Override
    public int getCharacterOffset() {
        return offset;
    }

    @Override
    public @Nullable String getPublicId() {
        return publicId;
    }

    @Override
    public @Nullable String getSystemId() {
        return systemId;
    }

    @Override
    public String toString() {
        return (systemId == null ? "" : systemId + ":") + line + ":" + column;
    }
}
