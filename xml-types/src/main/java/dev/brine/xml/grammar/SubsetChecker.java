package dev.brine.xml.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Checks an internal subset, which is the only markup that reaches the writer as text. */
final class SubsetChecker {
    private final MarkupRules rules;
    private final GeneralEntities entities;
    private final EntityExpansions expansions;
    private final DefaultValues defaultValues;

    /** The replacement text of each parameter entity; empty for an external one. */
    private final Map<String, Optional<String>> parameters = new HashMap<>();

    /** Whether a parameter entity was referred to whose text is not here. It may declare anything. */
    private boolean hasUnreadEntity;

    private SubsetCursor in;

    SubsetChecker(String text, MarkupRules rules, GeneralEntities entities, WriterFaults faults) {
        this.rules = rules;
        this.entities = entities;
        this.expansions = new EntityExpansions(text.getBytes(UTF_8).length, faults);
        this.defaultValues = new DefaultValues(rules, entities, expansions);
        this.in = new SubsetCursor(text, rules.xml11, faults);
    }

    /** {@code intSubset ::= (markupdecl | PEReference | S)*} */
    void check() {
        while (!in.atEnd() || expansions.depth() > 0) {
            if (in.atEnd()) {
                in = expansions.leave();
            } else if (in.take("%")) {
                include(in.entityReference());
            } else if (in.take("<!--")) {
                rules.checkComment(in.upTo("-->"));
            } else if (in.take("<?")) {
                instruction();
            } else if (!in.skipSpace()) {
                declaration();
            }
        }
        defaultValues.checkAtEnd(in);
    }

    private void include(String name) {
        rules.noteLocalName(name);
        entities.noteDeclarationsElsewhere();
        String reference = "%" + name + ";";
        if (!parameters.containsKey(name)) {
            if (entities.isStandalone() && expansions.depth() == 0 && !hasUnreadEntity) {
                throw in.malformed("the entity " + reference + " is not declared");
            }
            expansions.noteUndeclared(reference);
        }
        Optional<String> text = parameters.getOrDefault(name, Optional.empty());
        if (text.isPresent()) {
            in = expansions.enter(reference, text.get(), in, false);
        } else {
            hasUnreadEntity = true;
        }
    }

    private void instruction() {
        String target = in.name();
        if (!in.sees("?>")) {
            in.expectSpace();
        }
        rules.checkInstruction(target, in.upTo("?>"));
    }

    private void declaration() {
        if (keyword("<!ELEMENT")) {
            rules.noteQualifiedName(in.name());
            in.expectSpace();
            contentSpec();
        } else if (keyword("<!ATTLIST")) {
            rules.noteQualifiedName(in.name());
            while (in.skipSpace() && !in.sees(">")) {
                attributeDefinition();
            }
        } else if (keyword("<!ENTITY")) {
            entity();
        } else if (keyword("<!NOTATION")) {
            rules.noteLocalName(in.name());
            in.expectSpace();
            externalId(false);
        } else {
            throw in.expected("a declaration");
        }
        in.skipSpace();
        in.expect(">");
    }

    private boolean keyword(String word) {
        boolean found = in.take(word);
        if (found) {
            in.expectSpace();
        }
        return found;
    }

    /** {@code contentspec ::= 'EMPTY' | 'ANY' | Mixed | children} */
    private void contentSpec() {
        if (in.takeOneOf("EMPTY", "ANY")) {
            return;
        }
        in.expect("(");
        in.skipSpace();
        if (in.take("#PCDATA")) {
            mixed();
        } else {
            children();
        }
    }

    /** {@code Mixed ::= '(' S? '#PCDATA' (S? '|' S? Name)* S? ')*' | '(' S? '#PCDATA' S? ')'} */
    private void mixed() {
        boolean hasNames = false;
        while (takeBar()) {
            rules.noteQualifiedName(in.name());
            hasNames = true;
        }
        if (!in.take(")*")) {
            in.expect(hasNames ? ")*" : ")");
        }
    }

