package dev.brine.xml.parser;

import dev.brine.xml.parser.dtd.ExternalId;
import java.util.Optional;

/**
 * A notation that a DTD declares.
 *
 * @see XmlReader#notations
 */
public final class NotationDeclaration {
    private final String name;
    private final ExternalId id;

    NotationDeclaration(String name, ExternalId id) {
        this.name = name;
        this.id = id;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the public id, if there is one. */
    public Optional<String> publicId() {
        return Optional.ofNullable(id.publicId());
    }

    /** Returns the system id as it is written, if there is one. */
    public Optional<String> systemId() {
        return Optional.ofNullable(id.systemId());
    }
}
