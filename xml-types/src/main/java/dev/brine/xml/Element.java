package dev.brine.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable element. Each {@code with…} method returns a copy that shares what did not change. A name given as a
 * string is {@code local} or {@code {uri}local}. Where a method looks for an attribute or a child, {@code prefix:local}
 * also matches a name that is spelled so, whatever its namespace.
 *
 * <p>Elements are equal when they say the same. Equality ignores prefixes, namespace declarations, the order of
 * attributes, CDATA sections, and how adjacent text is split into nodes. All of these are kept for writing.
 */
public final class Element implements Node {
    private final Name name;
    private final List<Namespace> namespaces;
    private final List<Attribute> attributes;
    private final List<Node> nodes;

    private Element(Name name, List<Namespace> namespaces, List<Attribute> attributes, List<? extends Node> nodes) {
        this.name = Objects.requireNonNull(name, "name");
        this.namespaces = copyOf(namespaces);
        this.attributes = copyOf(attributes);
        this.nodes = List.copyOf(nodes);
    }

    /** Returns an element with this content and no attributes. */
    public static Element of(String name, Node... nodes) {
        return of(Name.of(name), nodes);
    }

    /** Returns an element with this content and no attributes. */
    public static Element of(Name name, Node... nodes) {
        return new Element(name, List.of(), List.of(), List.of(nodes));
    }

    /** Returns an element with these attributes and this content. */
    public static Element of(String name, List<Attribute> attributes, List<? extends Node> nodes) {
        return of(Name.of(name), attributes, nodes);
    }

    /** Returns an element with these attributes and this content. */
    public static Element of(Name name, List<Attribute> attributes, List<? extends Node> nodes) {
        return new Element(name, List.of(), attributes, nodes);
    }

    /** Returns an element that also declares namespaces. */
    public static Element of(
            Name name, List<Namespace> namespaces, List<Attribute> attributes, List<? extends Node> nodes) {
        return new Element(name, namespaces, attributes, nodes);
    }

    /** Returns the name. */
    public Name name() {
        return name;
    }

    /** Returns the namespaces declared on this element. The writer adds any others that names need. */
    public List<Namespace> namespaces() {
        return namespaces;
    }

    /** Returns the attributes in the order they are written. */
    public List<Attribute> attributes() {
        return attributes;
    }

    /** Returns the content: child elements, text, comments, instructions and entity references. */
    public List<Node> nodes() {
        return nodes;
    }

    /**
     * Joins the text of this element and all its descendants, in document order.
     *
     * @throws XmlException of kind {@code BINDING} if there is an {@link EntityRef} among it
     */
    public String text() {
        return nodes.size() == 1 && nodes.get(0) instanceof Text only ? only.value() : TreeText.join(this);
    }

    /** Finds an attribute. */
    public Optional<Attribute> attribute(String name) {
        return attribute(matcher(name));
    }

    /** Finds an attribute. */
    public Optional<Attribute> attribute(Name name) {
        return attribute(name::equals);
    }

    /** Finds an attribute's value. */
    public Optional<String> attributeValue(String name) {
        return attribute(name).map(Attribute::value);
    }

    /** Finds an attribute's value. */
    public Optional<String> attributeValue(Name name) {
        return attribute(name).map(Attribute::value);
    }

    /** Returns the child elements. */
    public List<Element> children() {
        return elementsOf(nodes.stream()).toList();
    }

    /** Returns the child elements with this name. */
    public List<Element> children(String name) {
        return named(matcher(name)).toList();
    }

    /** Returns the child elements with this name. */
    public List<Element> children(Name name) {
        return named(name::equals).toList();
    }

    /** Finds the first child element with this name. */
    public Optional<Element> child(String name) {
        return named(matcher(name)).findFirst();
    }

    /** Finds the first child element with this name. */
    public Optional<Element> child(Name name) {
        return named(name::equals).findFirst();
    }

    /** Returns the elements below this one, lazily, in document order. */
    public Stream<Element> descendants() {
        return elementsOf(TreeWalk.nodes(this).skip(1));
    }

    /** Returns the events that make this element, lazily. */
    public Stream<Event> events() {
        return TreeWalk.events(this);
    }

    /** Returns a copy with another name. */
    public Element withName(String name) {
        return withName(Name.of(name));
    }

    /** Returns a copy with another name. A name with no namespace also removes a default namespace declared here. */
    public Element withName(Name name) {
        Predicate<Namespace> isDefault = each -> each.prefix().isEmpty();
        boolean losesDefault = name.namespace().isEmpty() && namespaces.stream().anyMatch(isDefault);
        List<Namespace> kept =
                losesDefault ? namespaces.stream().filter(isDefault.negate()).toList() : namespaces;
        return new Element(name, kept, attributes, nodes);
    }

    /** Returns a copy that declares these namespaces and no others. */
    public Element withNamespaces(List<Namespace> namespaces) {
        return new Element(name, namespaces, attributes, nodes);
    }

    /** Returns a copy that declares this prefix, in place of any declaration of it on this element. */
    public Element withNamespace(String prefix, String uri) {
        List<Namespace> changed = new ArrayList<>(namespaces);
        changed.removeIf(declared -> declared.prefix().equals(prefix));
        changed.add(Namespace.of(prefix, uri));
        return withNamespaces(changed);
    }

    /** Returns a copy with these attributes and no others. */
    public Element withAttributes(List<Attribute> attributes) {
        return new Element(name, namespaces, attributes, nodes);
    }

