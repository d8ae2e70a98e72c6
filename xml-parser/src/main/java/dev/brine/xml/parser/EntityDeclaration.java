package dev.brine.xml.parser;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.dtd.Entity;
import dev.brine.xml.parser.dtd.ExternalId;
import java.util.Optional;

/**
 * A general entity that a DTD declares.
 *
 * @see XmlReader#entities
 */
public final class EntityDeclaration {
    private final Entity entity;

    EntityDeclaration(Entity entity) {
        this.entity = entity;
    }

    /** Returns the name. */
    public String name() {
        return entity.name;
    }

    /** Returns the replacement text of an internal entity. */
    public Optional<String> text() {
        return Optional.ofNullable(entity.internalText()).map(text -> new String(text, UTF_8));
    }

    /** Returns the public id of an external entity, if it has one. */
    public Optional<String> publicId() {
        return Optional.ofNullable(entity.id).map(ExternalId::publicId);
    }

    /** Returns the system id of an external entity, as it is written. */
    public Optional<String> systemId() {
        return Optional.ofNullable(entity.id).map(ExternalId::systemId);
    }

    /** Returns the notation of an unparsed entity. */
    public Optional<String> notation() {
        return Optional.ofNullable(entity.notation);
    }
}
