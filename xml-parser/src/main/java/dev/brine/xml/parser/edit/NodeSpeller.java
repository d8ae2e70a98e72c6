package dev.brine.xml.parser.edit;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.edit.Insertion.Gap;
import dev.brine.xml.parser.lex.Chars;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Spells one new node, without recursion, in the manner of the place where it goes. */
final class NodeSpeller {
    private static final Name SPACE = Name.of(Namespace.XML, "space");
    private static final Name TYPE = Name.of(Namespace.XSI, "type");

    private final DocumentEdits edits;
    private final Node top;
    private final int near;
    private final String lineEnd;
    private final StringBuilder out = new StringBuilder();
    private final List<Gap> gaps = new ArrayList<>();
    private final Deque<Open> open = new ArrayDeque<>();

    /** Where the white space starts that has been written since the last markup. */
    private int gapStart;

    private @Nullable Set<String> prefixesInValues;

    private record Open(Name name, TagScope scope, Iterator<Node> nodes, boolean indents) {}

    private NodeSpeller(DocumentEdits edits, Node top, int near) {
        this.edits = edits;
        this.top = top;
        this.near = near;
        this.lineEnd = edits.source.lineEndNear(near);
    }

    /** {@code near} is the position whose neighbourhood gives the quotes and line ends. */
    static Insertion spell(Node node, EditedElement parent, int near) {
        NodeSpeller speller = new NodeSpeller(parent.edits, node, near);
        speller.open.push(new Open(parent.name, parent.scope, List.of(node).iterator(), true));
        speller.run();
        boolean isText = node instanceof Text || node instanceof EntityRef;
        return new Insertion.Spelled(speller.out.toString(), speller.gaps, isText);
    }

    private void run() {
        while (open.size() > 1 || open.element().nodes().hasNext()) {
            Open parent = open.element();
            Node node = parent.nodes().hasNext() ? parent.nodes().next() : null;
            if (node instanceof Text text) {
                String value = text.value();
                out.append(text.isCdata() ? edits.escapes.cdata(value, lineEnd) : edits.escapes.text(value, lineEnd));
                continue;
            }
            if (parent.indents() && open.size() > 1) {
                gaps.add(new Gap(gapStart, out.length(), open.size() - (node == null ? 2 : 1)));
            }
            if (node == null) {
                out.append("</").append(open.pop().name().qualified()).append('>');
            } else if (node instanceof Element element) {
                start(element, parent);
            } else {
                out.append(leaf(node));
            }
            gapStart = out.length();
        }
    }

    private String leaf(Node node) {
        if (node instanceof Comment comment) {
            if (comment.value().contains("--") || comment.value().endsWith("-")) {
                throw new RefusedEdit("a comment cannot hold \"--\" or end with \"-\"");
            }
            return "<!--" + edits.escapes.literal(comment.value(), "a comment", lineEnd) + "-->";
        } else if (node instanceof Instruction instruction) {
            String data = edits.escapes.literal(instruction.data(), "an instruction", lineEnd);
            if (instruction.target().equalsIgnoreCase("xml") || data.contains("?>")) {
                throw new RefusedEdit("an instruction cannot have the target \"xml\" or hold \"?>\"");
            }
            return "<?" + nameWithoutPrefix(instruction.target()) + (data.isEmpty() ? "" : " ") + data + "?>";
        }
        edits.doubts++;
        return "&" + nameWithoutPrefix(((EntityRef) node).name()) + ";";
    }

    private String nameWithoutPrefix(String name) {
        if (edits.hasNamespaces && name.contains(":")) {
            throw new RefusedEdit(XmlException.quote(name) + " is not a name that namespaces allow");
        }
        return edits.escapes.name(name);
    }

    private void start(Element element, Open parent) {
        TagScope scope = new TagScope(parent.scope());
        List<Attribute> attributes = declare(element, parent.scope(), scope);
        Name name = elementName(element, parent, scope);
        StringBuilder values = new StringBuilder();
        Set<Name> seen = new HashSet<>();
        for (Attribute attribute : attributes) {
            Name resolved = edits.prefixed(attribute.name(), "", false, scope, scope);
            if (!seen.add(resolved)) {
                throw new RefusedEdit("the attribute " + XmlException.quote(resolved.qualified()) + " is repeated");
            }
            append(resolved.qualified(), attribute.value(), values);
        }
        out.append('<').append(name.qualified());
        scope.declared.forEach((prefix, uri) -> append(edits.escapes.name(TagScope.declarationName(prefix)), uri, out));
        out.append(values);
        if (element.nodes().stream()
                .allMatch(node -> node instanceof Text text && text.value().isEmpty())) {
            out.append(edits.habits().emptyTagEndNear(near));
            return;
        }
        out.append('>');
        TagScope inside = scope.declared.isEmpty() ? parent.scope() : scope;
        open.push(new Open(name, inside, element.nodes().iterator(), parent.indents() && mayIndent(element)));
    }

