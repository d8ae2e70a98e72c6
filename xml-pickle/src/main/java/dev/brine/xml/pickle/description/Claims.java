package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.input.InputElement;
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
        NILLABLE,
        /** Some of the elements are in a sequence. */
        ORDERED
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
    boolean isOrderable;

    // These are null unless there are aliases, or versions of a namespace.
    private @Nullable AliasTable elementAliases;
    private @Nullable AliasTable attributeAliases;

    private volatile @Nullable Map<String, List<Name>> looseByLocalName;

    Claims() {}

    public static Claims ofAttribute(Name name) {
        Claims claims = new Claims();
        claims.attributes.add(name);
        return claims;
    }

    /** Returns the claims of the attribute that a choice is made by. */
    public static Claims ofTag(Form.Tagged choice) {
        Claims claims = new Claims();
        claims.addAttribute(choice.attribute(), choice.naming());
        return claims;
    }

    /** Returns the elements by the names that are written. */
    public Set<Name> elements() {
        return Collections.unmodifiableSet(elements.keySet());
    }

    public Set<Name> attributes() {
        return Collections.unmodifiableSet(attributes);
    }

    /** Returns every name that an element is read under. A namespace in one may be a pattern. */
    public Set<Name> acceptedElements() {
        return elementAliases == null ? elements() : withAliases(elements.keySet(), elementAliases);
    }

    /** Returns every name that an attribute is read under. A namespace in one may be a pattern. */
    public Set<Name> acceptedAttributes() {
        return attributeAliases == null ? attributes() : withAliases(attributes, attributeAliases);
    }

    private static Set<Name> withAliases(Set<Name> written, AliasTable aliases) {
        Set<Name> all = new LinkedHashSet<>(written);
        all.addAll(aliases.aliases());
        return all;
    }

    /** Returns the one of the {@link #elements()} that {@code found} is, in any version or by any alias, or null. */
    public @Nullable Name claimedElement(Name found) {
        return elements.containsKey(found) ? found : elementAliases == null ? null : elementAliases.find(found);
    }

    /** Returns the one of the {@link #attributes()} that {@code found} is, in any version or by any alias, or null. */
    public @Nullable Name claimedAttribute(Name found) {
        return attributes.contains(found) ? found : attributeAliases == null ? null : attributeAliases.find(found);
    }

    /** Tells whether an element has a child that is one of the {@link #elements()}, by more than its local name. */
    public boolean hasChild(InputElement parent, Name claimed) {
        return parent.hasChild(claimed)
                || (elementAliases != null && elementAliases.hasAlias(claimed, parent.name(), parent::hasChild));
    }

    /** Tells whether an element has one of the {@link #attributes()}, by more than its local name. */
    public boolean hasAttribute(InputElement element, Name claimed) {
        return element.hasAttribute(claimed)
                || (attributeAliases != null
                        && attributeAliases.hasAlias(claimed, element.name(), element::hasAttribute));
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

    /** Tells whether the description is only elements, arranged so that it could be read by their position. */
    public boolean isOrderable() {
        return isOrderable;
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

    public boolean hasElementAliases() {
        return elementAliases != null;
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
            for (Name name : loose.isEmpty() ? loose : acceptedElements()) {
                Name claimed = claimedElement(name);
                if (loose.contains(claimed)) {
                    List<Name> namesakes = index.computeIfAbsent(name.local(), local -> new ArrayList<>());
                    if (!namesakes.contains(claimed)) {
                        namesakes.add(claimed);
                    }
                }
            }
            looseByLocalName = index;
        }
        return index.getOrDefault(found.local(), List.of());
    }

    /** Returns the claimed attributes that {@code found} would match if local names were enough. */
    public List<Name> looseAttributesFor(Name found) {
        List<Name> matches = new ArrayList<>();
        for (Name name : acceptedAttributes()) {
            if (name.local().equals(found.local()) && !NameSyntax.isReserved(name) && !NameSyntax.isReserved(found)) {
                matches.add(Objects.requireNonNull(claimedAttribute(name)));
            }
        }
        return matches;
    }

    /** Tells whether an element is claimed by its name, as opposed to by a wildcard. */
    public boolean namesElement(Name name) {
        return claimedElement(name) != null || !looseElementsFor(name).isEmpty();
    }

    /** Tells whether an attribute is claimed by its name, as opposed to by a wildcard. */
    public boolean namesAttribute(Name name, boolean localNames) {
        return claimedAttribute(name) != null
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
        rest.elementAliases = null;
        rest.attributeAliases = null;
        rest.addAliases(this);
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
        addAliases(other);
    }

    void addElement(Form.Named element) {
        elements.put(element.name(), element.content());
        if (element.naming() != null) {
            elementAliases = AliasTable.adding(elementAliases, element.naming());
        }
    }

    void addAttribute(Name name, @Nullable Naming naming) {
        attributes.add(name);
        if (naming != null) {
            attributeAliases = AliasTable.adding(attributeAliases, naming);
        }
    }

    /** Adds the aliases that {@code other} has for the names that are claimed here. */
    private void addAliases(Claims other) {
        if (other.elementAliases != null) {
            elementAliases = AliasTable.adding(elementAliases, other.elementAliases, elements.keySet());
        }
        if (other.attributeAliases != null) {
            attributeAliases = AliasTable.adding(attributeAliases, other.attributeAliases, attributes);
        }
    }
}
