package dev.brine.xml.render;

import dev.brine.xml.Name;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides the order in which attributes are written. Attributes that compare as equal keep the order they were given
 * in. Namespace declarations always come first.
 */
@FunctionalInterface
public interface AttributeOrder {
    /** Compares two attributes of {@code element}, as a {@link java.util.Comparator} does. */
    int compare(Name element, Name first, Name second);

    /** Sorts by namespace, then by local name. */
    static AttributeOrder byName() {
        return (element, first, second) -> first.compareTo(second);
    }

    /**
     * Puts the attributes listed for an element first, in that order. Any others follow.
     *
     * @param attributesByElement names as {@code local}, {@code {uri}local} or {@code prefix:local}
     */
    static AttributeOrder listed(Map<String, ? extends List<String>> attributesByElement) {
        Map<Name, Map<Name, Integer>> ranksByElement = new HashMap<>();
        attributesByElement.forEach((element, attributes) -> {
            Map<Name, Integer> ranks = ranksByElement.computeIfAbsent(Name.of(element), name -> new HashMap<>());
            attributes.forEach(attribute -> ranks.putIfAbsent(Name.of(attribute), ranks.size()));
        });
        return (element, first, second) -> {
            Map<Name, Integer> ranks = find(ranksByElement, element, Map.of());
            return Integer.compare(find(ranks, first, ranks.size()), find(ranks, second, ranks.size()));
        };
    }

    /** Looks a name up by its namespace, and then as it is spelled. */
    private static <V> V find(Map<Name, V> byName, Name name, V absent) {
        V found = byName.get(name);
        if (found != null) {
            return found;
        }
        return name.prefix().isEmpty() ? absent : byName.getOrDefault(Name.of("", name.qualified()), absent);
    }
}
