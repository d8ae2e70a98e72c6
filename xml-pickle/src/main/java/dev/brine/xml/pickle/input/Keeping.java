package dev.brine.xml.pickle.input;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.NameSyntax;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Takes elements and attributes out of their document, with the declarations that give their prefixes meaning. */
public final class Keeping {
    /** A kept element has all the declarations in scope up to this many. More would cost their number for each one. */
    private static final int FEW_DECLARATIONS = 64;

    private Keeping() {}

    public static Element element(InputElement element) {
        Element bare = element.toBareElement();
        InputElement parent = element.parent();
        Map<String, Namespace> declared = new LinkedHashMap<>(parent == null ? Map.of() : fewInScope(parent));
        for (Namespace own : bare.namespaces()) {
            declared.put(own.prefix(), own);
        }
        for (String prefix : prefixesIn(bare)) {
            if (!declared.containsKey(prefix)) {
                declaration(prefix, element).ifPresent(used -> declared.put(prefix, used));
            }
        }
        return declared.isEmpty() ? bare : bare.withNamespaces(List.copyOf(declared.values()));
    }

    /** Returns the declarations that the values of some of an element's attributes may use. */
    public static List<Namespace> usedBy(List<Attribute> attributes, InputElement element) {
        Set<String> prefixes = new LinkedHashSet<>();
        for (Attribute attribute : attributes) {
            addPrefixesInValue(attribute.value(), prefixes);
        }
        List<Namespace> used = new ArrayList<>();
        for (String prefix : prefixes) {
            declaration(prefix, element).ifPresent(used::add);
        }
        return used;
    }

    /** Returns the declarations in scope by prefix, outermost first, or none if they are more than a few. */
    private static Map<String, Namespace> fewInScope(InputElement element) {
        InputElement.Lookups known = element.lookups();
        if (known.inScope == null) {
            known.inScope = new LinkedHashMap<>();
            Deque<List<Namespace>> tags = new ArrayDeque<>();
            int count = 0;
            for (InputElement each = element; each != null && count <= FEW_DECLARATIONS; each = each.parent()) {
                tags.push(each.declarations());
                count += each.declarations().size();
            }
            while (count <= FEW_DECLARATIONS && !tags.isEmpty()) {
                for (Namespace declared : tags.pop()) {
                    known.inScope.put(declared.prefix(), declared);
                }
            }
        }
        return known.inScope;
    }

    private static Optional<Namespace> declaration(String prefix, InputElement element) {
        return prefix.equals("xml") || prefix.equals("xmlns")
                ? Optional.empty()
                : element.namespaceOf(prefix).map(uri -> Namespace.of(prefix, uri));
    }

    /** Returns whatever may be a prefix in the names and values of a tree. The empty prefix always may. */
    private static Set<String> prefixesIn(Element tree) {
        Set<String> prefixes = new LinkedHashSet<>(List.of(""));
        Deque<Element> waiting = new ArrayDeque<>(List.of(tree));
        while (!waiting.isEmpty()) {
            Element element = waiting.remove();
            prefixes.add(element.name().prefix());
            for (Attribute attribute : element.attributes()) {
                prefixes.add(attribute.name().prefix());
                addPrefixesInValue(attribute.value(), prefixes);
            }
            for (Node node : element.nodes()) {
                if (node instanceof Element child) {
                    waiting.add(child);
                } else if (node instanceof Text text) {
                    addNamesBeforeColons(text.value(), prefixes);
                }
            }
        }
        return prefixes;
    }

    /** An attribute may also list prefixes with no colon, as {@code mc:Ignorable="w14 w15"} does. */
    private static void addPrefixesInValue(String value, Set<String> prefixes) {
        addNamesBeforeColons(value, prefixes);
        List<String> words = Blanks.split(value);
        if (words.stream().allMatch(word -> word.startsWith("#") || NameSyntax.isLocalName(word))) {
            prefixes.addAll(words);
        }
    }

    private static void addNamesBeforeColons(String text, Set<String> prefixes) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int start = NameSyntax.startOfNameBefore(text, colon);
            if (start < colon) {
                prefixes.add(text.substring(start, colon));
            }
        }
    }
}
