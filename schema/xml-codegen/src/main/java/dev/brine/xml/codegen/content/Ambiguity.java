package dev.brine.xml.codegen.content;

import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Finds where a pickler, which decides by the next element alone and counts nothing, would take a wrong turn. */
final class Ambiguity {
    /** The leaves that could match next, by their keys. Each leaf is known by the path to it. */
    private record Starts(Map<SchemaName, Set<String>> places) {
        static final Starts NONE = new Starts(Map.of());

        Starts plus(Starts other) {
            Map<SchemaName, Set<String>> all = new HashMap<>(places);
            other.places.forEach((key, paths) -> all.merge(key, paths, Ambiguity::union));
            return new Starts(all);
        }

        boolean isAmbiguous() {
            return places.values().stream().anyMatch(paths -> paths.size() > 1);
        }
    }

    private Ambiguity() {}

    /** Returns the index of the last particle of a sequence at which the next element may not decide, or -1. */
    static int lastAmbiguous(List<ModelParticle> row) {
        Starts following = Starts.NONE;
        for (int i = row.size() - 1; i >= 0; i--) {
            String path = "/" + i;
            if (isAmbiguous(row.get(i), path, following)) {
                return i;
            }
            following = next(row.get(i), path, following);
        }
        return -1;
    }

    private static boolean isAmbiguous(ModelParticle particle, String path, Starts following) {
        if (next(particle, path, following).isAmbiguous()) {
            return true;
        }
        Starts after = particle.occurs().isRepeated() ? first(particle, path).plus(following) : following;
        List<ModelParticle> parts = particle.term().parts();
        for (int i = parts.size() - 1; i >= 0; i--) {
            if (isAmbiguous(parts.get(i), path + "/" + i, after)) {
                return true;
            }
            if (particle.term() instanceof ContentTerm.Sequence) {
                after = next(parts.get(i), path + "/" + i, after);
            }
        }
        return false;
    }

    /** Returns what could match where a particle begins. */
    private static Starts next(ModelParticle particle, String path, Starts following) {
        return mayBePassed(particle) ? first(particle, path).plus(following) : first(particle, path);
    }

    private static Starts first(ModelParticle particle, String path) {
        SchemaName key = ModelParticle.key(particle.term());
        Starts first = key == null ? Starts.NONE : new Starts(Map.of(key, Set.of(path)));
        List<ModelParticle> parts = particle.term().parts();
        for (int i = 0; i < parts.size(); i++) {
            first = first.plus(first(parts.get(i), path + "/" + i));
            if (particle.term() instanceof ContentTerm.Sequence && !mayBePassed(parts.get(i))) {
                break;
            }
        }
        return first;
    }

    /** To a pickler, every list may be empty. */
    private static boolean mayBePassed(ModelParticle particle) {
        Stream<ModelParticle> parts = particle.term().parts().stream();
        return particle.occurs() != Occurs.ONCE
                || (particle.term() instanceof ContentTerm.Sequence
                        ? parts.allMatch(Ambiguity::mayBePassed)
                        : parts.anyMatch(Ambiguity::mayBePassed));
    }

    private static Set<String> union(Set<String> a, Set<String> b) {
        Set<String> both = new HashSet<>(a);
        both.addAll(b);
        return both;
    }
}
