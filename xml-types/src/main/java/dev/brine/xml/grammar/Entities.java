package dev.brine.xml.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The general entities that a document declares, which decide what references it can hold. */
final class Entities {
    private static final Set<String> PREDEFINED = Set.of("amp", "lt", "gt", "quot", "apos");

    /** The text is null for an external entity. */
    private record Entity(@Nullable String text, boolean unparsed) {}

    private record Expansion(String name, Cursor cursor) {}

    private final Map<String, Entity> declared = new HashMap<>();
    private final Set<String> fitForAttributes = new HashSet<>(PREDEFINED);
    private final Faults faults;
    private boolean toleratesUndeclared;

    Entities(Faults faults) {
        this.faults = faults;
    }

    void declare(String name, @Nullable String text, boolean unparsed) {
        declared.putIfAbsent(name, new Entity(text, unparsed));
    }

    /** Lifts the constraint Entity Declared, as an external subset or a parameter entity reference does. */
    void tolerateUndeclared() {
        toleratesUndeclared = true;
    }

    /** Checks a reference in an element's content. */
    void checkInContent(String name) {
        String reference = "&" + name + ";";
        Entity entity = declared.get(name);
        if (PREDEFINED.contains(name)) {
            throw faults.refuse(reference + " would read back as a character; write that character as text");
        }
        if (entity == null) {
            if (!toleratesUndeclared) {
                throw faults.refuse("the entity " + reference
                        + " is not declared; resolve it first, or write a DOCTYPE that can declare it");
            }
        } else if (entity.unparsed()) {
            throw faults.refuse("the entity " + reference + " is unparsed, so content cannot refer to it");
        } else if (entity.text() != null && holdsMarkup(entity.text())) {
            throw faults.refuse("the entity " + reference + " holds markup; write that markup in its place");
        }
    }

    private static boolean holdsMarkup(String text) {
        return text.contains("<") || text.contains("&") || text.contains("]]>");
    }

    /** Checks an attribute's default value, and each entity that it reaches, once. */
    void checkDefaultValue(String value) {
        Deque<Expansion> open = new ArrayDeque<>();
        Set<String> entered = new HashSet<>();
        open.push(new Expansion("", new Cursor(value, faults)));
        while (!open.isEmpty()) {
            Cursor in = open.getFirst().cursor();
            if (in.atEnd()) {
                fitForAttributes.add(open.pop().name());
            } else if (in.take("&#")) {
                in.characterReference();
            } else if (in.take("&")) {
                String name = in.entityReference();
                if (!fitForAttributes.contains(name)) {
                    if (!entered.add(name)) {
                        throw in.malformed("the entity &" + name + "; refers to itself");
                    }
                    open.push(new Expansion(name, new Cursor(textForAttribute(name, in), faults)));
                }
            } else if (in.takeChar() == '<') {
                throw in.malformed("an attribute's default value holds \"<\"");
            }
        }
    }

    private String textForAttribute(String name, Cursor in) {
        Entity entity = declared.get(name);
        if (entity == null && toleratesUndeclared) {
            return "";
        }
        String text = entity == null ? null : entity.text();
        if (text == null) {
            throw in.malformed("an attribute's default value refers to the "
                    + (entity == null ? "undeclared" : "external") + " entity &" + name + ";");
        }
        return text;
    }
}
