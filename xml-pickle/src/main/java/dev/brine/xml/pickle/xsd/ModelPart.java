package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A content model, or a part of one. The factories keep it free of needless groups. */
record ModelPart(Kind kind, @Nullable Name name, List<ModelPart> parts, boolean optional, boolean repeats) {
    static final ModelPart NOTHING = new ModelPart(Kind.SEQUENCE, null, List.of(), false, false);
    static final ModelPart ANY = new ModelPart(Kind.WILDCARD, null, List.of(), false, false);

    enum Kind {
        ELEMENT,
        WILDCARD,
        SEQUENCE,
        CHOICE
    }

    static ModelPart element(Name name) {
        return new ModelPart(Kind.ELEMENT, name, List.of(), false, false);
    }

    static ModelPart sequence(List<ModelPart> parts) {
        List<ModelPart> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(part.steps()));
        return flat.size() == 1 ? flat.get(0) : new ModelPart(Kind.SEQUENCE, null, flat, false, false);
    }

    static ModelPart choice(List<ModelPart> branches) {
        Set<ModelPart> flat = new LinkedHashSet<>();
        boolean optional = false;
        for (ModelPart branch : branches) {
            optional |= branch.optional;
            ModelPart present = branch.occurring(false, branch.repeats);
            flat.addAll(present.kind == Kind.CHOICE && !present.repeats ? present.parts : List.of(present));
        }
        optional |= flat.remove(NOTHING);
        ModelPart choice = flat.size() <= 1
                ? sequence(List.copyOf(flat))
                : new ModelPart(Kind.CHOICE, null, List.copyOf(flat), false, false);
        return optional ? choice.orNothing() : choice;
    }

    ModelPart orNothing() {
        return occurring(true, repeats);
    }

    ModelPart anyNumber() {
        return occurring(true, true);
    }

    ModelPart occurring(boolean mayLack, boolean mayRepeat) {
        return isNothing() ? NOTHING : new ModelPart(kind, name, parts, mayLack, mayRepeat);
    }

    /** Returns this group with other parts. */
    ModelPart with(List<ModelPart> others) {
        ModelPart group = kind == Kind.SEQUENCE ? sequence(others) : choice(others);
        return group.occurring(optional || group.optional, repeats || group.repeats);
    }

    /** Returns this with a wildcard in place of each element of these names. */
    ModelPart withWildcardsFor(Set<Name> names) {
        if (isLeaf()) {
            return name != null && names.contains(name) ? ANY.occurring(optional, repeats) : this;
        }
        return with(parts.stream().map(part -> part.withWildcardsFor(names)).toList());
    }

    /** Returns the particles that this is a sequence of. */
    List<ModelPart> steps() {
        return kind == Kind.SEQUENCE && !optional && !repeats ? parts : List.of(this);
    }

    /** Returns the elements and wildcards, in order. */
    List<ModelPart> leaves() {
        if (isLeaf()) {
            return List.of(this);
        }
        List<ModelPart> leaves = new ArrayList<>();
        parts.forEach(part -> leaves.addAll(part.leaves()));
        return leaves;
    }

    boolean isLeaf() {
        return kind == Kind.ELEMENT || kind == Kind.WILDCARD;
    }

    boolean isNothing() {
        return !isLeaf() && parts.isEmpty();
    }

    boolean mayBeEmpty() {
        if (optional || isLeaf()) {
            return optional;
        }
        return kind == Kind.SEQUENCE
                ? parts.stream().allMatch(ModelPart::mayBeEmpty)
                : parts.stream().anyMatch(ModelPart::mayBeEmpty);
    }
}