    /** {@code children ::= (choice | seq) ('?' | '*' | '+')?}, after its first parenthesis. */
    private void children() {
        // The separator of each open group, which is empty until the group's second item.
        Deque<String> groups = new ArrayDeque<>();
        groups.push("");
        while (true) {
            in.skipSpace();
            if (in.take("(")) {
                groups.push("");
                continue;
            }
            rules.noteQualifiedName(in.name());
            in.takeOneOf("?", "*", "+");
            for (in.skipSpace(); in.take(")"); in.skipSpace()) {
                in.takeOneOf("?", "*", "+");
                groups.pop();
                if (groups.isEmpty()) {
                    return;
                }
            }
            String known = groups.pop();
            String separator = !known.isEmpty() ? known : in.sees("|") ? "|" : ",";
            in.expect(separator);
            groups.push(separator);
        }
    }

    /** {@code AttDef ::= S Name S AttType S DefaultDecl} */
    private void attributeDefinition() {
        rules.noteQualifiedName(in.name());
        in.expectSpace();
        if (!in.takeOneOf("CDATA", "IDREFS", "IDREF", "ID", "ENTITY", "ENTITIES", "NMTOKENS", "NMTOKEN")) {
            enumeration(keyword("NOTATION"));
        }
        in.expectSpace();
        if (!in.takeOneOf("#REQUIRED", "#IMPLIED")) {
            keyword("#FIXED");
            defaultValues.check(in.over(in.quoted()));
        }
    }

    private void enumeration(boolean ofNotations) {
        in.expect("(");
        in.skipSpace();
        do {
            if (ofNotations) {
                rules.noteLocalName(in.name());
            } else {
                in.nameToken();
            }
        } while (takeBar());
        in.expect(")");
    }

    private boolean takeBar() {
        in.skipSpace();
        boolean found = in.take("|");
        in.skipSpace();
        return found;
    }

    /** {@code EntityDecl ::= '<!ENTITY' S ('%' S)? Name S (EntityValue | ExternalID NDataDecl?) S? '>'} */
    private void entity() {
        boolean parameter = keyword("%");
        String name = in.name();
        rules.noteLocalName(name);
        in.expectSpace();
        String text = in.seesQuote() ? replacementText(in.over(in.quoted())) : null;
        if (text == null) {
            externalId(true);
        }
        boolean unparsed = text == null && !parameter && in.skipSpace() && keyword("NDATA");
        if (unparsed) {
            rules.noteLocalName(in.name());
        }
        // An unread entity may override what follows it, so section 5.1 has parsers ignore the rest.
        if (hasUnreadEntity && !entities.isStandalone()) {
            return;
        }
        if (parameter) {
            parameters.putIfAbsent(name, Optional.ofNullable(text));
        } else {
            entities.declare(name, new GeneralEntities.Entity(text, unparsed, expansions.depth() > 0));
        }
        expansions.noteDeclared((parameter ? "%" : "&") + name + ";");
    }

    private String replacementText(SubsetCursor value) {
        StringBuilder text = new StringBuilder();
        while (!value.atEnd()) {
            if (value.take("&#")) {
                text.appendCodePoint(value.characterReference());
            } else if (value.take("&")) {
                String name = value.entityReference();
                rules.noteLocalName(name);
                text.append('&').append(name).append(';');
            } else if (value.sees("%")) {
                throw value.malformed("an entity's value holds \"%\"");
            } else {
                text.append(value.takeChar());
            }
        }
        return text.toString();
    }

    /** {@code ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral} */
    private void externalId(boolean needsSystemId) {
        if (keyword("PUBLIC")) {
            rules.checkPublicId(in.quoted());
            if (needsSystemId) {
                in.expectSpace();
            } else if (!in.skipSpace() || !in.seesQuote()) {
                return;
            }
        } else if (!keyword("SYSTEM")) {
            throw in.expected("SYSTEM or PUBLIC");
        }
        in.quoted();
    }
}
