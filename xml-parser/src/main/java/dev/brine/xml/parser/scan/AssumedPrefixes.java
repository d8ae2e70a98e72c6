package dev.brine.xml.parser.scan;

import dev.brine.xml.Namespace;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Adds the namespace declarations that a start tag is taken to have: on a root those given to the parser, and for the
 * lenient parser or a guess one for each prefix that the tag uses and nothing declares.
 * From there on they are like any other.
 */
final class AssumedPrefixes {
    private static final String UNDECLARED = "undeclared:";

    private AssumedPrefixes() {}

    /** Returns the tag's own declarations with those that it lacks. Null stands for none. */
    static @Nullable List<Namespace> addedTo(@Nullable List<Namespace> own, ScanState scan, Symbol element, int entry) {
        List<Namespace> given = scan.open.depth == 0 ? scan.options.prefixes : List.of();
        List<String> unbound = scan.options.lenient || scan.isGuess ? unbound(scan, element, entry) : List.of();
        if (given.isEmpty() && unbound.isEmpty()) {
            return own;
        }
        Map<String, Namespace> all = new LinkedHashMap<>();
        for (Namespace namespace : own == null ? List.<Namespace>of() : own) {
            all.put(namespace.prefix(), namespace);
        }
        for (Namespace namespace : given) {
            all.putIfAbsent(namespace.prefix(), namespace);
        }
        for (String prefix : unbound) {
            if (!all.containsKey(prefix)) {
                scan.doubtfulTags += scan.options.lenient ? 0 : 1;
                // With any other namespace, xsi:nil and xsi:type would silently lose their meaning.
                String uri = prefix.equals("xsi") ? Namespace.XSI : UNDECLARED.concat(prefix);
                all.put(prefix, scan.bindings.declaration(prefix, uri));
            }
        }
        return List.copyOf(all.values());
    }

    private static List<String> unbound(ScanState scan, Symbol element, int entry) {
        List<String> prefixes = new ArrayList<>();
        addUnbound(element, prefixes);
        for (int i = 0; i < scan.values.size(); i++) {
            addUnbound(scan.symbols.symbol(scan.tape.ints[Tape.attribute(entry, i)] & Tape.NUMBER), prefixes);
        }
        return prefixes;
    }

    private static void addUnbound(Symbol name, List<String> prefixes) {
        String prefix = name.unboundPrefix();
        if (prefix != null) {
            prefixes.add(prefix);
        }
    }
}
