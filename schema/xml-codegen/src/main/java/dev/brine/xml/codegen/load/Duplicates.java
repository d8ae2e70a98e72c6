package dev.brine.xml.codegen.load;

import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.brine.xml.codegen.config.CodegenException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Lets schemas bring their own copies of one that they share: what a later copy says again is dropped. */
final class Duplicates {
    private Duplicates() {}

    static void drop(SchemaDocuments documents) {
        Map<List<String>, SchemaNode> definitions = new HashMap<>();
        for (SchemaNode root : documents.all()) {
            String namespace = root.get("targetNamespace");
            // A document with no namespace of its own may be included in several.
            if (!namespace.isEmpty() || !documents.isIncluded(root)) {
                root.children.removeIf(node -> {
                    String kind = node.kind.endsWith("Type") ? "type" : node.kind;
                    SchemaNode first = node.get("name").isEmpty()
                            ? null
                            : definitions.putIfAbsent(List.of(namespace, kind, node.get("name")), node);
                    if (first != null && (root.equals(first.parent) || !agree(first, node, namespace))) {
                        throw CodegenException.at(
                                node.position,
                                "the " + kind + " " + node.get("name") + " is already defined at "
                                        + CodegenException.position(first.position)
                                        + advice(requireNonNull(first.parent), root, documents));
                    }
                    return first != null;
                });
            }
        }
    }

    /** The editions of xml.xsd differ in spelling, but the XML specification fixes what their attributes mean. */
    private static boolean agree(SchemaNode one, SchemaNode other, String namespace) {
        return namespace.equals(XML_NS_URI) || meaning(one).equals(meaning(other));
    }

    /** A definition without its annotations and its choice of prefixes. */
    private static List<Object> meaning(SchemaNode node) {
        Map<String, Object> attributes = new TreeMap<>(node.attributes);
        attributes.remove("id");
        SchemaNode.REFERENCES.forEach(attribute -> attributes.put(attribute, node.namesIn(attribute)));
        if ((node.is("element") || node.is("attribute")) && !node.root().equals(node.parent)) {
            attributes.putIfAbsent(
                    "form", node.root().attributes.getOrDefault(node.kind + "FormDefault", "unqualified"));
        }
        return List.of(
                node.kind,
                attributes,
                node.children.stream()
                        .filter(child -> !child.is("annotation"))
                        .map(Duplicates::meaning)
                        .toList());
    }

    private static String advice(SchemaNode first, SchemaNode second, SchemaDocuments documents) {
        String namespace = first.get("targetNamespace");
        if (first.equals(second) || documents.isIncluded(first) || documents.isIncluded(second)) {
            return "";
        }
        if (documents.roots().contains(second)) {
            return "; generate the two schemas in separate runs";
        }
        return namespace.isEmpty()
                ? ""
                : "; to use that schema alone, add to a catalog "
                        + Catalogs.entry("uri", "name", namespace, SchemaDocuments.idOf(first));
    }
}
