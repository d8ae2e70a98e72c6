package dev.brine.xml.xpath.eval;

import dev.brine.xml.Name;
import dev.brine.xml.parser.NodeIndex;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One run of a query on one document. All that changes during the run is here, so that expressions can be shared. */
public final class Evaluation {
    final NodeIndex index;

    /** The names that the query tests for, with their namespaces. */
    final Name[] names;

    final Object[] variables;

    /** What parts of the query remember. The parser gives each of them a slot. */
    final @Nullable Object[] slots;

    /** The runs on all documents, once a variable has led to a second one. */
    private @Nullable Map<NodeIndex, Evaluation> runs;

    private @Nullable LanguageFinder languages;

    public Evaluation(NodeIndex index, Name[] names, Object[] variables, int slotCount) {
        this.index = index;
        this.names = names;
        this.variables = variables;
        this.slots = new Object[slotCount];
    }

    LanguageFinder languages() {
        if (languages == null) {
            languages = new LanguageFinder(index);
        }
        return languages;
    }

    /** Returns this run as it goes on in some document. */
    Evaluation in(NodeIndex other) {
        if (other == index) {
            return this;
        } else if (runs == null) {
            runs = new HashMap<>(Map.of(index, this));
        }
        Evaluation run = runs.computeIfAbsent(other, key -> new Evaluation(key, names, variables, slots.length));
        run.runs = runs;
        return run;
    }
}
