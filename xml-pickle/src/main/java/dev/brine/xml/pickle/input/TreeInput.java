package dev.brine.xml.pickle.input;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element of a tree, which reads as its XML would. Each is made once, so equality is identity.
 *
 * <p>A tree can hold what a document cannot: a prefix that no tag declares, a declaration among the attributes, and
 * characters that XML forbids.
 */
final class TreeInput extends InputElement {
    private final Element tree;
    private final @Nullable Origin origin;
    private final @Nullable TreeInput parent;
    private final int index;
    private final int depth;
    private final long maxDigits;
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Namespace> declarations;

    // These are worked out when first needed.
    private @Nullable List<TreeInput> children;
    private @Nullable Map<String, String> bindings;
    private int position;
    private long order = -1;

    /** {@code origin} is null unless the tree was taken from a stream. */
    TreeInput(Element tree, @Nullable Origin origin, long maxDigits) {
        this(tree, origin, null, 0, maxDigits);
    }

    private TreeInput(Element tree, @Nullable Origin origin, @Nullable TreeInput parent, int index, long maxDigits) {
        this.origin = origin;
        this.tree = tree;
        this.parent = parent;
        this.index = index;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.maxDigits = maxDigits;
        List<Namespace> declared = new ArrayList<>();
        for (Attribute attribute : tree.attributes()) {
            String prefix = NameSyntax.declaredPrefix(attribute.name());
            if (prefix == null) {
                attributes.add(attribute);
            } else {
                declared.add(Namespace.of(prefix, attribute.value()));
            }
        }
        declarations = declared.isEmpty()
                ? tree.namespaces()
                : Stream.concat(tree.namespaces().stream(), declared.stream()).toList();
    }

    @Override
    public Name name() {
        return tree.name();
    }

    @Override
    public int depth() {
        return depth;
    }

    @Override
    public int attributeCount() {
        return attributes.size();
    }

    @Override
    public Name attributeName(int attribute) {
        return attributes.get(attribute).name();
    }

    @Override
    public String attributeValue(int attribute) {
        return legal(attributes.get(attribute).value(), attribute);
    }

    @Override
    public @Nullable InputElement parent() {
        return parent;
    }

    @Override
    public @Nullable InputElement firstChild() {
        return child(0);
    }

    @Override
    public @Nullable InputElement nextSibling() {
        return parent == null ? null : parent.child(index + 1);
    }

    @Override
    public boolean hasChildren() {
        return child(0) != null;
    }

    @Override
    public List<InputNode> nodes() {
        List<InputNode> nodes = new ArrayList<>();
        Iterator<TreeInput> elements = elements().iterator();
        for (Node node : tree.nodes()) {
            if (node instanceof Text text) {
                legal(text.value(), NO_ATTRIBUTE);
            }
            nodes.add(node instanceof Element ? elements.next() : new InputNode.Leaf(node, null));
        }
        return nodes;
    }

    @Override
    public boolean hasText() {
        return tree.nodes().stream()
                .anyMatch(
                        node -> node instanceof Text text ? !Blanks.isBlank(text.value()) : node instanceof EntityRef);
    }

    @Override
    public String ownText() {
        StringBuilder joined = new StringBuilder();
        for (Node node : tree.nodes()) {
            if (node instanceof Text text) {
                joined.append(text.value());
            } else if (node instanceof EntityRef reference) {
                throw unresolved(reference, null);
            }
        }
        return legal(joined.toString(), NO_ATTRIBUTE);
    }

    @Override
    public boolean mayHoldEntityRefs() {
        return true;
    }

    @Override
    public String path() {
        if (origin != null) {
            return origin.path();
        }
        Deque<String> steps = new ArrayDeque<>();
        for (TreeInput each = this; each != null; each = each.parent) {
            steps.push(Wording.step(each.name(), each.position()));
        }
        return String.join("", steps);
    }

    @Override
    public @Nullable Location location(int attribute) {
        return origin == null ? null : origin.tag();
    }

    @Override
    public long order() {
        if (order < 0) {
            TreeInput root = this;
            while (root.parent != null) {
                root = root.parent;
            }
            Deque<TreeInput> waiting = new ArrayDeque<>(List.of(root));
            for (long count = 0; !waiting.isEmpty(); count++) {
                TreeInput next = waiting.pop();
                next.order = count;
                for (int i = next.elements().size() - 1; i >= 0; i--) {
                    waiting.push(next.elements().get(i));
                }
            }
        }
        return order;
    }

    @Override
    public @Nullable String sourceName() {
        return origin == null ? null : origin.sourceName();
    }

    @Override
    public Optional<String> namespaceOf(String prefix) {
        for (TreeInput each = this; each != null; each = each.parent) {
            String uri = each.bindings().get(prefix);
            if (uri != null) {
                return uri.isEmpty() ? Optional.empty() : Optional.of(uri);
            }
        }
        return Optional.empty();
    }

    @Override
    public long maxDigits() {
        return maxDigits;
    }

    @Override
    List<Namespace> declarations() {
        return declarations;
    }

    @Override
    Element toBareElement() {
        return Element.of(name(), declarations, attributes, tree.nodes());
    }

    /** Returns the declared prefixes, and those that a writer would declare for the names in this tag. */
    private Map<String, String> bindings() {
        if (bindings == null) {
            bindings = new HashMap<>();
            for (Namespace declared : declarations) {
                bindings.put(declared.prefix(), declared.uri());
            }
            bindings.putIfAbsent(name().prefix(), name().namespace());
            for (Attribute attribute : attributes) {
                if (!attribute.name().prefix().isEmpty()) {
                    bindings.putIfAbsent(
                            attribute.name().prefix(), attribute.name().namespace());
                }
            }
        }
        return bindings;
    }

    /** Returns the position among the siblings of the same name, from 1. */
    private int position() {
        if (position == 0 && parent != null) {
            Map<Name, Integer> counts = new HashMap<>();
            for (TreeInput sibling : parent.elements()) {
                sibling.position = counts.merge(sibling.name(), 1, Integer::sum);
            }
        }
        return Math.max(position, 1);
    }

    private @Nullable TreeInput child(int at) {
        return at < elements().size() ? elements().get(at) : null;
    }

    private List<TreeInput> elements() {
        if (children == null) {
            children = new ArrayList<>();
            for (Node node : tree.nodes()) {
                if (node instanceof Element element) {
                    Origin place = origin == null ? null : origin.children().get(children.size());
                    children.add(new TreeInput(element, place, this, children.size(), maxDigits));
                }
            }
        }
        return children;
    }

    /** Checks text against the production Char of XML 1.1, which has all that a parser can give. */
    private String legal(String text, int attribute) {
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            boolean allowed = c != 0 && (c < 0xD800 || (c > 0xDFFF && c >> 1 != 0x7FFF));
            if (!allowed) {
                String reason = String.format(Locale.ROOT, "the tree is not well-formed XML: it holds U+%04X", c);
                throw XmlException.of(XmlException.Kind.BINDING, reason, null, null, path(attribute), null);
            }
        }
        return text;
    }
}
