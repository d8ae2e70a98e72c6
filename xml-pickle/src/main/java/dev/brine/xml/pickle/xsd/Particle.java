package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A content model, or a part of one. The factories keep it free of needless groups. */
record Particle(Kind kind, @Nullable Name name, List<Particle> parts, boolean optional, boolean repeats) {
    static final Particle NOTHING = new Particle(Kind.SEQUENCE, null, List.of(), false, false);
    static final Particle ANY = new Particle(Kind.WILDCARD, null, List.of(), false, false);

    enum Kind {
        ELEMENT,
        WILDCARD,
        SEQUENCE,
        CHOICE
    }

    static Particle element(Name name) {
        return new Particle(Kind.ELEMENT, name, List.of(), false, false);
    }

    static Particle sequence(List<Particle> parts) {
        List<Particle> flat = new ArrayList<>();
        parts.forEach(part -> flat.addAll(part.steps()));
        return flat.size() == 1 ? flat.get(0) : new Particle(Kind.SEQUENCE, null, flat, false, false);
    }

    static Particle choice(List<Particle> branches) {
        Set<Particle> flat = new LinkedHashSet<>();
        boolean optional = false;
        for (Particle branch : branches) {
            optional |= branch.optional;
            Particle present = branch.occurring(false, branch.repeats);
            flat.addAll(present.kind == Kind.CHOICE && !present.repeats ? present.parts : List.of(present));
        }
        optional |= flat.remove(NOTHING);
        Particle choice = flat.size() <= 1
                ? sequence(List.copyOf(flat))
                : new Particle(Kind.CHOICE, null, List.copyOf(flat), false, false);
        return optional ? choice.orNothing() : choice;
    }

    Particle orNothing() {
        return occurring(true, repeats);
    }

    Particle anyNumber() {
        return occurring(true, true);
    }

    Particle occurring(boolean mayLack, boolean mayRepeat) {
        return isNothing() ? NOTHING : new Particle(kind, name, parts, mayLack, mayRepeat);
    }

    /** Returns this group with other parts. */
    Particle with(List<Particle> others) {
        Particle group = kind == Kind.SEQUENCE ? sequence(others) : choice(others);
        return group.occurring(optional || group.optional, repeats || group.repeats);
    }

    /** Returns this with a wildcard in place of each element of these names. */
    Particle withWildcardsFor(Set<Name> names) {
        if (isLeaf()) {
            return name != null && names.contains(name) ? ANY.occurring(optional, repeats) : this;
        }
        return with(parts.stream().map(part -> part.withWildcardsFor(names)).toList());
    }

    /** Returns the particles that this is a sequence of. */
    List<Particle> steps() {
        return kind == Kind.SEQUENCE && !optional && !repeats ? parts : List.of(this);
    }

    /** Returns the elements and wildcards, in order. */
    List<Particle> leaves() {
        if (isLeaf()) {
            return List.of(this);
        }
        List<Particle> leaves = new ArrayList<>();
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
                ? parts.stream().allMatch(Particle::mayBeEmpty)
                : parts.stream().anyMatch(Particle::mayBeEmpty);
    }
}
