package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that a description may write into the element that it stands in. It is not changed once it has been made. */
final class Footprint {
    final Map<Name, AttributeUse> attributes = new LinkedHashMap<>();

    /** The contents that the children of each name may have. */
    final Map<Name, Set<Description>> children = new LinkedHashMap<>();

    ModelPart particle = ModelPart.NOTHING;

    /** Null if there is never text. */
    @Nullable
    TextType text;

    @Nullable
    String textDefault;

    boolean hasOtherAttributes;
    boolean mayHaveNil;

    /** Whether the element is nil, so that its content does not count. */
    boolean isNil;

    /** Whether the element may have an {@code xsi:type} that names no type of the schema, which no declaration allows. */
    boolean isUndeclarable;

    /** Returns the footprint of all of these, one after the other. */
    static Footprint allOf(List<Footprint> parts) {
        Footprint sum = gathering(parts);
        sum.particle =
                ModelPart.sequence(parts.stream().map(part -> part.particle).toList());
        for (Footprint part : parts) {
            sum.attributes.putAll(part.attributes);
            sum.isNil |= part.isNil;
            if (part.text != null) {
                sum.text = sum.text == null ? part.text : TextType.BuiltIn.STRING;
                sum.textDefault = part.textDefault;
            }
        }
        return sum;
    }

    /** Returns the footprint of any one of these. */
    static Footprint anyOf(List<Footprint> variants) {
        if (variants.size() == 1) {
            return variants.get(0);
        }
        Footprint sum = gathering(variants);
        Map<Name, List<AttributeUse>> uses = new LinkedHashMap<>();
        for (Footprint variant : variants) {
            variant.attributes.forEach((name, use) ->
                    uses.computeIfAbsent(name, key -> new ArrayList<>()).add(use));
        }
        uses.forEach((name, all) -> {
            // Where one variant has no field for an attribute, it may keep one of that name with any value.
            boolean mayBeKept = variants.stream()
                    .anyMatch(variant -> variant.hasOtherAttributes && !variant.attributes.containsKey(name));
            sum.attributes.put(
                    name,
                    mayBeKept
                            ? new AttributeUse(TextType.BuiltIn.STRING, false, null)
                            : AttributeUse.anyOf(all, all.size() < variants.size()));
        });
        List<Footprint> filled =
                variants.stream().filter(variant -> !variant.isNil).toList();
        sum.isNil = filled.isEmpty();
        sum.particle = ModelPart.choice(
                filled.stream().map(variant -> variant.particle).toList());
        sum.takeTextOfAny(filled);
        return sum;
    }

    private void takeTextOfAny(List<Footprint> variants) {
        List<TextType> types = new ArrayList<>();
        Set<@Nullable String> defaults = new HashSet<>();
        for (Footprint variant : variants) {
            if (variant.text != null) {
                types.add(variant.text);
            }
            defaults.add(variant.textDefault);
        }
        if (!types.isEmpty()) {
            TextType type = TextType.anyOf(types);
            text = types.size() < variants.size() ? type.orEmpty() : type;
            textDefault = defaults.size() == 1 ? defaults.iterator().next() : null;
        }
    }

    private static Footprint gathering(List<Footprint> parts) {
        Footprint sum = new Footprint();
        for (Footprint part : parts) {
            part.children.forEach((name, contents) -> sum.children
                    .computeIfAbsent(name, key -> new LinkedHashSet<>())
                    .addAll(contents));
            sum.hasOtherAttributes |= part.hasOtherAttributes;
            sum.mayHaveNil |= part.mayHaveNil;
            sum.isUndeclarable |= part.isUndeclarable;
        }
        return sum;
    }

    static Footprint nil() {
        Footprint nil = new Footprint();
        nil.mayHaveNil = true;
        nil.isNil = true;
        return nil;
    }

    /** Returns the footprint of any number of this. */
    Footprint repeated() {
        Footprint many = allOf(List.of(this));
        many.particle = particle.anyNumber();
        return many;
    }
}
