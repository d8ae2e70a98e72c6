package dev.brine.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes a tree from events. Adjacent plain text becomes one node, and so does each CDATA section. White space outside
 * the root is dropped. A builder is not safe to share between threads.
 *
 * @see Annotated#fromEvents
 */
public final class TreeBuilder {
    /** An open element, and where its content starts in {@code nodes}. */
    private record Open(Event.Start start, int firstNode) {}

    private final List<Open> open = new ArrayList<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> prolog = new ArrayList<>();
    private final List<Node> epilog = new ArrayList<>();
    private final List<String> textPieces = new ArrayList<>();
    private boolean inCdata;
    private @Nullable Declaration declaration;
    private @Nullable Doctype doctype;
    private int doctypePosition;
    private @Nullable Element root;

    private TreeBuilder() {}

    /** Returns an empty builder. */
    public static TreeBuilder create() {
        return new TreeBuilder();
    }

    /**
     * Takes the next event.
     *
     * @throws XmlException of kind {@code SYNTAX} if no document has this event at this point
     */
    public void add(Event event) {
        Objects.requireNonNull(event, "event");
        if (event instanceof Text text) {
            addText(text);
        } else if (inCdata) {
            require(event instanceof Event.CdataEnd, "a CDATA section can only hold text");
            endText();
        } else if (event instanceof Event.Start start) {
            require(root == null, "a document can only have one root element");
            endText();
            open.add(new Open(start, nodes.size()));
        } else if (event instanceof Event.End end) {
            endElement(end.name());
        } else if (event instanceof Node leaf) {
            require(
                    !open.isEmpty() || !(leaf instanceof EntityRef),
                    "an entity reference cannot stand outside the root");
            endText();
            (!open.isEmpty() ? nodes : root == null ? prolog : epilog).add(leaf);
        } else {
            addDeclarationOrCdataBound(event);
        }
    }

    /**
     * Returns the document.
     *
     * @throws XmlException of kind {@code SYNTAX} if the root element has not ended
     */
    public Document build() {
        if (root == null) {
            throw error(open.isEmpty() ? "the events hold no root element" : "the events end inside an element");
        }
        return documentWith(root);
    }

    /** Returns the document so far with its open elements closed, or nothing before the root has started. */
    public Optional<Document> partial() {
        if (open.isEmpty()) {
            return Optional.ofNullable(root).map(this::documentWith);
        }
        Node last = pendingText();
        int end = nodes.size();
        for (int depth = open.size() - 1; ; depth--) {
            Open level = open.get(depth);
            List<Node> content = new ArrayList<>(nodes.subList(level.firstNode(), end));
            if (last != null) {
                content.add(last);
            }
            Element closed = element(level.start(), content);
            if (depth == 0) {
                return Optional.of(documentWith(closed));
            }
            last = closed;
            end = level.firstNode();
        }
    }

    private void addText(Text text) {
        if (open.isEmpty()) {
            require(
                    !text.isCdata() && text.value().chars().allMatch(c -> " \t\r\n".indexOf(c) >= 0),
                    "text cannot stand outside the root");
        } else if (text.isCdata() && !inCdata) {
            endText();
            nodes.add(text);
        } else if (!text.value().isEmpty()) {
            textPieces.add(text.value());
        }
    }

    private void addDeclarationOrCdataBound(Event event) {
        boolean beforeRoot = open.isEmpty() && root == null;
        if (event instanceof Declaration given) {
            require(
                    beforeRoot && declaration == null && doctype == null && prolog.isEmpty(),
                    "the XML declaration must come first");
            declaration = given;
        } else if (event instanceof Doctype given) {
            require(beforeRoot && doctype == null, "a document can only have one DOCTYPE, before the root");
            doctype = given;
            doctypePosition = prolog.size();
        } else {
            require(event instanceof Event.CdataStart, "no CDATA section is open");
            require(!open.isEmpty(), "a CDATA section cannot stand outside the root");
            endText();
            inCdata = true;
        }
    }

    private void endElement(Name name) {
        require(!open.isEmpty(), "no element is open");
        Open level = open.get(open.size() - 1);
        if (!level.start().name().equals(name)) {
            throw error("expected the end of " + level.start().name() + ", found the end of " + name);
        }
        endText();
        open.remove(open.size() - 1);
        List<Node> content = nodes.subList(level.firstNode(), nodes.size());
        Element element = element(level.start(), content);
        content.clear();
        if (open.isEmpty()) {
            root = element;
        } else {
            nodes.add(element);
        }
    }

    private void endText() {
        Text text = pendingText();
        if (text != null) {
            nodes.add(text);
            textPieces.clear();
            inCdata = false;
        }
    }

    private @Nullable Text pendingText() {
        if (textPieces.isEmpty() && !inCdata) {
            return null;
        }
        String value = textPieces.size() == 1 ? textPieces.get(0) : String.join("", textPieces);
        return inCdata ? Text.cdata(value) : Text.of(value);
    }

    private static Element element(Event.Start start, List<Node> content) {
        return Element.of(start.name(), start.namespaces(), start.attributes(), content);
    }

    private Document documentWith(Element element) {
        Document document = Document.of(element)
                .withDeclaration(declaration)
                .withProlog(prolog)
                .withEpilog(epilog);
        return doctype == null ? document : document.withDoctype(doctype, doctypePosition);
    }

    private void require(boolean condition, String reason) {
        if (!condition) {
            throw error(reason);
        }
    }

    private XmlException error(String reason) {
        StringBuilder path = new StringBuilder();
        int firstSibling = 0;
        for (Open level : open) {
            TreeWalk.appendStep(path, level.start().name(), nodes.subList(firstSibling, level.firstNode()));
            firstSibling = level.firstNode();
        }
        return XmlException.of(XmlException.Kind.SYNTAX, reason, null, null, path.toString(), null);
    }
}
