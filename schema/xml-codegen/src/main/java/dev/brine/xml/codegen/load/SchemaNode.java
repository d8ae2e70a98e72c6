package dev.brine.xml.codegen.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Locator;

/** An element of a schema document. An annotation has no children here, only the text of its documentation. */
final class SchemaNode {
    /** The attributes that name other components. */
    static final List<String> REFERENCES =
            List.of("ref", "type", "base", "itemType", "memberTypes", "substitutionGroup", "refer");

    final @Nullable SchemaNode parent;
    final String kind;
    final Locator position;

    /** The namespaces that this element declares, by prefix. */
    final Map<String, String> namespaces = new LinkedHashMap<>();

    /** The attributes in no namespace. */
    final Map<String, String> attributes = new LinkedHashMap<>();

    final List<SchemaNode> children = new ArrayList<>();
    String documentation = "";

    SchemaNode(@Nullable SchemaNode parent, String kind, Locator position) {
        this.parent = parent;
        this.kind = kind;
        this.position = position;
    }

    boolean is(String otherKind) {
        return kind.equals(otherKind);
    }

    /** An attribute's value, which is empty if it is absent. */
    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    SchemaNode root() {
        return parent == null ? this : parent.root();
    }

    /** The names that an attribute lists. One whose prefix is not declared is in no namespace. */
    List<QName> namesIn(String attribute) {
        List<QName> names = new ArrayList<>();
        for (String name : get(attribute).split(" +", -1)) {
            int colon = name.indexOf(':');
            if (!name.isEmpty()) {
                names.add(new QName(namespaceOf(name.substring(0, Math.max(0, colon))), name.substring(colon + 1)));
            }
        }
        return names;
    }

    private String namespaceOf(String prefix) {
        for (SchemaNode node = this; node != null; node = node.parent) {
            String namespace = node.namespaces.get(prefix);
            if (namespace != null) {
                return namespace;
            }
        }
        return prefix.equals("xml") ? XMLConstants.XML_NS_URI : "";
    }

    /** This element and all below it, in document order. */
    List<SchemaNode> subtree() {
        List<SchemaNode> nodes = new ArrayList<>();
        addSubtreeTo(nodes);
        return nodes;
    }

    private void addSubtreeTo(List<SchemaNode> nodes) {
        nodes.add(this);
        children.forEach(child -> child.addSubtreeTo(nodes));
    }
}
