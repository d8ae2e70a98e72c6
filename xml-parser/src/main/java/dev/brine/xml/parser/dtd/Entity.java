package dev.brine.xml.parser.dtd;

import dev.brine.xml.XmlException;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/** A declared entity, general or parameter, or the external subset. */
public final class Entity {
    /** The name, which starts with {@code %} for a parameter entity and is empty for the external subset. */
    public final String name;

    public final @Nullable ExternalId id;
    public final @Nullable String notation;

    /** Whether the entity is being expanded, so that a reference to it would never end. */
    boolean isOpen;

    /** What a relative system id is resolved against. */
    final @Nullable URI base;

    /** Whether the declaration stands in the external subset or in a parameter entity. */
    final boolean declaredOutside;

    /** The replacement text, with line ends normalised. For an external entity it is null until read. */
    byte @Nullable [] text;

    /** Where an external entity was read from. */
    @Nullable
    URI location;

    /** What {@link ExpansionForecast} has worked out for this entity. */
    long leastExpansion = ExpansionForecast.NOT_YET;

    /** The line of an external entity on which its text starts. */
    long firstLine = 1;

    Entity(String name, @Nullable ExternalId id, @Nullable String notation, @Nullable URI base, boolean outside) {
        this.name = name;
        this.id = id;
        this.notation = notation;
        this.base = base;
        this.declaredOutside = outside;
    }

    /** Returns this entity without what a scan notes in it. */
    Entity copy() {
        Entity copy = new Entity(name, id, notation, base, declaredOutside);
        copy.text = text;
        copy.location = location;
        copy.firstLine = firstLine;
        return copy;
    }

    /** Returns the replacement text of an internal entity. */
    public byte @Nullable [] internalText() {
        return id == null ? text : null;
    }

    /** Names the entity for a message about a position in its text. */
    public String describe(int position) {
        if (id == null || text == null) {
            return describe();
        }
        long line = firstLine;
        for (int p = 0; p < Math.min(position, text.length); p++) {
            line += text[p] == '\n' ? 1 : 0;
        }
        return describe() + ", line " + line;
    }

    public String describe() {
        String what = name.isEmpty() ? "the external DTD" : "the entity " + XmlException.quote(name);
        return id == null || id.systemId() == null ? what : what + " (" + XmlException.quote(id.systemId()) + ")";
    }
}
