package dev.brine.xml.testing.brine;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.testing.choice.Choices;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One way in which another producer might have written a document. The numbers are taken modulo what there is.
 *
 * @param target which element, in document order
 * @param part which of its attributes or nodes
 * @param variant which name, or which form of the change
 */
record Change(Kind kind, int target, int part, int variant) {
    static final Name NIL = Name.of(Namespace.XSI, "nil", "xsi");
    private static final List<String> NAMESPACES = List.of("urn:other", "", "urn:a");

    enum Kind {
        STRAY_TEXT,
        STRAY_ATTRIBUTE,
        STRAY_ELEMENT,
        RENAME,
        RENAME_ATTRIBUTE,
        RECASE,
        RECASE_ATTRIBUTE,
        MOVE,
        MOVE_ALL_INSIDE,
        MOVE_ATTRIBUTE,
        WRAP,
        WRAP_CONTENT,
        UNWRAP,
        REPEAT,
        REPEAT_WITH_OTHER_VALUES,
        REPEAT_IN_OTHER_NAMESPACE,
        NIL,
        NIL_WITH_CONTENT,
        ATTRIBUTE_TO_ELEMENT,
        ELEMENT_TO_ATTRIBUTE,
        REMOVE,
        REVERSE
    }

    static Change any(Choices choices) {
        return new Change(
                choices.oneOf(List.of(Kind.values())), choices.below(60), choices.below(12), choices.below(12));
    }

    /** The changed document. It is the same if the change has nothing to work on. */
    Element applyTo(Element root, Markers markers) {
        List<Element> elements = selfAndDescendants(root);
        List<Element> candidates = elements.stream().filter(this::suits).toList();
        if (candidates.isEmpty()) {
            return root;
        }
        // Most changes to the root's own name end in the same error, so the first candidate gets fewer turns.
        boolean sparesFirst = candidates.size() > 1 && variant % 4 != 0;
        Element chosen = pick(candidates.subList(sparesFirst ? 1 : 0, candidates.size()), target);
        // The document's own names are the ones most likely to be claimed by something else.
        List<Name> names = Stream.concat(
                        Stream.of(Name.of("z")),
                        elements.stream()
                                .flatMap(each -> Stream.concat(
                                        Stream.of(each.name()),
                                        each.attributes().stream().map(Attribute::name))))
                .distinct()
                .toList();
        List<Node> changed = replace(root, chosen, element -> change(element, pick(names, variant), markers));
        return changed.size() == 1 && changed.get(0) instanceof Element only ? only : root;
    }

    static List<Element> selfAndDescendants(Element root) {
        List<Element> all = new ArrayList<>(List.of(root));
        root.children().forEach(child -> all.addAll(selfAndDescendants(child)));
        return all;
    }

    /** The tree with that very element replaced, and not those that are equal to it. */
    @SuppressWarnings("ReferenceEquality")
    static List<Node> replace(Element tree, Element old, Function<Element, List<Node>> replacement) {
        if (tree == old) {
            return replacement.apply(old);
        }
        List<Node> nodes = new ArrayList<>();
        for (Node node : tree.nodes()) {
            nodes.addAll(node instanceof Element child ? replace(child, old, replacement) : List.of(node));
        }
        return List.of(tree.withNodes(nodes));
    }

    private boolean suits(Element element) {
        return switch (kind) {
            case RENAME_ATTRIBUTE, RECASE_ATTRIBUTE, MOVE_ATTRIBUTE, ATTRIBUTE_TO_ELEMENT ->
                !element.attributes().isEmpty();
            case ELEMENT_TO_ATTRIBUTE, REVERSE -> !element.children().isEmpty();
            default -> true;
        };
    }

