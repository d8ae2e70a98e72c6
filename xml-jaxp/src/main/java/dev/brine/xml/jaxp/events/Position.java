package dev.brine.xml.jaxp.events;

import java.io.Serializable;
import javax.xml.stream.Location;
import org.jspecify.annotations.Nullable;

/** A StAX location that stays valid. It is serializable because exceptions hold one. */
public record Position(
        int line,
        int column,
        int offset,
        @Nullable String publicId,
        @Nullable String systemId) implements Location, Serializable {

    public static Position copyOf(@Nullable Location location) {
        if (location == null) {
            return new Position(-1, -1, -1, null, null);
        }
        return location instanceof Position position
                ? position
                : new Position(
                        location.getLineNumber(),
                        location.getColumnNumber(),
                        location.getCharacterOffset(),
                        location.getPublicId(),
                        location.getSystemId());
    }

    /** JAXP counts in ints, and has -1 for what it cannot say. */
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