    /**
     * Returns a copy with this attribute. One of the same name keeps its place; a new one comes last. A new {@code
     * prefix:local} is in the namespace that this element declares for the prefix, or uses it for.
     */
    public Element withAttribute(String name, String value) {
        Name parsed = Name.of(name);
        if (!isPrefixed(name)) {
            return withAttribute(parsed, value);
        }
        return withAttribute(
                attribute(name).map(Attribute::name).or(() -> resolve(name)).orElse(parsed), value);
    }

    /** Returns a copy with this attribute. One of the same name keeps its place; a new one comes last. */
    public Element withAttribute(Name name, String value) {
        List<Attribute> changed = new ArrayList<>(attributes);
        int index = indexOfAttribute(name::equals);
        if (index < 0) {
            changed.add(Attribute.of(name, value));
        } else {
            changed.set(
                    index,
                    Attribute.of(name.prefix().isEmpty() ? attributes.get(index).name() : name, value));
        }
        return withAttributes(changed);
    }

    /** Returns a copy without this attribute. */
    public Element withoutAttribute(String name) {
        return withoutAttributes(matcher(name));
    }

    /** Returns a copy without this attribute. */
    public Element withoutAttribute(Name name) {
        return withoutAttributes(name::equals);
    }

    /** Returns a copy with this content and no other. */
    public Element withNodes(List<? extends Node> nodes) {
        return new Element(name, namespaces, attributes, nodes);
    }

    /** Returns a copy with these nodes after its content. */
    public Element withAppended(Node... more) {
        List<Node> changed = new ArrayList<>(nodes);
        changed.addAll(List.of(more));
        return withNodes(changed);
    }

    /** Returns a copy whose only content is this text. */
    public Element withText(String text) {
        return withNodes(text.isEmpty() ? List.of() : List.of(Text.of(text)));
    }

    /** Returns a copy without the nodes of its own content that pass {@code test}. */
    public Element withoutNodes(Predicate<? super Node> test) {
        return withNodes(nodes.stream().filter(test.negate()).toList());
    }

    /** Returns a copy without the child elements of this name. */
    public Element withoutChildren(String name) {
        return withoutChildren(matcher(name));
    }

    /** Returns a copy without the child elements of this name. */
    public Element withoutChildren(Name name) {
        return withoutChildren(name::equals);
    }

    /** Passes every element through {@code edit}, children before their parent and this element last. */
    public Element transform(UnaryOperator<Element> edit) {
        return TreeEdits.transform(this, edit);
    }

    /**
     * Replaces each {@link EntityRef} with the text that {@code lookup} has for its name. The text is not parsed.
     *
     * @return the resolved element, or every name that {@code lookup} lacks
     */
    public EntityResolution<Element> resolveEntities(Function<String, Optional<String>> lookup) {
        return TreeEdits.resolveEntities(this, lookup, Function.identity());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Element that && TreeEquality.same(this, that);
    }

    @Override
    public int hashCode() {
        return TreeEquality.hash(this);
    }

    /** Returns an outline for debugging, such as {@code line(@qty="2", "nuts")}. For XML, use a renderer. */
    @Override
    public String toString() {
        return TreeText.outline(this);
    }

    /** Most elements have the shared empty list, and testing for it is cheaper than asking the JDK. */
    @SuppressWarnings("ReferenceEquality") // Only a short cut.
    private static <T> List<T> copyOf(List<T> list) {
        return list == List.<T>of() ? list : List.copyOf(list);
    }

    private static boolean isPrefixed(String notation) {
        return notation.indexOf(':') > 0 && !notation.startsWith("{");
    }

    private static Predicate<Name> matcher(String notation) {
        Name parsed = Name.of(notation);
        return isPrefixed(notation)
                ? name -> name.equals(parsed) || name.qualified().equals(notation)
                : parsed::equals;
    }

    /** Reads {@code prefix:local} by what this element alone says of the prefix, as it knows no ancestors. */
    private Optional<Name> resolve(String qualified) {
        String prefix = qualified.substring(0, qualified.indexOf(':'));
        Stream<Namespace> used = Stream.concat(
                        Stream.of(name), attributes.stream().map(Attribute::name))
                .map(each -> Namespace.of(each.prefix(), each.namespace()));
        return Stream.concat(namespaces.stream(), used)
                .filter(each -> each.prefix().equals(prefix) && !each.uri().isEmpty())
                .findFirst()
                .map(each -> Name.of(each.uri(), qualified.substring(prefix.length() + 1), prefix));
    }

    private Optional<Attribute> attribute(Predicate<Name> wanted) {
        int index = indexOfAttribute(wanted);
        return index < 0 ? Optional.empty() : Optional.of(attributes.get(index));
    }

    private Element withoutAttributes(Predicate<Name> unwanted) {
        return withAttributes(
                attributes.stream().filter(each -> !unwanted.test(each.name())).toList());
    }

    private Element withoutChildren(Predicate<Name> unwanted) {
        return withoutNodes(node -> node instanceof Element child && unwanted.test(child.name));
    }

    private int indexOfAttribute(Predicate<Name> wanted) {
        for (int i = 0; i < attributes.size(); i++) {
            if (wanted.test(attributes.get(i).name())) {
                return i;
            }
        }
        return -1;
    }

    private Stream<Element> named(Predicate<Name> wanted) {
        return elementsOf(nodes.stream()).filter(child -> wanted.test(child.name));
    }

    private static Stream<Element> elementsOf(Stream<Node> nodes) {
        return nodes.filter(Element.class::isInstance).map(Element.class::cast);
    }
}
