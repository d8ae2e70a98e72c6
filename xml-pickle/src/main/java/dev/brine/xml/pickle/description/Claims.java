package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a description takes from the element that it stands in. It never changes once {@link Claiming} has made it. */
public final class Claims {
    public static final Claims NONE = new Claims();

    /** What is claimed other than by name. */
    public enum Trait {
        TEXT,
        /** The text as one value, where mixed content has it in runs. */
        WHOLE_TEXT,
        OTHER_ELEMENTS,
        OTHER_ATTRIBUTES,
        /** Comments, instructions, entity references, and text if nothing else claims it. */
        OTHER_NODES,
        /** Every node, so that there can be no other content. */
        ALL_NODES,
        /** The element may be nil, so that there can be no other content. */
        NILLABLE
    }

    /** Each element with its content. Where variants share a name, it is the first one's. */
    final Map<Name, Description> elements = new LinkedHashMap<>();

    final Set<Name> attributes = new LinkedHashSet<>();

    /** Those of the elements that also match by their local name alone. */
    final Set<Name> loose = new LinkedHashSet<>();

    /** Those of the elements that are items of a collection. */
    final Set<Name> repeated = new HashSet<>();

    final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    boolean canBeEmpty;
    boolean isElement;

    private volatile @Nullable Map<String, List<Name>> looseByLocalName;

    Claims() {}

    public static Claims ofAttribute(Name name) {
        Claims claims = new Claims();
        claims.attributes.add(name);
        return claims;
    }

    public Set<Name> elements() {
        return Collections.unmodifiableSet(elements.keySet());
    }

    public Set<Name> attributes() {
        return Collections.unmodifiableSet(attributes);
    }

    /** Returns what is claimed inside one of the {@link #elements()}. */
    public Claims inside(Name element) {
        return Objects.requireNonNull(elements.get(element)).claims();
    }

    /** Tells whether the description may match nothing at all. */
    public boolean canBeEmpty() {
        return canBeEmpty;
    }

    /** Tells whether the description is always exactly one element. */
    public boolean isElement() {
        return isElement;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    public boolean hasText() {
        return has(Trait.TEXT);
    }

    public boolean hasOtherElements() {
        return has(Trait.OTHER_ELEMENTS);
    }

    public boolean hasOtherAttributes() {
        return has(Trait.OTHER_ATTRIBUTES);
    }

    public boolean hasOtherNodes() {
        return has(Trait.OTHER_NODES);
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

    public boolean hasLooseElements() {
        return !loose.isEmpty();
    }

    public boolean repeats(Name element) {
        return repeated.contains(element);
    }

    /** Returns the claimed elements that {@code found} matches by its local name, in their declared order. */
    public List<Name> looseElementsFor(Name found) {
        Map<String, List<Name>> index = looseByLocalName;
        if (index == null) {
            index = new HashMap<>();
            for (Name name : loose) {
                index.computeIfAbsent(name.local(), local -> new ArrayList<>()).add(name);
            }
            looseByLocalName = index;
        }
        return index.getOrDefault(found.local(), List.of());
    }

    /** Returns the claimed attributes that {@code found} would match if local names were enough. */
    public List<Name> looseAttributesFor(Name found) {
        List<Name> matches = new ArrayList<>();
        for (Name name : attributes) {
            if (name.local().equals(found.local()) && !NameSyntax.isReserved(name) && !NameSyntax.isReserved(found)) {
                matches.add(name);
            }
        }
        return matches;
    }

    /** Tells whether an element is claimed by its name, as opposed to by a wildcard. */
    public boolean namesElement(Name name) {
        return elements.containsKey(name) || !looseElementsFor(name).isEmpty();
    }

    /** Tells whether an attribute is claimed by its name, as opposed to by a wildcard. */
    public boolean namesAttribute(Name name, boolean localNames) {
        return attributes.contains(name)
                || (localNames && !looseAttributesFor(name).isEmpty());
    }

    public Claims plus(Claims other) {
        Claims sum = new Claims();
        sum.add(this);
        sum.add(other);
        return sum;
    }

    public Claims minus(Claims other) {
        Claims rest = plus(NONE);
        rest.elements.keySet().removeAll(other.elements.keySet());
        rest.attributes.removeAll(other.attributes);
        rest.loose.removeAll(other.loose);
        rest.repeated.removeAll(other.repeated);
        rest.traits.removeAll(other.traits);
        return rest;
    }

    /** Lists what is claimed, as in "{@code <a>}, @b or text". */
    public String describe() {
        List<String> all = new ArrayList<>();
        for (Name name : elements.keySet()) {
            all.add(Wording.element(name));
        }
        for (Name name : attributes) {
            all.add(Wording.attribute(name));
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

    void add(Claims other) {
        for (Map.Entry<Name, Description> element : other.elements.entrySet()) {
            elements.putIfAbsent(element.getKey(), element.getValue());
        }
        attributes.addAll(other.attributes);
        loose.addAll(other.loose);
        repeated.addAll(other.repeated);
        traits.addAll(other.traits);
    }
}
