package dev.brine.xml.codegen.content;

import com.sun.xml.xsom.XSDeclaration;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes groups in their simplest form. The result may match more than the schema allows, but never less, and it keeps
 * the order of what it matches.
 */
final class Groups {
    private Groups() {}

    /** Returns null for a sequence of nothing. */
    static @Nullable ModelParticle sequence(
            List<ModelParticle> particles, Occurs occurs, @Nullable XSDeclaration origin) {
        List<ModelParticle> parts = inRow(particles);
        if (parts.isEmpty()) {
            return null;
        } else if (parts.size() == 1) {
            return within(parts.get(0), occurs, origin);
        } else if (occurs.isRepeated() && parts.stream().allMatch(ModelParticle::canBeEmpty)) {
            return choice(parts, Occurs.ANY, origin);
        }
        return new ModelParticle(new ContentTerm.Sequence(parts, origin), occurs);
    }

    /** Returns the particles with their plain sequences taken apart, and each run of one name joined into a list. */
    static List<ModelParticle> inRow(List<ModelParticle> particles) {
        List<ModelParticle> row = new ArrayList<>();
        for (ModelParticle particle : particles) {
            boolean plain = particle.term() instanceof ContentTerm.Sequence
                    && !particle.occurs().isRepeated()
                    && (particle.occurs() == Occurs.ONCE || isOpen(particle));
            for (ModelParticle next : plain ? particle.term().parts() : List.of(particle)) {
                ModelParticle last = row.isEmpty() ? null : row.get(row.size() - 1);
                if (last != null && last.occurs() != Occurs.ONCE && haveOneKey(last, next)) {
                    Occurs both = Occurs.of(
                            last.occurs().isOptional() && next.occurs().isOptional(), true);
                    row.set(row.size() - 1, new ModelParticle(joined(last.term(), next.term()), both));
                } else {
                    row.add(next);
                }
            }
        }
        return row;
    }

    /** There must be at least one particle. */
    static ModelParticle choice(List<ModelParticle> particles, Occurs occurs, @Nullable XSDeclaration origin) {
        if (particles.size() == 1 && !isOpen(particles.get(0))) {
            return within(particles.get(0), occurs, origin);
        }
        Map<Object, ModelParticle> cases = new LinkedHashMap<>();
        particles.forEach(particle -> addCases(particle, occurs.isRepeated(), cases));
        boolean optional = particles.stream().anyMatch(ModelParticle::canBeEmpty);
        Occurs whole = occurs.within(Occurs.of(optional, false));
        List<ModelParticle> parts = List.copyOf(cases.values());
        return parts.size() == 1
                ? within(parts.get(0), whole, origin)
                : new ModelParticle(new ContentTerm.Choice(parts, origin), whole);
    }

    /** Returns a list that takes the elements of some particles in any order. There must be at least one. */
    static ModelParticle anyOf(List<ModelParticle> particles) {
        List<ModelParticle> leaves = particles.stream()
                .flatMap(particle -> particle.leaves().stream())
                .map(leaf -> new ModelParticle(leaf, Occurs.ONCE))
                .toList();
        return choice(leaves, Occurs.ANY, null);
    }

    /** Returns a particle as it occurs in a group of its own, which gives its name to a group that has none. */
    static ModelParticle within(ModelParticle particle, Occurs outer, @Nullable XSDeclaration origin) {
        Occurs occurs = particle.occurs().within(outer);
        if (particle.term() instanceof ContentTerm.Choice choice) {
            return choice(choice.parts(), occurs, choice.origin() != null ? choice.origin() : origin);
        } else if (particle.term() instanceof ContentTerm.Sequence sequence) {
            return Objects.requireNonNull(
                    sequence(sequence.parts(), occurs, sequence.origin() != null ? sequence.origin() : origin));
        }
        return new ModelParticle(particle.term(), occurs);
    }

    /** In a choice that repeats, a case need not repeat, and a sequence of optional parts is just more cases. */
    private static void addCases(ModelParticle particle, boolean repeats, Map<Object, ModelParticle> cases) {
        ContentTerm term = particle.term();
        boolean isList = particle.occurs().isRepeated() && !repeats;
        if (term instanceof ContentTerm.Choice ? !isList : repeats && isOpen(particle)) {
            term.parts().forEach(part -> addCases(part, repeats, cases));
            return;
        }
        cases.merge(
                Objects.requireNonNullElse(ModelParticle.key(term), term),
                new ModelParticle(term, Occurs.of(false, isList)),
                (a, b) ->
                        new ModelParticle(joined(a.term(), b.term()), a.occurs().within(b.occurs())));
    }

    /** Tells whether this is a sequence in which every part may be missing. */
    private static boolean isOpen(ModelParticle particle) {
        return new ModelParticle(particle.term(), Occurs.ONCE).canBeEmpty();
    }

    private static boolean haveOneKey(ModelParticle a, ModelParticle b) {
        SchemaName key = ModelParticle.key(a.term());
        return key != null && key.equals(ModelParticle.key(b.term()));
    }

    /** Elements of one name in one content model have one type, by XML Schema's rule on consistent declarations. */
    private static ContentTerm joined(ContentTerm a, ContentTerm b) {
        if (a instanceof ContentTerm.Named first && b instanceof ContentTerm.Named second) {
            return new ContentTerm.Named(first.element(), first.nillable() || second.nillable(), first.documentation());
        } else if (a instanceof ContentTerm.Wildcard first && b instanceof ContentTerm.Wildcard second) {
            return new ContentTerm.Wildcard(Stream.concat(first.sources().stream(), second.sources().stream())
                    .distinct()
                    .toList());
        }
        return a;
    }
}
