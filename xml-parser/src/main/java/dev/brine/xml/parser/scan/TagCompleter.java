package dev.brine.xml.parser.scan;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.AttributeRules;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.dtd.ExpandedValue;
import dev.brine.xml.parser.dtd.ValueExpander;
import dev.brine.xml.parser.lex.Fault;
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
 * Finishes a start tag that is wholly on the tape but needs more work: entities in values, the DTD's types and
 * defaults, namespace declarations, and names not yet resolved in this scope.
 */
final class TagCompleter {
    /** The memory that a default takes on the tape and in its notes. */
    private static final int DEFAULT_BOOKKEEPING = 20;

    private TagCompleter() {}

    /** Completes the element at {@code entry} on the tape, whose tag starts at {@code tagStart}. */
    static void complete(ScanState scan, Symbol element, int entry, int tagStart) {
        expandValues(scan, entry);
        if (element.hasRules) {
            applyRules(scan, element, entry, tagStart);
        }
        boolean declares = declareNamespaces(scan, element, entry);
        if (scan.bindings.resolveElement(element) == Bindings.UNBOUND) {
            throw Fault.syntax(tagStart + 1, tagStart + 1 + element.length, Bindings.unbound(element));
        }
        int count = resolveAttributes(scan, entry);
        if (scan.bindings.hasAliases()) {
            requireDistinctNames(scan, entry, count);
        }
        scan.tape.ints[entry] = element.elementId;
        scan.tape.ints[entry + Tape.COUNT] = count | (declares ? Tape.NOTED : 0);
        scan.tape.size = Tape.attribute(entry, count);
    }

    private static void expandValues(ScanState scan, int entry) {
        scan.values.clear();
        for (int at = Tape.attribute(entry, 0); at < scan.tape.size; at += Tape.ATTRIBUTE_SIZE) {
            int start = scan.tape.ints[at + Tape.START];
            int end = scan.tape.ints[at + Tape.END];
            scan.values.add(
                    (scan.tape.ints[at] & Tape.NOTED) == 0
                            ? null
                            : ValueExpander.ofAttribute(scan.dtdAt(end), scan.bytes, start, end, scan.inEntity));
        }
    }

    private static void applyRules(ScanState scan, Symbol element, int entry, int tagStart) {
        Dtd dtd = scan.dtdAt(scan.tape.ints[entry + Tape.CONTENT_START]);
        AttributeRules rules = dtd.rules.get(element.text);
        if (rules == null) {
            return;
        }
        // The attributes in the tag carry the latest stamp. A tag without any has not taken one yet.
        long stamp = scan.values.isEmpty() ? ++scan.symbols.stamp : scan.symbols.stamp;
        for (AttributeRules.Default rule : rules.defaults()) {
            Symbol symbol = scan.symbols.intern(rule.name());
            if (symbol.stamp != stamp) {
                dtd.budget.spend(rule.bytes(), DEFAULT_BOOKKEEPING, tagStart);
                addDefault(scan, symbol, rule.value(), entry, tagStart);
            }
        }
        for (int i = 0; i < scan.values.size(); i++) {
            int at = Tape.attribute(entry, i);
            scan.tape.ints[at] |=
                    rules.typeOf(symbolAt(scan, at).text).equals(AttributeRules.CDATA) ? 0 : Tape.COLLAPSES;
        }
    }

    private static void addDefault(ScanState scan, Symbol symbol, ExpandedValue value, int entry, int tagStart) {
        if (scan.values.size() >= scan.options.limits.attributes()) {
            throw scan.options.limits.tooManyAttributes(tagStart);
        }
        int at = Tape.attribute(entry, scan.values.size());
        int[] ints = scan.reserve(at + Tape.ATTRIBUTE_SIZE, tagStart);
        ints[at] = symbol.attributeId | Tape.NOTED;
        ints[at + Tape.START] = Tape.NOWHERE;
        ints[at + Tape.END] = Tape.NOWHERE;
        scan.values.add(value);
    }

