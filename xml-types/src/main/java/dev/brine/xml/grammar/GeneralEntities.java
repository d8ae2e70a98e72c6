package dev.brine.xml.grammar;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The general entities that a document declares, which decide what references it can hold. */
final class GeneralEntities {
    static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

    /** The text is null for an external entity. */
    record Entity(@Nullable String text, boolean unparsed, boolean inParameterEntity) {}

    private final Map<String, Entity> declared = new HashMap<>();
    private final WriterFaults faults;
    private final boolean standalone;
    private boolean mayDeclareElsewhere;

    GeneralEntities(boolean standalone, WriterFaults faults) {
        this.standalone = standalone;
        this.faults = faults;
    }

    boolean isStandalone() {
        return standalone;
    }

    void declare(String name, Entity entity) {
        declared.putIfAbsent(name, entity);
    }

    @Nullable
    Entity find(String name) {
        return declared.get(name);
    }

    /** Notes an external subset or a reference to a parameter entity, where a parser may miss declarations. */
    void noteDeclarationsElsewhere() {
        mayDeclareElsewhere = true;
    }

    /** Tells whether the constraint "Entity Declared" is lifted. */
    boolean toleratesUndeclared() {
        return mayDeclareElsewhere && !standalone;
    }

    /** In a standalone document, "Entity Declared" does not count a declaration inside a parameter entity. */
    void checkDeclaredDirectly(String name, Entity entity) {
        if (standalone && entity.inParameterEntity()) {
            throw faults.refuse("the document is standalone, so the entity &" + name
                    + "; must be declared outside any parameter entity");
        }
    }

    /** Checks a reference in an element's content. */
    void checkInContent(String name) {
        String reference = "&" + name + ";";
        Entity entity = declared.get(name);
        if (PREDEFINED.contains(name)) {
            throw faults.refuse(reference + " would read back as a character; write that character as text");
        }
        if (entity == null) {
            if (!toleratesUndeclared()) {
                throw faults.refuse("the entity " + reference
                        + " is not declared; resolve it first, or write a DOCTYPE that can declare it");
            }
        } else if (entity.unparsed()) {
            throw faults.refuse("the entity " + reference + " is unparsed, so content cannot refer to it");
        } else if (entity.text() != null && holdsMarkup(entity.text())) {
            throw faults.refuse("the entity " + reference + " holds markup; write that markup in its place");
        } else {
            checkDeclaredDirectly(name, entity);
        }
    }

    private static boolean holdsMarkup(String text) {
        return text.contains("<") || text.contains("&") || text.contains("]]>");
    }
}
