package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A type of element in the schema. Equality is identity. */
final class ContentType {
    /** What it is called after, until it is given a name. Its namespace is that of its document. */
    final Name hint;

    final Body body;
    final Map<Name, ElementSlot> children = new LinkedHashMap<>();

    /** Whether {@code xsi:type} names it, so that it must be called exactly {@link #hint}. */
    boolean isTag;

    boolean isAbstract;

    /** Whether it takes anything. Other types are derived from it by restriction, and from all others by extension. */
    boolean isOpen;

    boolean isBase;

    @Nullable
    ContentType base;

    /**
     * All of a type but the types of its children.
     *
     * @param text the type of simple content, or null for any other
     */
    record Body(
            Map<Name, AttributeUse> attributes,
            boolean hasOtherAttributes,
            ModelPart particle,
            boolean mixed,
            @Nullable TextType text) {
        static final Body EMPTY = new Body(Map.of(), false, ModelPart.NOTHING, false, null);
        static final Body OPEN = new Body(Map.of(), true, ModelPart.ANY.anyNumber(), true, null);

        boolean hasNoContent() {
            return text == null && particle.isNothing();
        }
    }

    ContentType(Name hint, Body body) {
        this.hint = hint;
        this.body = body;
    }

    /** Returns the simple type that can stand for this one, or null. */
    @Nullable
    TextType asSimple() {
        return isTag || isBase || !body.attributes.isEmpty() || body.hasOtherAttributes ? null : body.text;
    }

    ContentType root() {
        ContentType root = this;
        while (root.base != null) {
            root = root.base;
        }
        return root;
    }

    /** Tells whether this can be written as an extension of another, which may allow more attributes than it does. */
    boolean canExtend(ContentType other) {
        List<ModelPart> steps = body.particle.steps();
        List<ModelPart> inherited = other.body.particle.steps();
        boolean contentFits = other.body.hasNoContent()
                ? body.text == null
                : body.mixed == other.body.mixed
                        && Objects.equals(body.text, other.body.text)
                        && steps.size() >= inherited.size()
                        && steps.subList(0, inherited.size()).equals(inherited)
                        && children.entrySet().containsAll(other.children.entrySet());
        return contentFits
                && !isOpen
                && other.body.attributes.entrySet().stream().allMatch(entry -> {
                    AttributeUse own = body.attributes.get(entry.getKey());
                    return own != null
                            && (own.equals(entry.getValue()) || own.optional().equals(entry.getValue()));
                });
    }
}