    private static boolean declareNamespaces(ScanState scan, Symbol element, int entry) {
        List<Namespace> declared = null;
        for (int i = 0; i < scan.values.size(); i++) {
            int at = Tape.attribute(entry, i);
            if (symbolAt(scan, at).isDeclaration) {
                String prefix = symbolAt(scan, at).declaredPrefix();
                String uri = valueOf(scan, entry, at, scan.values.get(i));
                String problem = Bindings.problemWith(prefix, uri);
                if (problem != null) {
                    throw faultAt(scan, entry, at, problem);
                }
                declared = declared == null ? new ArrayList<>() : declared;
                declared.add(scan.bindings.declaration(prefix, uri));
            }
        }
        if (scan.options.namespaces && (scan.options.lenient || scan.isGuess || !scan.options.prefixes.isEmpty())) {
            declared = AssumedPrefixes.addedTo(declared, scan, element, entry);
        }
        if (declared == null) {
            return false;
        }
        scan.bindings.enter(scan.open.depth + 1, declared);
        scan.scopeDepth = scan.open.depth + 1;
        scan.tape.addNote(entry, scan.bindings.scope());
        return true;
    }

    /** Gives each attribute its id, and closes the gaps that declarations leave. Returns how many remain. */
    private static int resolveAttributes(ScanState scan, int entry) {
        int[] ints = scan.tape.ints;
        int count = 0;
        for (int i = 0; i < scan.values.size(); i++) {
            int from = Tape.attribute(entry, i);
            Symbol symbol = symbolAt(scan, from);
            if (symbol.isDeclaration && !scan.options.xmlnsAttributes) {
                continue;
            }
            int id = scan.bindings.resolveAttribute(symbol);
            if (id == Bindings.UNBOUND) {
                throw faultAt(scan, entry, from, Bindings.unbound(symbol));
            }
            int to = Tape.attribute(entry, count++);
            ints[to] = id | (ints[from] & ~Tape.NUMBER);
            ints[to + Tape.START] = ints[from + Tape.START];
            ints[to + Tape.END] = ints[from + Tape.END];
            ExpandedValue value = scan.values.get(i);
            if (value != null) {
                scan.tape.addNote(to, value);
            }
        }
        return count;
    }

    /**
     * The constraint "Attributes Unique" of Namespaces 1.0. Names are comparable, so the set stays fast if they
     * collide.
     */
    private static void requireDistinctNames(ScanState scan, int entry, int count) {
        Set<Name> seen = new HashSet<>();
        for (int i = 0; i < count; i++) {
            int at = Tape.attribute(entry, i);
            Name name = scan.symbols.names()[scan.tape.ints[at] & Tape.NUMBER];
            if (!name.prefix().isEmpty() && !seen.add(name)) {
                throw faultAt(scan, entry, at, "the attribute " + describe(name) + " is repeated under another prefix");
            }
        }
    }

    /** Quotes a name with its namespace, unless that is so long that the local part would be cut off. */
    private static String describe(Name name) {
        String quoted = XmlException.quote(name.toString());
        return quoted.endsWith(name.local() + '"') ? quoted : XmlException.quote(name.qualified());
    }

    private static String valueOf(ScanState scan, int entry, int at, @Nullable ExpandedValue expanded) {
        int head = scan.tape.ints[at];
        if (expanded != null && expanded.unknownEntity() != null) {
            throw faultAt(scan, entry, at, Dtd.unresolved(expanded.unknownEntity()));
        }
        String text = expanded != null
                ? expanded.text()
                : Spans.value(
                        scan.bytes,
                        scan.tape.ints[at + Tape.START],
                        scan.tape.ints[at + Tape.END],
                        head,
                        !scan.inEntity);
        return (head & Tape.COLLAPSES) == 0 ? text : Spans.collapse(text);
    }

    private static Symbol symbolAt(ScanState scan, int attribute) {
        return scan.symbols.symbol(scan.tape.ints[attribute] & Tape.NUMBER);
    }

    private static Fault faultAt(ScanState scan, int entry, int attribute, String reason) {
        int valueStart = scan.tape.ints[attribute + Tape.START];
        if (valueStart == Tape.NOWHERE) {
            int tagEnd = scan.tape.ints[entry + Tape.CONTENT_START];
            return Fault.syntax(Tape.tagStart(scan.bytes, tagEnd - 1), tagEnd, "in an attribute default: " + reason);
        }
        return Fault.syntax(
                Tape.attributeStart(scan.bytes, valueStart), scan.tape.ints[attribute + Tape.END] + 1, reason);
    }
}
