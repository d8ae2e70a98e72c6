package dev.brine.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable document: a root element and what stands around it.
 *
 * <p>Equality compares the root, the DOCTYPE, the prolog and the epilog. It ignores the XML declaration, which
 * describes one encoding of the document, and where in the prolog the DOCTYPE stands.
 */
public final class Document {
    private final @Nullable Declaration declaration;
    private final @Nullable Doctype doctype;
    private final int doctypePosition;
    private final List<Node> prolog;
    private final Element root;
    private final List<Node> epilog;

    private Document(
            @Nullable Declaration declaration,
            @Nullable Doctype doctype,
            int doctypePosition,
            List<Node> prolog,
            Element root,
            List<Node> epilog) {
        this.declaration = declaration;
        this.doctype = doctype;
        this.doctypePosition = doctypePosition;
        this.prolog = prolog;
        this.root = Objects.requireNonNull(root, "root");
        this.epilog = epilog;
    }

    /** Returns a document that has only a root. */
    public static Document of(Element root) {
        return new Document(null, null, 0, List.of(), root, List.of());
    }

    /** Returns the root element. */
    public Element root() {
        return root;
    }

    /** Returns the XML declaration. */
    public Optional<Declaration> declaration() {
        return Optional.ofNullable(declaration);
    }

    /** Returns the document type declaration. */
    public Optional<Doctype> doctype() {
        return Optional.ofNullable(doctype);
    }

    /** Returns how many nodes of the prolog stand before the DOCTYPE. */
    public int doctypePosition() {
        return Math.min(doctypePosition, prolog.size());
    }

    /** Returns the comments and instructions before the root. */
    public List<Node> prolog() {
        return prolog;
    }

    /** Returns the comments and instructions after the root. */
    public List<Node> epilog() {
        return epilog;
    }

    /** Returns a copy with another root. */
    public Document withRoot(Element root) {
        return new Document(declaration, doctype, doctypePosition, prolog, root, epilog);
    }

    /** Returns a copy with this XML declaration, or with none for null. */
    public Document withDeclaration(@Nullable Declaration declaration) {
        return new Document(declaration, doctype, doctypePosition, prolog, root, epilog);
    }

    /** Returns a copy with this DOCTYPE, or with none for null. A new DOCTYPE stands first in the prolog. */
    public Document withDoctype(@Nullable Doctype doctype) {
        return new Document(declaration, doctype, doctype == null ? 0 : doctypePosition, prolog, root, epilog);
    }

    /** Returns a copy with this DOCTYPE after {@code position} nodes of the prolog, or after all if it has fewer. */
    public Document withDoctype(Doctype doctype, int position) {
        if (position < 0) {
            throw new IllegalArgumentException("the position of a DOCTYPE cannot be negative: " + position);
        }
        return new Document(declaration, Objects.requireNonNull(doctype, "doctype"), position, prolog, root, epilog);
    }

    /**
     * Returns a copy with these nodes before the root.
     *
     * @throws IllegalArgumentException if one is neither a comment nor an instruction
     */
    public Document withProlog(List<? extends Node> nodes) {
        return new Document(declaration, doctype, doctypePosition, outsideRoot(nodes), root, epilog);
    }

    /**
     * Returns a copy with these nodes after the root.
     *
     * @throws IllegalArgumentException if one is neither a comment nor an instruction
     */
    public Document withEpilog(List<? extends Node> nodes) {
        return new Document(declaration, doctype, doctypePosition, prolog, root, outsideRoot(nodes));
    }

    /** Returns the events that make this document, lazily. */
    public Stream<Event> events() {
        List<Event> before = new ArrayList<>();
        prolog.forEach(node -> before.add((Event) node));
        if (doctype != null) {
            before.add(doctypePosition(), doctype);
        }
        if (declaration != null) {
            before.add(0, declaration);
        }
        return Stream.concat(
                Stream.concat(before.stream(), root.events()), epilog.stream().map(Event.class::cast));
    }

    /**
     * Replaces each {@link EntityRef} with the text that {@code lookup} has for its name. The text is not parsed.
     *
     * @return the resolved document, or every name that {@code lookup} lacks
     */
    public EntityResolution<Document> resolveEntities(Function<String, Optional<String>> lookup) {
        return TreeEdits.resolveEntities(root, lookup, this::withRoot);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Document that
                && Objects.equals(doctype, that.doctype)
                && prolog.equals(that.prolog)
                && epilog.equals(that.epilog)
                && root.equals(that.root);
    }

    @Override
    public int hashCode() {
        return Objects.hash(doctype, prolog, root, epilog);
    }

    /** Returns an outline for debugging. For XML, use a renderer. */
    @Override
    public String toString() {
        List<Object> parts = new ArrayList<>(prolog);
        if (doctype != null) {
            parts.add(doctypePosition(), doctype);
        }
        parts.add(root);
        parts.addAll(epilog);
        return "#document" + parts;
    }

    private static List<Node> outsideRoot(List<? extends Node> nodes) {
        List<Node> copy = List.copyOf(nodes);
        for (Node node : copy) {
            if (!(node instanceof Comment || node instanceof Instruction)) {
                throw new IllegalArgumentException("only comments and instructions can stand outside the root, found "
                        + node.getClass().getSimpleName());
            }
        }
        return copy;
    }
}
