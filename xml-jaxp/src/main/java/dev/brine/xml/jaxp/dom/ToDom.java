package dev.brine.xml.jaxp.dom;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.jaxp.scope.NamespacesInForce;
import dev.brine.xml.render.XmlRenderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.DocumentType;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Builds DOM nodes from events. Every namespace that a name uses gets an {@code xmlns} attribute, as if parsed. */
public final class ToDom {
    /** The key of the user data in which a DOCTYPE carries its internal subset, for which DOM has no setter. */
    static final String INTERNAL_SUBSET = "dev.brine.xml.jaxp.internalSubset";

    private final Document owner;
    private final Set<String> checkedNames = new HashSet<>();
    private final StringBuilder pendingText = new StringBuilder();
    private final Map<String, String> invented = new HashMap<>();
    private Node parent;
    private NamespacesInForce scope = NamespacesInForce.INITIAL;
    private int depth;
    private int freshPrefixes;

    private ToDom(Document owner, Node parent) {
        this.owner = owner;
        this.parent = parent;
    }

    public static void append(Stream<Event> events, Document owner, Node parent) {
        boolean strict = owner.getStrictErrorChecking();
        // The JDK's checks climb to the root for each new node, and refuse names that the fifth edition allows.
        owner.setStrictErrorChecking(false);
        try {
            events.forEachOrdered(new ToDom(owner, parent)::add);
        } finally {
            owner.setStrictErrorChecking(strict);
        }
    }

    private void add(Event event) {
        if (event instanceof Text text) {
            pendingText.append(text.value());
            return;
        }
        // Like a parser, make one node of each run of text, and no empty node.
        if (event instanceof Event.CdataEnd) {
            parent.appendChild(owner.createCDATASection(pendingText.toString()));
        } else if (!pendingText.isEmpty()) {
            parent.appendChild(owner.createTextNode(pendingText.toString()));
        }
        pendingText.setLength(0);
        addMarkup(event);
    }

    private void addMarkup(Event event) {
        if (event instanceof Event.Start start) {
            parent = parent.appendChild(element(start));
        } else if (event instanceof Event.End) {
            parent = parent.getParentNode();
            scope = scope.leave(depth--);
        } else if (event instanceof Declaration declaration) {
            owner.setXmlStandalone(declaration.standalone().orElse(false));
        } else if (event instanceof Comment comment) {
            parent.appendChild(owner.createComment(comment.value()));
        } else if (event instanceof Instruction instruction) {
            parent.appendChild(owner.createProcessingInstruction(checked(instruction.target()), instruction.data()));
        } else if (event instanceof EntityRef reference) {
            parent.appendChild(owner.createEntityReference(checked(reference.name())));
        } else if (event instanceof Doctype doctype) {
            addDoctype(doctype);
        }
    }

    private void addDoctype(Doctype doctype) {
        DocumentType type = owner.getImplementation()
                .createDocumentType(
                        checked(doctype.name()),
                        doctype.publicId().orElse(null),
                        doctype.systemId().orElse(null));
        parent.appendChild(type);
        doctype.internalSubset().ifPresent(subset -> type.setUserData(INTERNAL_SUBSET, subset, null));
    }

    /** Checks a name by writing it, as DOM's own check is off. A serializer would write a bad name out as markup. */
    private String checked(String name) {
        if (checkedNames.add(name)) {
            XmlRenderer.compact().toXml(dev.brine.xml.Element.of(Name.verbatim(name)));
        }
        return name;
    }

    private Element element(Event.Start start) {
        depth++;
        Map<String, String> declared = new LinkedHashMap<>();
        start.namespaces().forEach(each -> declared.put(each.prefix(), each.uri()));
        List<Attribute> attributes = new ArrayList<>();
        for (Attribute attribute : start.attributes()) {
            Name name = attribute.name();
            if (name.namespace().equals(Namespace.XMLNS)) {
                declared.put(name.local().equals("xmlns") ? "" : name.local(), attribute.value());
            } else {
                attributes.add(attribute);
            }
        }
        Name name = start.name();
        Element element = isLevelOne(name)
                ? owner.createElement(checked(name.local()))
                : owner.createElementNS(uriOf(name), checked(qualifyElement(name, declared)));
        attributes.forEach(attribute -> addAttribute(element, attribute, declared));
        List<Namespace> namespaces = new ArrayList<>();
        declared.forEach((prefix, uri) -> {
            namespaces.add(Namespace.of(prefix, uri));
            set(element, owner.createAttributeNS(Namespace.XMLNS, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix), uri);
        });
        scope = scope.enter(depth, namespaces);
        return element;
    }

    private void addAttribute(Element element, Attribute attribute, Map<String, String> declared) {
        Name name = attribute.name();
        Attr node = isLevelOne(name)
                ? owner.createAttribute(name.local())
                : owner.createAttributeNS(
                        uriOf(name), name.namespace().isEmpty() ? name.local() : prefixed(name, declared));
        set(element, node, attribute.value());
    }

    // The JDK's setAttributeNodeNS scans all attributes. Qualified names are unique here, so the quicker call is safe.
    private void set(Element element, Attr attribute, String value) {
        checked(attribute.getName());
        attribute.setValue(value);
        element.setAttributeNode(attribute);
    }

    private String qualifyElement(Name name, Map<String, String> declared) {
        boolean canUseDefault = name.prefix().isEmpty()
                && declared.getOrDefault("", name.namespace()).equals(name.namespace());
        if (!name.namespace().isEmpty() && !canUseDefault) {
            return prefixed(name, declared);
        }
        if (!boundTo("", declared).equals(name.namespace())) {
            declared.put("", name.namespace());
        }
        return name.local();
    }

    private String prefixed(Name name, Map<String, String> declared) {
        String prefix = name.namespace().equals(Namespace.XML) ? "xml" : name.prefix();
        if (!tryToBind(prefix, name.namespace(), declared)) {
            prefix = invented.getOrDefault(name.namespace(), "");
            while (!tryToBind(prefix, name.namespace(), declared)) {
                prefix = "ns" + ++freshPrefixes;
            }
            invented.put(name.namespace(), prefix);
        }
        return prefix + ":" + name.local();
    }

    /** Declares a prefix if it is free, and tells whether it now stands for this URI. */
    private boolean tryToBind(String prefix, String uri, Map<String, String> declared) {
        if (!prefix.isEmpty() && boundTo(prefix, declared).isEmpty()) {
            declared.put(prefix, uri);
        }
        return !prefix.isEmpty() && boundTo(prefix, declared).equals(uri);
    }

    private String boundTo(String prefix, Map<String, String> declared) {
        String own = declared.get(prefix);
        return own != null ? own : scope.getNamespaceURI(prefix);
    }

    /** DOM Level 1 nodes are the ones that know nothing of namespaces. */
    private static boolean isLevelOne(Name name) {
        return name.isVerbatim()
                || (name.namespace().isEmpty()
                        && (name.local().contains(":") || name.local().equals("xmlns")));
    }

    private static @Nullable String uriOf(Name name) {
        return name.namespace().isEmpty() ? null : name.namespace();
    }
}
