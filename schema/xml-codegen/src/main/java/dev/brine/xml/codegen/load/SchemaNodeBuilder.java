package dev.brine.xml.codegen.load;

import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import dev.brine.xml.codegen.config.CodegenException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Builds the tree of one schema document. */
final class SchemaNodeBuilder extends DefaultHandler {
    private static final int MAX_DEPTH = 500;
    private static final String VERSIONING = "http://www.w3.org/2007/XMLSchema-versioning";

    /** White space counts in these attributes. XSOM would keep it in the others too. */
    private static final Set<String> VERBATIM = Set.of("value", "default", "fixed");

    private static final Set<String> ONLY_IN_1_1 = Set.of(
            "alternative", "assert", "assertion", "defaultOpenContent", "explicitTimezone", "openContent", "override");

    private final Map<String, String> declared = new LinkedHashMap<>();
    private final StringBuilder paragraph = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private @Nullable SchemaNode root;
    private @Nullable SchemaNode current;
    private int depth;

    /** How many elements are open that get no node. */
    private int hidden;

    private boolean inDocumentation;

    SchemaNode root() {
        return requireNonNull(root);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startPrefixMapping(String prefix, String uri) {
        declared.put(prefix, uri);
    }

    @Override
    public void startElement(String uri, String local, String tag, Attributes attributes) {
        boolean ofSchemas = uri.equals(W3C_XML_SCHEMA_NS_URI);
        if (current == null && !(ofSchemas && local.equals("schema"))) {
            throw fault("not a schema: expected <schema> in " + W3C_XML_SCHEMA_NS_URI + ", found <" + tag + "> in "
                    + (uri.isEmpty() ? "no namespace" : uri));
        } else if (current != null && current.is("annotation")) {
            if (hidden++ == 0) {
                inDocumentation = ofSchemas && local.equals("documentation");
            }
        } else if (hidden > 0 || (current != null && isForLaterVersion(attributes))) {
            hidden++;
        } else if (!ofSchemas) {
            throw fault("<" + tag + "> is no part of XML Schema, and may stand only in <appinfo> or <documentation>");
        } else if (ONLY_IN_1_1.contains(local)) {
            throw fault("<" + tag + "> is XML Schema 1.1, and only 1.0 is supported");
        } else {
            open(local, attributes);
        }
        declared.clear();
    }

    /** A schema that serves both versions marks what a processor of 1.0 is to leave out. */
    private static boolean isForLaterVersion(Attributes attributes) {
        String least = attributes.getValue(VERSIONING, "minVersion");
        return least != null && least.strip().equals("1.1");
    }

    private void open(String kind, Attributes attributes) {
        if (++depth > MAX_DEPTH) {
            throw fault("elements nest more than " + MAX_DEPTH + " deep");
        }
        SchemaNode node = new SchemaNode(current, kind, new LocatorImpl(locator));
        node.namespaces.putAll(declared);
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getURI(i).isEmpty()) {
                String name = attributes.getLocalName(i);
                String value = attributes.getValue(i);
                node.attributes.put(name, VERBATIM.contains(name) ? value : value.trim());
            }
        }
        if (current == null) {
            root = node;
        } else {
            current.children.add(node);
        }
        current = node;
    }

    @Override
    public void endElement(String uri, String local, String tag) {
        SchemaNode node = requireNonNull(current);
        if (hidden == 0) {
            current = node.parent;
            depth--;
        } else if (--hidden == 0 && inDocumentation) {
            String text = paragraph.toString().strip();
            node.documentation += node.documentation.isEmpty() || text.isEmpty() ? text : "\n\n" + text;
            paragraph.setLength(0);
            inDocumentation = false;
        } else if (inDocumentation && paragraph.length() > 0 && !uri.equals("http://www.w3.org/1999/xhtml")) {
            // Structured documentation often has no white space between its fields.
            paragraph.append(' ');
        }
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if (inDocumentation) {
            paragraph.append(text, start, length);
        } else if (hidden == 0 && !new String(text, start, length).isBlank()) {
            SchemaNode node = requireNonNull(current);
            throw CodegenException.at(node.position, "<" + node.kind + "> may not hold text");
        }
    }

    @Override
    public void skippedEntity(String name) {
        if (hidden == 0 && !name.startsWith("%")) {
            throw fault("the entity &" + name + "; is not declared");
        }
    }

    private CodegenException fault(String message) {
        return CodegenException.at(locator, message);
    }
}
