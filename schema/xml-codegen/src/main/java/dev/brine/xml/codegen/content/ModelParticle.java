package dev.brine.xml.codegen.content;

import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A term and how often it occurs. */
public record ModelParticle(ContentTerm term, Occurs occurs) {
    /** What {@link #key} gives for every wildcard. No element has this name. */
    static final SchemaName WILDCARD = new SchemaName("", "*");

    /** Tells whether no element at all is a match, by the schema. */
    boolean canBeEmpty() {
        return occurs.isOptional()
                || (term instanceof ContentTerm.Sequence
                        && term.parts().stream().allMatch(ModelParticle::canBeEmpty));
    }

    /** Returns the single elements and wildcards inside, in order. */
    public List<ContentTerm> leaves() {
        return term.parts().isEmpty()
                ? List.of(term)
                : term.parts().stream().flatMap(part -> part.leaves().stream()).toList();
    }

    /** Returns what a reader tells a leaf by, or null for a group. */
    static @Nullable SchemaName key(ContentTerm term) {
        return term instanceof ContentTerm.Named named
                ? named.name()
                : term instanceof ContentTerm.Wildcard ? WILDCARD : null;
    }

    Set<SchemaName> keys() {
        Set<SchemaName> keys = new HashSet<>();
        leaves().forEach(leaf -> keys.add(Objects.requireNonNull(key(leaf))));
        return keys;
    }
}
