package dev.brine.xml.grammar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;

/**
 * The entities whose text is being checked, and those that passed. An entity that passed is not checked again, which
 * keeps nested entities cheap, until a name that some check found undeclared gets its declaration.
 *
 * <p>An entity is named by its whole reference, whose first character tells the two kinds apart.
 */
final class EntityExpansions {
    // The standard parser's limits. It expands at least as much as is checked here, so it would refuse too.
    private static final long FREE_CHARS = 8 << 20;
    private static final long CHARS_PER_SUBSET_BYTE = 100;

    /** An open entity: the text that refers to it, and the set that it joins if it passes. */
    private record Open(String reference, SubsetCursor outer, Set<String> passed) {}

    private final Deque<Open> open = new ArrayDeque<>();
    private final Set<String> openReferences = new HashSet<>();
    private final Set<String> missed = new HashSet<>();
    private final WriterFaults faults;
    private long charsLeft;

    // A default value in the subset itself has stricter rules than one in a parameter entity, so each has its set.
    private Set<String> passed = new HashSet<>();
    private Set<String> passedStrictly = new HashSet<>();

    EntityExpansions(int subsetBytes, WriterFaults faults) {
        this.faults = faults;
        this.charsLeft = Math.max(FREE_CHARS, CHARS_PER_SUBSET_BYTE * subsetBytes);
    }

    int depth() {
        return open.size();
    }

    /** Returns where to go on reading: at the start of the entity's text, or in {@code outer} if it has passed. */
    SubsetCursor enter(String reference, String text, SubsetCursor outer, boolean strictly) {
        Set<String> known = strictly ? passedStrictly : passed;
        if (known.contains(reference)) {
            return outer;
        }
        if (!openReferences.add(reference)) {
            throw outer.malformed("the entity " + reference + " refers to itself");
        }
        charsLeft -= text.length();
        if (charsLeft < 0) {
            throw faults.refuse("the entities of the internal subset expand to more text than a parser takes");
        }
        open.push(new Open(reference, outer, known));
        return outer.over(text);
    }

    /** Ends the innermost entity, and returns the text that refers to it. */
    SubsetCursor leave() {
        Open ended = open.pop();
        openReferences.remove(ended.reference());
        ended.passed().add(ended.reference());
        return ended.outer();
    }

    void noteUndeclared(String reference) {
        missed.add(reference);
    }

    void noteDeclared(String reference) {
        if (missed.remove(reference)) {
            // The entities that are open now hold the old sets, so they are checked again too.
            passed = new HashSet<>();
            passedStrictly = new HashSet<>();
        }
    }
}
