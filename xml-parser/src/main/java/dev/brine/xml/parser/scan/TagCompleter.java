package dev.brine.xml.parser.scan;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.AttributeRules;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.Value;
import dev.brine.xml.parser.dtd.ValueExpander;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.names.Bindings;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finishes a start tag that is wholly on the tape but needs more than the fast path does: entities in values, the
 * DTD's types and defaults, namespace declarations, and names not yet resolved in this scope.
 */
final class TagCompleter {
    /** The memory that a default takes on the tape and in its notes. */
    private static final int DEFAULT_BOOKKEEPING = 20;

    private final TagScanner scanner;
    private final Settings settings;
    private final Tape tape;

    /** For each attribute, its value if that is not just a span of the input. */
    private final List<@Nullable Value> values = new ArrayList<>();

    private final List<Namespace> declared = new ArrayList<>();
    private int entry;
    private int tagStart;

    TagCompleter(TagScanner scanner, Settings settings) {
        this.scanner = scanner;
        this.settings = settings;
        this.tape = scanner.tape;
    }

    void complete(Symbol element, int entry, int tagStart) {
        this.entry = entry;
        this.tagStart = tagStart;
        expandValues();
        if (element.hasRules()) {
            applyRules(element);
        }
        boolean declares = declareNamespaces();
        if (scanner.bindings.resolveElement(element) == Bindings.UNBOUND) {
            throw Fault.syntax(tagStart + 1, tagStart + 1 + element.length, Bindings.unbound(element));
        }
        int count = resolveAttributes();
        if (scanner.bindings.hasAliases()) {
            requireDistinctNames(count);
        }
        tape.ints[entry] = element.elementId;
        tape.ints[entry + Tape.COUNT] = count | (declares ? Tape.NOTED : 0);
        tape.size = Tape.attribute(entry, count);
    }

    private void expandValues() {
        values.clear();
        for (int at = Tape.attribute(entry, 0); at < tape.size; at += Tape.ATTRIBUTE_SIZE) {
            int start = tape.ints[at + Tape.START];
            int end = tape.ints[at + Tape.END];
            values.add(
                    (tape.ints[at] & Tape.NOTED) == 0
                            ? null
                            : ValueExpander.ofAttribute(
                                    scanner.dtdAt(end), scanner.bytes(), start, end, scanner.inEntity()));
        }
    }

    private void applyRules(Symbol element) {
        Dtd dtd = scanner.dtdAt(tape.ints[entry + Tape.CONTENT_START]);
        AttributeRules rules = dtd.rules().get(element.text);
        if (rules == null) {
            return;
        }
        // A tag without attributes has taken no stamp, and the last one is another tag's.
        long stamp = values.isEmpty() ? ++scanner.symbols.stamp : scanner.symbols.stamp;
        for (AttributeRules.Default rule : rules.defaults()) {
            Symbol symbol = scanner.symbols.intern(rule.name());
            if (symbol.stamp != stamp) {
                dtd.budget.spend(rule.bytes(), DEFAULT_BOOKKEEPING, tagStart);
                addDefault(symbol, rule.value());
            }
        }
        for (int i = 0; i < values.size(); i++) {
            int at = Tape.attribute(entry, i);
            tape.ints[at] |= rules.typeOf(symbolAt(at).text).equals(AttributeRules.CDATA) ? 0 : Tape.TOKENS;
        }
    }

    private void addDefault(Symbol symbol, Value value) {
        if (values.size() >= settings.limits().attributes()) {
            throw settings.limits().tooManyAttributes(tagStart);
        }
        int at = Tape.attribute(entry, values.size());
        int[] ints = scanner.reserve(at + Tape.ATTRIBUTE_SIZE, tagStart);
        ints[at] = symbol.attributeId | Tape.NOTED;
        ints[at + Tape.START] = Tape.NOWHERE;
        ints[at + Tape.END] = Tape.NOWHERE;
        values.add(value);
    }

    private boolean declareNamespaces() {
        declared.clear();
        for (int i = 0; i < values.size(); i++) {
            int at = Tape.attribute(entry, i);
            if (symbolAt(at).isDeclaration()) {
                String prefix = symbolAt(at).declaredPrefix();
                String uri = valueOf(at, values.get(i));
                String problem = Bindings.problemWith(prefix, uri);
                if (problem != null) {
                    throw faultAt(at, problem);
                }
                declared.add(scanner.bindings.declaration(prefix, uri));
            }
        }
        if (declared.isEmpty()) {
            return false;
        }
        scanner.bindings.enter(scanner.open.depth + 1, declared);
        tape.addNote(entry, scanner.bindings.scope());
        return true;
    }

    /** Gives each attribute its id, and closes the gaps that declarations leave. Returns how many remain. */
    private int resolveAttributes() {
        int[] ints = tape.ints;
        int count = 0;
        for (int i = 0; i < values.size(); i++) {
            int from = Tape.attribute(entry, i);
            Symbol symbol = symbolAt(from);
            if (symbol.isDeclaration() && !settings.xmlnsAttributes()) {
                continue;
            }
            int id = scanner.bindings.resolveAttribute(symbol);
            if (id == Bindings.UNBOUND) {
                throw faultAt(from, Bindings.unbound(symbol));
            }
            int to = Tape.attribute(entry, count++);
            ints[to] = id | (ints[from] & ~Tape.NUMBER);
            ints[to + Tape.START] = ints[from + Tape.START];
            ints[to + Tape.END] = ints[from + Tape.END];
            Value value = values.get(i);
            if (value != null) {
                tape.addNote(to, value);
            }
        }
        return count;
    }

    /** The constraint "Attributes Unique" of Namespaces 1.0. Names are comparable, so colliding ones form a tree. */
    private void requireDistinctNames(int count) {
        Set<Name> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            int at = Tape.attribute(entry, i);
            Name name = scanner.symbols.names()[tape.ints[at] & Tape.NUMBER];
            if (!name.prefix().isEmpty() && !seen.add(name)) {
                throw faultAt(at, "the attribute " + describe(name) + " is repeated under another prefix");
            }
        }
    }

    /** Quotes a name with its namespace, unless that is so long that the local part would be cut off. */
    private static String describe(Name name) {
        String quoted = XmlException.quote(name.toString());
        return quoted.endsWith(name.local() + '"') ? quoted : XmlException.quote(name.qualified());
    }

    private String valueOf(int at, @Nullable Value expanded) {
        int head = tape.ints[at];
        if (expanded != null && expanded.unknownEntity() != null) {
            throw faultAt(at, Dtd.unresolved(expanded.unknownEntity()));
        }
        String text = expanded != null
                ? expanded.text()
                : Spans.value(
                        scanner.bytes(),
                        tape.ints[at + Tape.START],
                        tape.ints[at + Tape.END],
                        head,
                        !scanner.inEntity());
        return (head & Tape.TOKENS) == 0 ? text : Spans.collapse(text);
    }

    private Symbol symbolAt(int attribute) {
        return scanner.symbols.symbol(tape.ints[attribute] & Tape.NUMBER);
    }

    private Fault faultAt(int attribute, String reason) {
        int valueStart = tape.ints[attribute + Tape.START];
        return valueStart == Tape.NOWHERE
                ? Fault.syntax(tagStart, tape.ints[entry + Tape.CONTENT_START], "in an attribute default: " + reason)
                : Fault.syntax(
                        Tape.attributeStart(scanner.bytes(), valueStart), tape.ints[attribute + Tape.END] + 1, reason);
    }
}
