package dev.brine.xml.jaxp.events;

import dev.brine.xml.Doctype;
import dev.brine.xml.parser.XmlReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
                + Markup.externalId(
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
    public List<NotationDeclaration> getNotations() {
        return notations;
    }

    @Override
    public List<EntityDeclaration> getEntities() {
        return entities;
    }

    @Override
    String markup() {
        return declaration;
    }

    private static final class Entity extends BaseEvent implements EntityDeclaration {
        private final dev.brine.xml.parser.EntityDeclaration declared;
        private final @Nullable String text;

        Entity(Location at, dev.brine.xml.parser.EntityDeclaration declared) {
            super(ENTITY_DECLARATION, at);
            this.declared = declared;
            this.text = declared.text().orElse(null);
        }

        @Override
        public String getName() {
            return declared.name();
        }

        @Override
        public @Nullable String getPublicId() {
            return declared.publicId().orElse(null);
        }

        @Override
        public @Nullable String getSystemId() {
            return declared.systemId().orElse(null);
        }

        @Override
        public @Nullable String getNotationName() {
            return declared.notation().orElse(null);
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
            return "<!ENTITY " + getName()
                    + (text != null ? " " + Markup.entityValue(text) : Markup.externalId(getPublicId(), getSystemId()))
                    + declared.notation().map(notation -> " NDATA " + notation).orElse("") + ">";
        }
    }

    private static final class Notation extends BaseEvent implements NotationDeclaration {
        private final dev.brine.xml.parser.NotationDeclaration declared;

        Notation(Location at, dev.brine.xml.parser.NotationDeclaration declared) {
            super(NOTATION_DECLARATION, at);
            this.declared = declared;
        }

        @Override
        public String getName() {
            return declared.name();
        }

        @Override
        public @Nullable String getPublicId() {
            return declared.publicId().orElse(null);
        }

        @Override
        public @Nullable String getSystemId() {
            return declared.systemId().orElse(null);
        }

        @Override
        String markup() {
            return "<!NOTATION " + getName() + Markup.externalId(getPublicId(), getSystemId()) + ">";
        }
    }
}
