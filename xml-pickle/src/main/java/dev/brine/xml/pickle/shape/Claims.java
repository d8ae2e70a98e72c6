package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a shape takes from the element that it stands in. Only {@link Rules} changes one, before it is shared. */
public final class Claims {
    public static final Claims NONE = new Claims();

    /** What is claimed other than by name, and what else the rules need to know. */
    enum Trait {
        TEXT,
        OTHER_ELEMENTS,
        OTHER_ATTRIBUTES,
        /** Comments, instructions, entity references, and text if nothing else claims it. */
        OTHER_NODES,
        /** Every node, so that there can be no other content. */
        ALL_NODES,
        /** Nothing else may be content, since a nil element has none. */
        NILLABLE
    }

    final Set<Name> elements = new LinkedHashSet<>();
    final Set<Name> attributes = new LinkedHashSet<>();
    /** Those of the elements that also match by their local name alone. */
    final Set<Name> loose = new HashSet<>();

    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    boolean canBeEmpty;
    boolean isElement;

    Claims() {}

    public static Claims ofAttribute(Name name) {
        Claims claims = new Claims();
        claims.attributes.add(name);
        return claims;
    }

    public Set<Name> elements() {
        return Collections.unmodifiableSet(elements);
    }

    public Set<Name> attributes() {
        return Collections.unmodifiableSet(attributes);
    }

    /** Tells whether the shape may match nothing at all. */
    public boolean canBeEmpty() {
        return canBeEmpty;
    }

    /** Tells whether the shape is always exactly one element. */
    public boolean isElement() {
        return isElement;
    }

    public boolean hasText() {
        return traits.contains(Trait.TEXT);
    }

    public boolean hasOtherElements() {
        return traits.contains(Trait.OTHER_ELEMENTS);
    }

    public boolean hasOtherAttributes() {
        return traits.contains(Trait.OTHER_ATTRIBUTES);
    }

    public boolean hasOtherNodes() {
        return traits.contains(Trait.OTHER_NODES);
    }

    public boolean hasElements() {
        return !elements.isEmpty() || hasOtherElements();
    }

    public boolean hasAttributes() {
        return !attributes.isEmpty() || hasOtherAttributes();
    }

    public boolean hasContent() {
        return hasText() || hasElements();
    }

    public boolean matchesLocally(Name element) {
        return loose.contains(element);
    }

    /** Tells whether an element is claimed by its name, as opposed to by a wildcard. */
    public boolean namesElement(Name name) {
        return elements.contains(name) || (!loose.isEmpty() && hasLocal(loose, name));
    }

    /** Tells whether an attribute is claimed by its name, as opposed to by a wildcard. */
    public boolean namesAttribute(Name name, boolean localNames) {
        return attributes.contains(name)
                || (localNames && attributes.stream().anyMatch(own -> isLocalMatch(own, name)));
    }

    /** Tells whether one attribute stands in for another when local names are enough. */
    public static boolean isLocalMatch(Name wanted, Name found) {
        return wanted.local().equals(found.local()) && !isReserved(wanted) && !isReserved(found);
    }

    /** Tells whether an attribute has a meaning of its own, so that it never stands in for a namesake. */
    public static boolean isReserved(Name attribute) {
        String namespace = attribute.namespace();
        return namespace.equals(Namespace.XSI) || namespace.equals(Namespace.XML) || namespace.equals(Namespace.XMLNS);
    }

    /** Tells whether an attribute would be a namespace declaration. Without namespaces, none is. */
    public static boolean isDeclaration(Name attribute) {
        String local = attribute.local();
        return attribute.namespace().isEmpty()
                ? !attribute.isVerbatim() && (local.equals("xmlns") || local.startsWith("xmlns:"))
                : attribute.namespace().equals(Namespace.XMLNS);
    }

    public Claims plus(Claims other) {
        Claims sum = new Claims();
        sum.add(this);
        sum.add(other);
        return sum;
    }

    public Claims minus(Claims other) {
        Claims rest = plus(NONE);
        rest.elements.removeAll(other.elements);
        rest.attributes.removeAll(other.attributes);
        rest.loose.removeAll(other.loose);
        rest.traits.removeAll(other.traits);
        return rest;
    }

    /** Lists what is claimed, as in "{@code <a>}, @b or text". */
    public String describe() {
        List<String> all = new ArrayList<>();
        for (Name name : elements) {
            all.add(element(name));
        }
        for (Name name : attributes) {
            all.add(attribute(name));
        }
        if (hasOtherElements()) {
            all.add("any element");
        }
        if (hasOtherAttributes()) {
            all.add("any attribute");
        }
        if (hasText()) {
            all.add("text");
        }
        return Wording.oneOf(all);
    }

    public static String element(Name name) {
        return "<" + name + ">";
    }

    public static String attribute(Name name) {
        return "@" + (isReserved(name) && !name.prefix().isEmpty() ? name.qualified() : name.toString());
    }

    void add(Claims other) {
        elements.addAll(other.elements);
        attributes.addAll(other.attributes);
        loose.addAll(other.loose);
        traits.addAll(other.traits);
    }

    private static boolean hasLocal(Set<Name> names, Name wanted) {
        for (Name name : names) {
            if (name.local().equals(wanted.local())) {
                return true;
            }
        }
        return false;
    }
}
