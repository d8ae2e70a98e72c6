package dev.brine.xml.render;

import dev.brine.xml.Namespace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A long, immutable list of declarations that many elements may carry. It is told of each change to the bindings, so
 * such an element costs only as much as the declarations that are not in force.
 */
final class SharedDeclarations {
    private final List<Namespace> all;
    private final Map<String, Integer> indexOfPrefix = new HashMap<>();
    private final SortedSet<Integer> notInForce = new TreeSet<>();

    SharedDeclarations(List<Namespace> all) {
        this.all = all;
        for (int i = 0; i < all.size(); i++) {
            indexOfPrefix.put(all.get(i).prefix(), i);
            notInForce.add(i);
        }
    }

    // Comparing the items would take the time that this class saves.
    @SuppressWarnings("ReferenceEquality")
    boolean standsFor(List<Namespace> list) {
        return all == list;
    }

    boolean repeatsAPrefix() {
        return indexOfPrefix.size() < all.size();
    }

    boolean declares(String prefix, String uri) {
        Integer index = indexOfPrefix.get(prefix);
        return index != null && all.get(index).uri().equals(uri);
    }

    /** Notes whether the list's declaration of this prefix, if it has one, is in force now. */
    void setInForce(String prefix, boolean inForce) {
        Integer index = indexOfPrefix.get(prefix);
        if (index != null && inForce) {
            notInForce.remove(index);
        } else if (index != null) {
            notInForce.add(index);
        }
    }

    /** Returns the declarations that are not in force, in the list's order. */
    List<Namespace> missing() {
        return notInForce.stream().map(all::get).toList();
    }
}
