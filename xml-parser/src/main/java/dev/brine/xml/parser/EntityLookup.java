package dev.brine.xml.parser;

import dev.brine.xml.parser.dtd.HtmlEntities;
import java.util.Optional;

/**
 * Supplies the text of entities that a document uses but does not declare.
 *
 * @see XmlParser#withEntities
 */
@FunctionalInterface
public interface EntityLookup {
    /** Returns the text for a name such as {@code nbsp}. It is taken as text, never as markup. */
    Optional<String> find(String name);

    /** Returns the named character references of HTML. The table is loaded on the first look-up. */
    static EntityLookup html() {
        return name -> Optional.ofNullable(HtmlEntities.find(name));
    }
}