    private List<Node> change(Element element, Name name, Markers markers) {
        return switch (kind) {
            case STRAY_TEXT -> List.of(insert(element, strayText(markers)));
            case STRAY_ATTRIBUTE -> List.of(element.withAttribute(strayAttributeName(name), markers.next()));
            case STRAY_ELEMENT -> List.of(insert(element, strayElement(name, markers)));
            case RENAME -> List.of(renamed(element, name));
            case RENAME_ATTRIBUTE -> List.of(renameAttribute(element, old -> Name.of(name.local())));
            case RECASE -> List.of(renamed(element, recased(element.name())));
            case RECASE_ATTRIBUTE -> List.of(renameAttribute(element, Change::recased));
            case MOVE -> List.of(moved(element));
            case MOVE_ALL_INSIDE -> List.of(everywhere(element, this::moved));
            case MOVE_ATTRIBUTE -> List.of(renameAttribute(element, this::moved));
            case WRAP -> List.of(Element.of(name, element));
            case WRAP_CONTENT -> List.of(element.withNodes(List.of(Element.of(name, List.of(), element.nodes()))));
            case UNWRAP -> element.nodes();
            case REPEAT -> List.of(element, everywhere(element, UnaryOperator.identity()));
            case REPEAT_WITH_OTHER_VALUES -> List.of(element, everywhere(element, markers::renewed));
            case REPEAT_IN_OTHER_NAMESPACE -> inEitherOrder(element, moved(everywhere(element, markers::renewed)));
            case NIL -> List.of(element.withNodes(List.of()).withAttribute(NIL, "true"));
            case NIL_WITH_CONTENT -> List.of(element.withAttribute(NIL, "true"));
            case ATTRIBUTE_TO_ELEMENT -> List.of(attributeToElement(element));
            case ELEMENT_TO_ATTRIBUTE -> List.of(elementToAttribute(element));
            case REMOVE -> List.of();
            case REVERSE -> List.of(reversed(element));
        };
    }

    private Text strayText(Markers markers) {
        String text = " " + markers.next() + " ";
        return variant % 3 == 2 ? Text.cdata(text) : Text.of(text);
    }

    private Name strayAttributeName(Name name) {
        return switch (part % 6) {
            case 4 -> Name.of("xml:lang");
            case 5 -> Name.of(Namespace.XSI, "type", "xsi");
            default -> Name.of(name.local());
        };
    }

    private Element strayElement(Name name, Markers markers) {
        return switch (target % 3) {
            case 0 -> Element.of(name, Text.of(markers.next()));
            case 1 -> Element.of(name).withAttribute("z", markers.next());
            default -> Element.of(name);
        };
    }

    private Element insert(Element element, Node node) {
        List<Node> nodes = new ArrayList<>(element.nodes());
        nodes.add(part % (nodes.size() + 1), node);
        return element.withNodes(nodes);
    }

    private List<Node> inEitherOrder(Element one, Element other) {
        return part % 2 == 0 ? List.of(one, other) : List.of(other, one);
    }

    private Element renameAttribute(Element element, UnaryOperator<Name> rename) {
        Attribute old = pick(element.attributes(), part);
        return element.withoutAttribute(old.name()).withAttribute(rename.apply(old.name()), old.value());
    }

    private Element attributeToElement(Element element) {
        Attribute old = pick(element.attributes(), part);
        Name name = Name.of(element.name().namespace(), old.name().local());
        return element.withoutAttribute(old.name()).withAppended(Element.of(name, Text.of(old.value())));
    }

    private Element elementToAttribute(Element element) {
        Element child = pick(element.children(), part);
        Element without = (Element) replace(element, child, gone -> List.of()).get(0);
        return without.withAttribute(Name.of(child.name().local()), child.text());
    }

    private Element moved(Element element) {
        return renamed(element, moved(element.name()));
    }

    private Name moved(Name name) {
        return Name.of(pick(NAMESPACES, variant), name.local());
    }

    private static Element reversed(Element element) {
        List<Node> nodes = new ArrayList<>(element.nodes());
        Collections.reverse(nodes);
        return element.withNodes(nodes);
    }

    /** The old default namespace could not be declared on an element that is in none. */
    private static Element renamed(Element element, Name name) {
        List<Namespace> prefixed = element.namespaces().stream()
                .filter(each -> !each.prefix().isEmpty())
                .toList();
        return Element.of(name, prefixed, element.attributes(), element.nodes());
    }

    private static Name recased(Name name) {
        String upper = name.local().toUpperCase(Locale.ROOT);
        String local = upper.equals(name.local()) ? upper.toLowerCase(Locale.ROOT) : upper;
        return name.local().matches("[\\w.-]+") ? Name.of(name.namespace(), local, name.prefix()) : name;
    }

    /** A copy that shares no element with the original, as {@link #replace} needs. */
    private static Element everywhere(Element element, UnaryOperator<Element> change) {
        List<Node> nodes = element.nodes().stream()
                .map(node -> node instanceof Element child ? everywhere(child, change) : node)
                .toList();
        return change.apply(Element.of(element.name(), element.namespaces(), element.attributes(), nodes));
    }

    private static <T> T pick(List<T> options, int index) {
        return options.get(index % options.size());
    }
}
