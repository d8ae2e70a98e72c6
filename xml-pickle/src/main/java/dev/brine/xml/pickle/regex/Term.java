package dev.brine.xml.pickle.regex;

import java.util.List;

/** A part of a regular expression. Terms are compared by identity, as each stands for one place in it. */
final class Term {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    enum Kind {
        CHARACTER,
        SEQUENCE,
        CHOICE,
        REPEAT
    }

    final Kind kind;
    final List<Term> parts;

    /** For a character, the index of its set. */
    final int set;

    final int min;
    final int max;
    private final boolean mayBeEmpty;

    private Term(Kind kind, List<Term> parts, int set, int min, int max, boolean mayBeEmpty) {
        this.kind = kind;
        this.parts = parts;
        this.set = set;
        this.min = min;
        this.max = max;
        this.mayBeEmpty = mayBeEmpty;
    }

    static Term character(int set) {
        return new Term(Kind.CHARACTER, List.of(), set, 0, 0, false);
    }

    static Term sequence(List<Term> parts) {
        return parts.size() == 1 ? parts.get(0) : new Term(Kind.SEQUENCE, parts, 0, 0, 0, count(parts, false) == 0);
    }

    static Term choice(List<Term> parts) {
        return parts.size() == 1 ? parts.get(0) : new Term(Kind.CHOICE, parts, 0, 0, 0, count(parts, true) > 0);
    }

    /** What may be empty meets any minimum, so the matcher never has to count empty rounds. */
    Term repeated(int least, int most) {
        return new Term(Kind.REPEAT, List.of(this), 0, mayBeEmpty ? 0 : least, most, mayBeEmpty || least == 0);
    }

    private static int count(List<Term> parts, boolean mayBeEmpty) {
        int count = 0;
        for (Term part : parts) {
            count += part.mayBeEmpty == mayBeEmpty ? 1 : 0;
        }
        return count;
    }
}
