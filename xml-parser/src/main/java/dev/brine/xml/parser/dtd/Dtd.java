package dev.brine.xml.parser.dtd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a document has declared, and what a reference to an entity therefore means. */
public final class Dtd {
    public final Budget budget;

    final Settings settings;
    final boolean standalone;
    final Map<String, Entity> general = new LinkedHashMap<>();
    final Map<String, Entity> parameters = new HashMap<>();
    final Map<String, ExternalId> notations = new LinkedHashMap<>();
    final Map<String, AttributeRules> rules = new HashMap<>();

    /** Whether there is an external subset or a parameter-entity reference. */
    boolean mayDeclareElsewhere;

    private final ExternalTexts externals;

    public Dtd(Settings settings, boolean standalone, ExternalTexts externals) {
        this.settings = settings;
        this.standalone = standalone;
        this.externals = externals;
        this.budget = new Budget(settings.limits());
    }

    public Collection<Entity> generalEntities() {
        return general.values();
    }

    public Map<String, ExternalId> notations() {
        return notations;
    }

    /** Returns the attribute rules by element name. */
    public Map<String, AttributeRules> rules() {
        return rules;
    }

    /** Returns the entity that a reference in the document names, if it is declared. */
    public @Nullable Entity declared(String name, int start, int end) {
        Entity entity = parsedEntity(name, start, end);
        if (entity != null && standalone && entity.declaredOutside) {
            throw Fault.syntax(
                    start, end, "the document is standalone, so " + entity.describe() + " must be declared in it");
        }
        return entity;
    }

    /** Marks an entity as open and returns its text, or returns null for an external one that is not to be read. */
    public byte @Nullable [] open(Entity entity, long bookkeeping, int start, int end) {
        if (entity.isOpen) {
            throw Fault.syntax(start, end, entity.describe() + " refers to itself");
        }
        if (entity.text == null) {
            externals.load(entity, budget, start, end);
        }
        byte[] text = entity.text;
        if (text != null) {
            // An external entity counts as input, so one inside this could yet raise the budget.
            if (settings.external() == null && !entity.name.startsWith("%")) {
                budget.requireRoom(Forecast.leastExpansion(entity, general), start);
            }
            budget.spend(text.length, bookkeeping, start);
            entity.isOpen = true;
        }
        return text;
    }

    /** Asks the user's look-up, and then the lenient parser's, for the text of an entity that has none. */
    public @Nullable String lookUp(String name, int start, int end) {
        Function<String, Optional<String>> lookup = settings.lookup();
        String text;
        try {
            text = lookup == null ? null : lookup.apply(name).orElse(null);
        } catch (Exception e) {
            throw Fault.caused(
                    start, end, "the look-up of the entity " + XmlException.quote(name) + " failed: " + e, e);
        }
        if (text == null) {
            return settings.lenient() ? HtmlEntities.find(name) : null;
        } else if (!text.codePoints().allMatch(Chars::isChar)) {
            throw Fault.syntax(
                    start,
                    end,
                    "the look-up gave " + XmlException.quote(text) + " for the entity " + XmlException.quote(name)
                            + ", which holds a character that is not allowed in XML");
        }
        return text;
    }

    /** Applies the constraint "Entity Declared", which holds only where no declaration can have gone unread. */
    public void requireTolerated(String name, int start, int end) {
        if (!settings.keepsUnresolved() && (standalone || !mayDeclareElsewhere)) {
            throw undeclared(name, start, end);
        }
    }

    /** Returns the entities that are declared, but that the user has asked not to expand in content. */
    public Set<String> unexpanded() {
        return settings.expandsEntities() ? Set.of() : general.keySet();
    }

    /** Explains why content that holds an unresolved entity cannot be had. */
    public static String unresolvedInContent(String name, Set<String> unexpanded) {
        return unexpanded.contains(name)
                ? notResolved(name, "it is declared, so withEntityExpansion(true) expands it")
                : unresolved(name);
    }

    /** Explains why text that holds an unresolved entity cannot be had. */
    public static String unresolved(String name) {
        String cure = HtmlEntities.find(name) != null
                ? "it is one of HTML's, which XmlParser.lenient() knows"
                : "supply it with withEntities, or let withExternalEntities read the file that holds it";
        return notResolved(name, cure);
    }

    @Nullable
    Entity parsedEntity(String name, int start, int end) {
        Entity entity = general.get(name);
        if (entity != null && entity.notation != null) {
            throw Fault.syntax(start, end, entity.describe() + " is unparsed, so a reference cannot include it");
        }
        return entity;
    }

    private static String notResolved(String name, String cure) {
        return "the entity " + XmlException.quote(name) + " is not resolved; " + cure;
    }

    private Fault undeclared(String name, int start, int end) {
        if (general.containsKey(name)) {
            String late = " is not declared before the attribute default that uses it; move its declaration up";
            return Fault.syntax(start, end, "the entity " + XmlException.quote(name) + late);
        }
        String cure = HtmlEntities.find(name) != null
                ? "it is one of HTML's, which XmlParser.lenient() takes"
                : "declare it in the DOCTYPE, supply it with withEntities, or write &amp; for an ampersand";
        return Fault.syntax(start, end, "the entity " + XmlException.quote(name) + " is not declared; " + cure);
    }

    static int utf8Length(String text) {
        return text.getBytes(UTF_8).length;
    }
}
