package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Xsi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The types of all elements that a pickler writes. A schema allows one type for a name in a content model, and one for
 * a value of {@code xsi:type} anywhere, so a type stands for a set of descriptions. The work is done from a list, as a
 * chain of types may be long.
 */
final class TypeGraph {
    final Map<Name, ElementSlot> roots = new LinkedHashMap<>();

    /** The types that {@code xsi:type} names, but for those that are built in. */
    final Map<Name, ContentType> tagged = new LinkedHashMap<>();

    /** All types, no two of them alike unless they are tags. */
    final List<ContentType> types = new ArrayList<>();

    private final Footprints footprints = new Footprints();
    private final Map<Name, Footprint> footprintsOfTags;
    private final Map<Set<Description>, ElementSlot> slots = new HashMap<>();
    private final List<Footprint> sources = new ArrayList<>();

    TypeGraph(Description root) {
        footprintsOfTags = footprints.byTag(contentsWithTags(root));
        Footprint document = Footprint.anyOf(List.copyOf(footprints.byTag(root).values()));
        if (document.particle.leaves().contains(ModelPart.ANY)
                || !undeclarableChildren(document).isEmpty()) {
            throw new IllegalArgumentException("a schema cannot declare this root: it needs a fixed name that is legal"
                    + " with namespaces, and xsi:type only from choiceByType(); put element() around it");
        }
        document.children.forEach((name, contents) -> roots.put(name, slot(name, contents)));
        for (int i = 0; i < types.size(); i++) {
            ContentType type = types.get(i);
            for (ModelPart leaf : type.body.particle().leaves()) {
                Name name = leaf.name();
                if (name != null) {
                    type.children.put(
                            name,
                            slot(
                                    name,
                                    Objects.requireNonNull(
                                            sources.get(i).children.get(name))));
                }
            }
        }
        mergeAlike();
    }

    private List<Description> contentsWithTags(Description root) {
        List<Description> all = new ArrayList<>(List.of(root));
        Set<Description> seen = new HashSet<>(all);
        Set<Description> contents = new LinkedHashSet<>();
        for (int i = 0; i < all.size(); i++) {
            all.get(i).inside().stream().filter(seen::add).forEach(all::add);
            if (all.get(i).form() instanceof Form.Named named
                    && named.content().claims().attributes().contains(Xsi.TYPE)) {
                contents.add(named.content());
            }
        }
        return List.copyOf(contents);
    }

    private ElementSlot slot(Name element, Set<Description> contents) {
        ElementSlot slot = slots.get(contents);
        if (slot == null) {
            Map<Name, Footprint> cases = footprints.byTag(contents);
            List<Name> tags = cases.keySet().stream()
                    .filter(tag -> !tag.equals(Footprints.UNTAGGED))
                    .toList();
            tags.forEach(this::addTagged);
            Footprint plain = cases.get(Footprints.UNTAGGED);
            ContentType untagged = plain == null ? null : add(element, plain);
            boolean hasDefault = untagged != null && untagged.body.text() != null && tags.isEmpty();
            slot = new ElementSlot(
                    untagged,
                    tags,
                    cases.values().stream().anyMatch(footprint -> footprint.mayHaveNil),
                    hasDefault && plain != null ? plain.textDefault : null);
            slots.put(contents, slot);
        }
        return slot;
    }

    private void addTagged(Name tag) {
        if (!tagged.containsKey(tag) && !XsdNames.isBuiltInType(tag)) {
            ContentType type = add(tag, Objects.requireNonNull(footprintsOfTags.get(tag)));
            type.isTag = true;
            tagged.put(tag, type);
        }
    }

    private ContentType add(Name hint, Footprint footprint) {
        ModelPart particle = footprint.isNil
                ? ModelPart.NOTHING
                : Attribution.madeUnique(footprint.particle.withWildcardsFor(undeclarableChildren(footprint)));
        TextType text = footprint.isNil ? null : footprint.text;
        boolean mixed = text != null && !particle.isNothing();
        ContentType type = new ContentType(
                hint,
                new ContentType.Body(
                        footprint.attributes, footprint.hasOtherAttributes, particle, mixed, mixed ? null : text));
        types.add(type);
        sources.add(footprint);
        return type;
    }

    private Set<Name> undeclarableChildren(Footprint parent) {
        Set<Name> names = new HashSet<>();
        parent.children.forEach((name, contents) -> {
            for (Description content : contents) {
                if (footprints.byTag(content).values().stream().anyMatch(footprint -> footprint.isUndeclarable)) {
                    names.add(name);
                }
            }
        });
        return names;
    }

    /** Handing down a namespace copies descriptions, so one record of the user's may have given many types. */
    private void mergeAlike() {
        Map<ContentType, ContentType> firstAlike = group(type -> {
            List<Object> key = new ArrayList<>(List.of(type.body, type.isTag ? type.hint : type.hint.namespace()));
            type.children.values().forEach(slot -> key.add(slot.withUntagged(null)));
            return key;
        });
        // Groups are split by the groups of their children until none splits, which also merges copies of a cycle.
        Map<ContentType, ContentType> before = Map.of();
        while (!firstAlike.equals(before)) {
            Map<ContentType, ContentType> coarser = firstAlike;
            before = coarser;
            firstAlike = group(type -> {
                List<@Nullable ContentType> key = new ArrayList<>();
                key.add(coarser.get(type));
                type.children.values().forEach(slot -> key.add(coarser.get(slot.untagged())));
                return key;
            });
        }
        Map<ContentType, ContentType> kept = firstAlike;
        types.removeIf(type -> !type.equals(kept.get(type)));
        roots.replaceAll((name, slot) -> slot.withUntagged(kept.get(slot.untagged())));
        types.forEach(type -> type.children.replaceAll((name, slot) -> slot.withUntagged(kept.get(slot.untagged()))));
    }

    /** Maps each type to the first that has an equal key. */
    private Map<ContentType, ContentType> group(Function<ContentType, Object> key) {
        Map<Object, ContentType> firsts = new HashMap<>();
        Map<ContentType, ContentType> groups = new HashMap<>();
        for (ContentType type : types) {
            groups.put(type, firsts.computeIfAbsent(key.apply(type), unseen -> type));
        }
        return groups;
    }
}