    private void append(String name, String value, StringBuilder tag) {
        char quote = edits.habits().quoteNear(near);
        tag.append(' ').append(name).append('=').append(quote);
        tag.append(edits.escapes.value(value, quote)).append(quote);
    }

    /** Takes those of an element's declarations that the place lacks, and returns its other attributes. */
    private List<Attribute> declare(Element element, TagScope outer, TagScope own) {
        List<Namespace> declarations = new ArrayList<>(element.namespaces());
        List<Attribute> attributes = new ArrayList<>();
        for (Attribute attribute : element.attributes()) {
            String prefix = edits.hasNamespaces ? TagScope.prefixDeclaredBy(attribute.name()) : null;
            if (prefix == null) {
                attributes.add(attribute);
            } else {
                declarations.add(Namespace.of(prefix, attribute.value()));
            }
        }
        for (Namespace declared : declarations) {
            if (!outer.uriOf(declared.prefix()).equals(declared.uri()) && !hasStandIn(declared, element, outer)) {
                TagScope.checkDeclaration(declared.prefix(), declared.uri());
                own.declared.put(declared.prefix(), declared.uri());
            }
        }
        return attributes;
    }

    /** Tells whether the document's own prefix for a namespace can serve in place of a declaration. */
    private boolean hasStandIn(Namespace declared, Element element, TagScope outer) {
        return !declared.uri().isEmpty()
                && !(declared.prefix().isEmpty() && element.name().namespace().isEmpty())
                && outer.prefixOf(declared.uri(), "", true) != null
                && !prefixesInValues().contains(declared.prefix());
    }

    /** Returns what may be a prefix in the new tree, apart from those of names that know their namespace. */
    private Set<String> prefixesInValues() {
        if (prefixesInValues == null) {
            Set<String> found = new HashSet<>();
            Stream.concat(Stream.of((Element) top), ((Element) top).descendants())
                    .forEach(element -> findPrefixes(element, found));
            prefixesInValues = found;
        }
        return prefixesInValues;
    }

    private static void findPrefixes(Element element, Set<String> found) {
        findPrefixes(element.name().local(), found);
        for (Attribute attribute : element.attributes()) {
            findPrefixes(attribute.name().local(), found);
            findPrefixes(attribute.value(), found);
            // An attribute may also list prefixes with no colon, as mc:Ignorable="w14 w15" does.
            Stream.of(attribute.value().split(" "))
                    .filter(word -> !word.isEmpty())
                    .forEach(found::add);
            if (attribute.name().equals(TYPE) && !attribute.value().contains(":")) {
                found.add("");
            }
        }
        for (Node node : element.nodes()) {
            if (node instanceof Text text) {
                findPrefixes(text.value(), found);
            }
        }
    }

    private static void findPrefixes(String text, Set<String> found) {
        for (int colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
            int start = colon;
            while (start > 0 && text.charAt(start - 1) != ':' && Chars.isNameChar(text.charAt(start - 1))) {
                start--;
            }
            if (start < colon) {
                found.add(text.substring(start, colon));
            }
        }
    }

    /** A name with no namespace is written as it is, and so takes the default one. */
    private Name elementName(Element element, Open parent, TagScope scope) {
        Name given = element.name();
        String uri = given.namespace();
        boolean becomesDefault = edits.hasNamespaces
                && !uri.isEmpty()
                && given.prefix().isEmpty()
                && !scope.declared.containsKey("")
                && element.namespaces().stream().noneMatch(each -> each.prefix().isEmpty())
                && scope.prefixOf(uri, "", true) == null;
        if (becomesDefault) {
            TagScope.checkDeclaration("", uri);
            scope.declared.put("", uri);
        }
        boolean isLikeParent = parent.name().namespace().equals(uri);
        return edits.prefixed(given, (isLikeParent ? parent.name() : given).prefix(), true, scope, scope);
    }

    /** Only white space that breaks a line is layout. Any other text, even an empty one, is data. */
    private static boolean mayIndent(Element element) {
        boolean hasMarkup = false;
        for (Node node : element.nodes()) {
            if (node instanceof Text text ? !isLayout(text) : node instanceof EntityRef) {
                return false;
            }
            hasMarkup |= !(node instanceof Text);
        }
        return hasMarkup && !element.attributeValue(SPACE).orElse("").equals("preserve");
    }

    private static boolean isLayout(Text text) {
        return !text.isCdata()
                && text.value().contains("\n")
                && text.value().chars().allMatch(Chars::isSpace);
    }
}
