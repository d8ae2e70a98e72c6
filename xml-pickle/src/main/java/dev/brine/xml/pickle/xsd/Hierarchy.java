package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the declared type of each element that may have {@code xsi:type}. All types that it names must be derived
 * from the declared one. Where extension cannot say that, they restrict a type that takes anything.
 */
final class Hierarchy {
    private final TypeGraph graph;
    private final Map<ElementSlot, ContentType> declared = new HashMap<>();
    private final ContentType open;
    private final ContentType abstractOpen;
    private boolean checksLaxly;

    Hierarchy(TypeGraph graph) {
        this.graph = graph;
        String home = graph.roots.keySet().iterator().next().namespace();
        open = open(Name.of(home, "anyContent"), false);
        abstractOpen = open(Name.of(home, "abstractContent"), true);
        Map<ElementSlot, Name> slots = new LinkedHashMap<>();
        graph.roots.forEach((name, slot) -> slots.putIfAbsent(slot, name));
        graph.types.forEach(type -> type.children.forEach((name, slot) -> slots.putIfAbsent(slot, name)));
        // The narrowest choices come first, so that wider ones can be put above them.
        List<ElementSlot> choices = slots.keySet().stream()
                .filter(slot -> !slot.tags().isEmpty())
                .sorted(Comparator.comparingInt(slot -> slot.tags().size()))
                .toList();
        List<ElementSlot> unrelated = new ArrayList<>();
        for (ElementSlot slot : choices) {
            if (slot.tags().stream().anyMatch(XsdNames::isBuiltInType)) {
                ContentType untagged = slot.untagged();
                checksLaxly |= untagged != null && untagged.asSimple() == null;
            } else if (!extend(slot, Objects.requireNonNull(slots.get(slot)))) {
                unrelated.add(slot);
            }
        }
        unrelated.stream().filter(slot -> slot.untagged() == null).forEach(slot -> restrict(slot, abstractOpen));
        unrelated.stream().filter(slot -> slot.untagged() != null).forEach(slot -> restrict(slot, open));
    }

    /** Returns the type to declare, or null for {@code xs:anyType}, the only base of the types that are built in. */
    @Nullable
    ContentType declaredType(ElementSlot slot) {
        return slot.tags().isEmpty() ? slot.untagged() : declared.get(slot);
    }

    /** Tells whether a validator may check something against a global declaration that is not meant for it. */
    boolean checksLaxly() {
        return checksLaxly;
    }

    private static ContentType open(Name name, boolean isAbstract) {
        ContentType type = new ContentType(name, ContentType.Body.OPEN);
        type.isOpen = true;
        type.isAbstract = isAbstract;
        return type;
    }

    private boolean extend(ElementSlot slot, Name element) {
        ContentType base = slot.untagged();
        Set<ContentType> tops = tops(slot, base);
        if (base == null && tops.size() == 1 && tops.iterator().next().isAbstract) {
            base = tops.iterator().next();
            tops.clear();
        } else if (base == null) {
            base = new ContentType(element, ContentType.Body.EMPTY);
            base.isAbstract = true;
        }
        for (ContentType top : tops) {
            if (top.equals(base.root()) || !top.canExtend(base)) {
                return false;
            }
        }
        derive(slot, tops, base);
        return true;
    }

    private void restrict(ElementSlot slot, ContentType base) {
        derive(slot, tops(slot, base), base);
    }

    private void derive(ElementSlot slot, Set<ContentType> tops, ContentType base) {
        tops.forEach(top -> top.base = base);
        base.isBase = true;
        declared.put(slot, base);
    }

    /** Returns the roots of those types of a slot that are not yet derived from {@code base}. */
    private Set<ContentType> tops(ElementSlot slot, @Nullable ContentType base) {
        Set<ContentType> tops = new LinkedHashSet<>();
        for (Name tag : slot.tags()) {
            ContentType type = Objects.requireNonNull(graph.tagged.get(tag));
            while (type.base != null && !type.equals(base)) {
                type = type.base;
            }
            tops.add(type);
        }
        tops.remove(base);
        return tops;
    }
}
