package dev.brine.xml.grammar;

import dev.brine.xml.grammar.GeneralEntities.Entity;
import org.jspecify.annotations.Nullable;

/** Checks the default values of an internal subset's attributes, with the entities that they reach. */
final class DefaultValues {
    private final MarkupRules rules;
    private final GeneralEntities entities;
    private final EntityExpansions expansions;

    /** The first entity that was used before its declaration. Whether that is allowed shows at the subset's end. */
    private @Nullable String undeclared;

    DefaultValues(MarkupRules rules, GeneralEntities entities, EntityExpansions expansions) {
        this.rules = rules;
        this.entities = entities;
        this.expansions = expansions;
    }

    /** {@code AttValue ::= '"' ([^<&"] | Reference)* '"'}, without its quotes. */
    void check(SubsetCursor value) {
        int outerDepth = expansions.depth();
        SubsetCursor in = value;
        while (!in.atEnd() || expansions.depth() > outerDepth) {
            if (in.atEnd()) {
                in = expansions.leave();
            } else if (in.take("&#")) {
                in.characterReference();
            } else if (in.take("&")) {
                in = follow(in.entityReference(), in, outerDepth == 0);
            } else if (in.takeChar() == '<') {
                throw in.malformed("an attribute's default value holds \"<\"");
            }
        }
    }

    void checkAtEnd(SubsetCursor subset) {
        if (undeclared != null && !entities.toleratesUndeclared()) {
            throw subset.malformed("an attribute's default value refers to the undeclared entity " + undeclared);
        }
    }

    /** The constraint "Entity Declared" applies only {@code strictly}, which is outside any parameter entity. */
    private SubsetCursor follow(String name, SubsetCursor in, boolean strictly) {
        if (GeneralEntities.PREDEFINED.contains(name)) {
            return in;
        }
        rules.noteLocalName(name);
        String reference = "&" + name + ";";
        Entity entity = entities.find(name);
        if (entity == null) {
            expansions.noteUndeclared(reference);
            if (strictly && undeclared == null) {
                undeclared = reference;
            }
            return in;
        }
        String text = entity.text();
        if (text == null) {
            throw in.malformed("an attribute's default value refers to the external entity " + reference);
        }
        if (strictly) {
            entities.checkDeclaredDirectly(name, entity);
        }
        return expansions.enter(reference, text, in, strictly);
    }
}
