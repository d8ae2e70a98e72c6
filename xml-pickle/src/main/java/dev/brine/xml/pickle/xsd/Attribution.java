package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes a content model keep the rule of Unique Particle Attribution: the next element must be able to match only one
 * place. Where it could match two, they are joined, which widens the model unless they have the same way to them. Each
 * round leaves fewer places, so the rounds end.
 */
final class Attribution {
    /** An element, or with no name a wildcard, and the indexes of the parts that lead to it. */
    private record Place(@Nullable Name name, List<Integer> path) {}

    private record Rivals(List<Integer> one, List<Integer> other) {}

    private Attribution() {}

    static ModelPart madeUnique(ModelPart model) {
        ModelPart unique = model;
        for (Rivals rivals = find(unique); rivals != null; rivals = find(unique)) {
            unique = join(unique, rivals, 0);
        }
        return unique;
    }

    private static @Nullable Rivals find(ModelPart model) {
        Set<@Nullable Name> names = new HashSet<>();
        if (model.leaves().stream().allMatch(leaf -> names.add(leaf.name()) && leaf.name() != null)) {
            return null;
        }
        Rivals atStart = among(firstPlaces(model, List.of()));
        return atStart != null ? atStart : within(model, List.of(), List.of());
    }

    /** Looks at what may follow each element of a particle. {@code after} may follow the whole, and has no rivals. */
    private static @Nullable Rivals within(ModelPart particle, List<Integer> path, List<Place> after) {
        List<Place> next = particle.repeats() ? both(firstPlaces(particle, path), after) : after;
        Rivals rivals = particle.repeats() ? among(next) : null;
        for (int i = particle.parts().size() - 1; rivals == null && i >= 0; i--) {
            ModelPart part = particle.parts().get(i);
            rivals = within(part, both(path, List.of(i)), next);
            if (rivals == null && i > 0 && particle.kind() == ModelPart.Kind.SEQUENCE) {
                next = both(firstPlaces(part, both(path, List.of(i))), part.mayBeEmpty() ? next : List.of());
                rivals = among(next);
            }
        }
        return rivals;
    }

    private static List<Place> firstPlaces(ModelPart particle, List<Integer> path) {
        if (particle.isLeaf()) {
            return List.of(new Place(particle.name(), path));
        }
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < particle.parts().size(); i++) {
            ModelPart part = particle.parts().get(i);
            places.addAll(firstPlaces(part, both(path, List.of(i))));
            if (particle.kind() == ModelPart.Kind.SEQUENCE && !part.mayBeEmpty()) {
                break;
            }
        }
        return places;
    }

    /** A wildcard is paired with the last of its rivals, so that one round joins them all. */
    private static @Nullable Rivals among(List<Place> places) {
        Place wildcard =
                places.stream().filter(place -> place.name == null).findFirst().orElse(null);
        Map<@Nullable Name, Place> seen = new HashMap<>();
        for (int i = places.size() - 1; i >= 0; i--) {
            Place place = places.get(i);
            Place rival = wildcard != null ? wildcard : seen.put(place.name, place);
            if (rival != null && !rival.path.equals(place.path)) {
                return new Rivals(rival.path, place.path);
            }
        }
        return null;
    }

    /** Joins the two parts of the innermost group that holds both rivals. */
    private static ModelPart join(ModelPart group, Rivals rivals, int depth) {
        int first = Math.min(rivals.one.get(depth), rivals.other.get(depth));
        int last = Math.max(rivals.one.get(depth), rivals.other.get(depth));
        List<ModelPart> parts = new ArrayList<>(group.parts());
        if (first == last) {
            parts.set(first, join(parts.get(first), rivals, depth + 1));
        } else if (group.kind() == ModelPart.Kind.CHOICE) {
            ModelPart other = parts.remove(last);
            parts.set(first, eitherOf(parts.get(first), other));
        } else {
            List<ModelPart> run = parts.subList(first, last + 1);
            ModelPart joined = inAnyOrder(ModelPart.sequence(run));
            run.clear();
            run.add(joined);
        }
        return group.with(parts);
    }

    /** Makes one branch of two, in which the first step that both have stands once. */
    private static ModelPart eitherOf(ModelPart one, ModelPart other) {
        List<ModelPart> left = one.steps();
        List<ModelPart> right = other.steps();
        for (int i = 0; i < left.size(); i++) {
            for (int j = 0; j < right.size(); j++) {
                ModelPart shared = shared(left.get(i), right.get(j));
                if (shared != null) {
                    return ModelPart.sequence(List.of(
                            choiceOf(left.subList(0, i), right.subList(0, j)),
                            shared,
                            choiceOf(left.subList(i + 1, left.size()), right.subList(j + 1, right.size()))));
                }
            }
        }
        return inAnyOrder(ModelPart.choice(List.of(one, other)));
    }

    private static @Nullable ModelPart shared(ModelPart one, ModelPart other) {
        boolean optional = one.optional() || other.optional();
        boolean repeats = one.repeats() || other.repeats();
        if (one.occurring(optional, repeats).equals(other.occurring(optional, repeats))) {
            return one.occurring(optional, repeats);
        }
        boolean overlap = one.isLeaf() && other.isLeaf() && (one.name() == null || other.name() == null);
        return overlap ? ModelPart.ANY.occurring(optional, repeats) : null;
    }

    private static ModelPart choiceOf(List<ModelPart> one, List<ModelPart> other) {
        return ModelPart.choice(List.of(ModelPart.sequence(one), ModelPart.sequence(other)));
    }

    private static ModelPart inAnyOrder(ModelPart particle) {
        List<ModelPart> leaves = particle.leaves().stream()
                .map(leaf -> leaf.occurring(false, false))
                .toList();
        ModelPart one = leaves.contains(ModelPart.ANY) ? ModelPart.ANY : ModelPart.choice(leaves);
        return one.occurring(particle.mayBeEmpty(), true);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }
}
