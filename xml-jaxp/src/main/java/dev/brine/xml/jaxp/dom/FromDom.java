package dev.brine.xml.jaxp.dom;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.TreeBuilder;
import dev.brine.xml.jaxp.errors.ErrorText;
import dev.brine.xml.jaxp.scope.NamespacesInForce;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Walks DOM nodes, without recursion, and builds a tree. */
public final class FromDom {
    private final TreeBuilder builder = TreeBuilder.create();
    private final Deque<Name> open = new ArrayDeque<>();
    private NamespacesInForce scope = NamespacesInForce.INITIAL;

    private FromDom() {}

    /** Converts a document or an element. */
    // DOM nodes have no equality but identity.
    @SuppressWarnings("ReferenceEquality")
    public static Document convert(Node top) {
        FromDom walk = new FromDom();
        Node node = top;
        while (true) {
            walk.enter(node);
            if (node.hasChildNodes() && node.getNodeType() != Node.DOCUMENT_TYPE_NODE) {
                node = node.getFirstChild();
                continue;
            }
            for (walk.leave(node); node != top && node.getNextSibling() == null; walk.leave(node)) {
                node = node.getParentNode();
            }
            if (node == top) {
                return walk.builder.build();
            }
            node = node.getNextSibling();
        }
    }

    private void enter(Node node) {
        switch (node.getNodeType()) {
            case Node.ELEMENT_NODE -> start((Element) node);
            case Node.TEXT_NODE -> builder.add(Text.of(value(node)));
            case Node.CDATA_SECTION_NODE -> builder.add(Text.cdata(value(node)));
            case Node.COMMENT_NODE -> builder.add(Comment.of(value(node)));
            case Node.PROCESSING_INSTRUCTION_NODE -> builder.add(Instruction.of(node.getNodeName(), value(node)));
            case Node.DOCUMENT_NODE -> declaration((org.w3c.dom.Document) node);
            case Node.DOCUMENT_TYPE_NODE -> {
                DocumentType type = (DocumentType) node;
                String subset = type.getUserData(ToDom.INTERNAL_SUBSET) instanceof String kept
                        ? kept
                        : type.getInternalSubset();
                builder.add(Doctype.of(type.getName(), type.getPublicId(), type.getSystemId(), subset));
            }
            case Node.ENTITY_REFERENCE_NODE -> {
                // If the DOM knows the entity's content, the walk visits that as the reference's children.
                if (!node.hasChildNodes()) {
                    builder.add(EntityRef.of(node.getNodeName()));
                }
            }
            default ->
                throw new IllegalArgumentException(
                        ErrorText.oneLine("a DOM tree cannot hold the node " + node.getNodeName()));
        }
    }

    private void leave(Node node) {
        if (node.getNodeType() == Node.ELEMENT_NODE) {
            scope = scope.leave(open.size());
            builder.add(Event.End.of(open.pop()));
        }
    }

    // DOM does not record whether there was a declaration, only what it said.
    private void declaration(org.w3c.dom.Document document) {
        if (document.getXmlEncoding() != null || document.getXmlStandalone()) {
            builder.add(Declaration.of(
                    Objects.requireNonNullElse(document.getXmlVersion(), "1.0"),
                    document.getXmlEncoding(),
                    document.getXmlStandalone() ? true : null));
        }
    }

    private void start(Element element) {
        List<Namespace> namespaces = declarations(element, open.isEmpty());
        scope = scope.enter(open.size() + 1, namespaces);
        List<Attribute> attributes = new ArrayList<>();
        for (Node attribute : attributesOf(element)) {
            if (!isDeclaration(attribute)) {
                attributes.add(Attribute.of(name(attribute), value(attribute)));
            }
        }
        open.push(name(element));
        builder.add(Event.Start.of(open.getFirst(), namespaces, attributes));
    }

    private List<Namespace> declarations(Element element, boolean withInherited) {
        Map<String, Namespace> found = new LinkedHashMap<>();
        for (Node node = element; node != null; node = withInherited ? node.getParentNode() : null) {
            for (Node attribute : attributesOf(node)) {
                if (isDeclaration(attribute)) {
                    String name = attribute.getNodeName();
                    String prefix = name.equals("xmlns") ? "" : name.substring("xmlns:".length());
                    found.putIfAbsent(prefix, Namespace.of(prefix, value(attribute)));
                }
            }
            // In DOM an element's own prefix is bound even if no attribute declares it.
            String own = node.getPrefix();
            String uri = node.getNamespaceURI();
            if (own != null && uri != null && !scope.getNamespaceURI(own).equals(uri)) {
                found.putIfAbsent(own, Namespace.of(own, uri));
            }
        }
        if (element.getLocalName() != null && element.getNamespaceURI() == null) {
            // Code can give an element a default namespace that it is not in. The element's name wins.
            found.computeIfPresent("", (prefix, declared) -> Namespace.of("", ""));
        }
        return List.copyOf(found.values());
    }

    private Name name(Node node) {
        if (node.getLocalName() != null) {
            return Name.of(
                    Objects.requireNonNullElse(node.getNamespaceURI(), ""),
                    node.getLocalName(),
                    Objects.requireNonNullElse(node.getPrefix(), ""));
        }
        // A node made without namespaces means what it would mean if it were written out and parsed.
        String qualified = node.getNodeName();
        int colon = qualified.indexOf(':');
        if (colon < 0) {
            return Name.of(node instanceof Element ? scope.getNamespaceURI("") : "", qualified);
        }
        String prefix = qualified.substring(0, colon);
        String uri = prefix.isEmpty() ? "" : scope.getNamespaceURI(prefix);
        return uri.isEmpty() ? Name.verbatim(qualified) : Name.of(uri, qualified.substring(colon + 1), prefix);
    }

    private static List<Node> attributesOf(Node node) {
        if (!node.hasAttributes()) {
            return List.of();
        }
        NamedNodeMap map = node.getAttributes();
        List<Node> attributes = new ArrayList<>();
        for (int i = 0; i < map.getLength(); i++) {
            attributes.add(map.item(i));
        }
        return attributes;
    }

    private static boolean isDeclaration(Node attribute) {
        return attribute.getNodeName().equals("xmlns")
                || attribute.getNodeName().startsWith("xmlns:");
    }

    private static String value(Node node) {
        return Objects.requireNonNullElse(node.getNodeValue(), "");
    }
}
