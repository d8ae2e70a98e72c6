package dev.brine.xml.jaxp.events;

import dev.brine.xml.Doctype;
import dev.brine.xml.parser.XmlReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.Location;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.EntityDeclaration;
import javax.xml.stream.events.NotationDeclaration;
import org.jspecify.annotations.Nullable;

/** The DOCTYPE and what it declares. */
public final class DtdEvent extends BaseEvent implements DTD {
    /** The property under which Brine's stream reader gives this event, from the DOCTYPE on. */
    public static final String PROPERTY = "dev.brine.xml.jaxp.dtd";

    public static final String ENTITIES = "javax.xml.stream.entities";
    public static final String NOTATIONS = "javax.xml.stream.notations";

    private final String declaration;
    private final @Nullable Doctype doctype;
    private final List<EntityDeclaration> entities;
    private final List<NotationDeclaration> notations;
    private final Map<String, EntityDeclaration> entitiesByName = new HashMap<>();
    private boolean nullForNone;

    DtdEvent(
            Location at,
            String declaration,
            @Nullable Doctype doctype,
            List<EntityDeclaration> entities,
            List<NotationDeclaration> notations) {
        super(DTD, at);
        this.declaration = declaration;
        this.doctype = doctype;
        this.entities = entities;
        this.notations = notations;
        entities.forEach(entity -> entitiesByName.put(entity.getName(), entity));
    }

    /** Describes the DOCTYPE that a reader is at. Its declarations are left out unless {@code processed}. */
    public static DtdEvent of(Location at, XmlReader reader, boolean processed) {
        Doctype doctype = (Doctype) reader.event();
        String declaration = "<!DOCTYPE " + doctype.name()
                + EventMarkup.externalId(
                        doctype.publicId().orElse(null), doctype.systemId().orElse(null))
                + doctype.internalSubset().map(subset -> " [" + subset + "]").orElse("") + ">";
        if (!processed) {
            return new DtdEvent(at, declaration, doctype, List.of(), List.of());
        }
        return new DtdEvent(
                at,
                declaration,
                doctype,
                reader.entities().stream()
                        .<EntityDeclaration>map(each -> new Entity(at, each))
                        .toList(),
                reader.notations().stream()
                        .<NotationDeclaration>map(each -> new Notation(at, each))
                        .toList());
    }

    /** Returns a copy that has null in place of an empty list, as the JDK's event has. */
    DtdEvent withNullForNone() {
        DtdEvent copy = new DtdEvent(getLocation(), declaration, doctype, entities, notations);
        copy.nullForNone = true;
        return copy;
    }

    /** Returns a declaration for an entity whose own is not known. */
    static EntityDeclaration standIn(Location at, String name, @Nullable String text) {
        return new Entity(at, name, text);
    }

    public @Nullable EntityDeclaration entity(String name) {
        return entitiesByName.get(name);
    }

    @Override
    public String getDocumentTypeDeclaration() {
        return declaration;
    }

    @Override
    public @Nullable Doctype getProcessedDTD() {
        return doctype;
    }

    @Override
    public @Nullable List<NotationDeclaration> getNotations() {
        return nullForNone && notations.isEmpty() ? null : notations;
    }

    @Override
    public @Nullable List<EntityDeclaration> getEntities() {
        return nullForNone && entities.isEmpty() ? null : entities;
    }

    @Override
    String markup() {
        return declaration;
    }

    /** What entities and notations both have. */
    abstract static class NamedDeclaration extends BaseEvent {
        private final String name;
        private final @Nullable String publicId;
        private final @Nullable String systemId;

        NamedDeclaration(int type, Location at, String name, Optional<String> publicId, Optional<String> systemId) {
            super(type, at);
            this.name = name;
            this.publicId = publicId.orElse(null);
            this.systemId = systemId.orElse(null);
        }

        public final String getName() {
            return name;
        }

        public final @Nullable String getPublicId() {
            return publicId;
        }

        public final @Nullable String getSystemId() {
            return systemId;
        }

        final String externalId() {
            return EventMarkup.externalId(publicId, systemId);
        }
    }

    private static final class Entity extends NamedDeclaration implements EntityDeclaration {
        private final @Nullable String notation;
        private final @Nullable String text;

        Entity(Location at, dev.brine.xml.parser.EntityDeclaration entity) {
            super(ENTITY_DECLARATION, at, entity.name(), entity.publicId(), entity.systemId());
            this.notation = entity.notation().orElse(null);
            this.text = entity.text().orElse(null);
        }

        Entity(Location at, String name, @Nullable String text) {
            super(ENTITY_DECLARATION, at, name, Optional.empty(), Optional.empty());
            this.notation = null;
            this.text = text;
        }

        @Override
        public @Nullable String getNotationName() {
            return notation;
        }

        @Override
        public @Nullable String getReplacementText() {
            return text;
        }

        @Override
        public @Nullable String getBaseURI() {
            return getLocation().getSystemId();
        }

        @Override
        String markup() {
            return "<!ENTITY " + getName() + (text != null ? " " + EventMarkup.entityValue(text) : externalId())
                    + (notation == null ? "" : " NDATA " + notation) + ">";
        }
    }

    private static final class Notation extends NamedDeclaration implements NotationDeclaration {
        Notation(Location at, dev.brine.xml.parser.NotationDeclaration notation) {
            super(NOTATION_DECLARATION, at, notation.name(), notation.publicId(), notation.systemId());
        }

        @Override
        String markup() {
            return "<!NOTATION " + getName() + externalId() + ">";
        }
    }
}
