package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The documents of a schema while they are filled: one for each namespace, with their prefixes and imports. */
final class XsdDocuments {
    /** The order of the components in a document. */
    private static final List<String> ORDER =
            List.of("element", "attribute", "complexType", "simpleType", "group", "attributeGroup");

    private static final int MOST_CHARS_OF_A_FILE_NAME = 60;

    private final Map<String, Part> parts = new LinkedHashMap<>();
    private final Map<String, String> prefixes = new HashMap<>(Map.of(XsdNames.XS, "xs", Namespace.XML, "xml"));
    private final XsdNames prefixNames = new XsdNames();

    private static final class Part {
        final List<Element> components = new ArrayList<>();
        final Set<String> prefixed = new LinkedHashSet<>(List.of(XsdNames.XS));
        final Set<String> imports = new LinkedHashSet<>();
    }

    XsdDocuments(String mainNamespace) {
        prefixNames.reserve(Name.of("xs"));
        part(mainNamespace);
    }

    /** Makes an element of the schema language from pairs of an attribute's name and value. Null leaves one out. */
    static Element xs(String local, List<Element> children, @Nullable String... pairs) {
        List<Attribute> attributes = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            String value = pairs[i + 1];
            if (value != null) {
                attributes.add(Attribute.of(Objects.requireNonNull(pairs[i]), value));
            }
        }
        return Element.of(Name.of(XsdNames.XS, local, "xs"), attributes, children);
    }

    void add(String namespace, Element component) {
        part(namespace).components.add(component);
    }

    /** Spells a reference to a component, in the document for {@code home}. */
    String refer(Name component, String home) {
        if (!component.namespace().equals(home) && !XsdNames.isBuiltInType(component)) {
            part(home).imports.add(component.namespace());
        }
        return spell(component, home);
    }

    /** No document has a default namespace, so that a name with no prefix is in none. */
    String spell(Name name, String home) {
        if (name.namespace().isEmpty()) {
            return name.local();
        }
        part(home).prefixed.add(name.namespace());
        return prefixOf(name) + ":" + name.local();
    }

    /** Returns a namespace's prefix, which is the one that the first name in it prefers, or a word of the URI. */
    String prefixOf(Name name) {
        return prefixes.computeIfAbsent(name.namespace(), uri -> {
            String wanted = isPlainWord(name.prefix()) ? name.prefix() : "ns";
            if (!wanted.equals(name.prefix())) {
                for (String word : uri.split("[^A-Za-z0-9]+", -1)) {
                    wanted = isPlainWord(word) && word.length() > 2 ? word.toLowerCase(Locale.ROOT) : wanted;
                }
            }
            return prefixNames.fresh("", wanted).local();
        });
    }

    private static boolean isPlainWord(String word) {
        return word.matches("(?!(?i:xml|xsd))[A-Za-z][A-Za-z0-9]{0,29}");
    }

    /** Returns the documents by the names of their files. The first is named after the root, and imports all others. */
    Map<String, Element> finish(String root) {
        XsdNames used = new XsdNames();
        Map<String, String> files = new HashMap<>();
        String main = parts.keySet().iterator().next();
        for (String namespace : parts.keySet()) {
            String wanted = namespace.equals(main)
                    ? root
                    : namespace.isEmpty() ? "no-namespace" : prefixOf(Name.of(namespace, root));
            files.put(namespace, used.fresh("", portable(wanted)).local() + ".xsd");
        }
        part(main).imports.addAll(parts.keySet());
        part(main).imports.remove(main);
        Map<String, Element> documents = new LinkedHashMap<>();
        parts.forEach((namespace, part) ->
                documents.put(Objects.requireNonNull(files.get(namespace)), document(namespace, part, files)));
        return documents;
    }

    /** Returns a name that needs no escaping in a URI, and that every file system takes and tells from others. */
    private static String portable(String wanted) {
        String name = wanted.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9_-]+", "_");
        name = name.substring(0, Math.min(name.length(), MOST_CHARS_OF_A_FILE_NAME));
        return name.matches("con|prn|aux|nul|(com|lpt)\\d?") ? name + "_" : name;
    }

    private Element document(String namespace, Part part, Map<String, String> files) {
        List<Element> children = new ArrayList<>();
        for (String other : part.imports) {
            children.add(xs(
                    "import",
                    List.of(),
                    "namespace",
                    other.isEmpty() ? null : other,
                    "schemaLocation",
                    files.get(other)));
        }
        part.components.sort(Comparator.comparingInt(
                component -> ORDER.indexOf(component.name().local())));
        children.addAll(part.components);
        List<Namespace> declarations = part.prefixed.stream()
                .filter(uri -> !uri.equals(Namespace.XML))
                .map(uri -> Namespace.of(Objects.requireNonNull(prefixes.get(uri)), uri))
                .toList();
        Element schema = namespace.isEmpty()
                ? xs("schema", children)
                : xs("schema", children, "targetNamespace", namespace, "elementFormDefault", "qualified");
        return schema.withNamespaces(declarations);
    }

    private Part part(String namespace) {
        return parts.computeIfAbsent(namespace, unseen -> new Part());
    }
}
