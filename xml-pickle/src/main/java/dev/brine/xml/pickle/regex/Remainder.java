package dev.brine.xml.pickle.regex;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is left to match on one way through an expression: a stack of terms. A repeat holds the rounds that it has left,
 * so that no count is ever written out.
 */
final class Remainder {
    static final Remainder NOTHING = new Remainder(Term.sequence(List.of()), 0, 0, null);

    final Term term;

    /** For a sequence the index of its next part, and for a repeat the rounds that must still come. */
    private final int due;

    /** For a repeat, the rounds that may still come. */
    private final int allowed;

    private final @Nullable Remainder rest;

    /** A hash of all but what is allowed. */
    private final int shape;

    private Remainder(Term term, int due, int allowed, @Nullable Remainder rest) {
        this.term = term;
        this.due = due;
        this.allowed = allowed;
        this.rest = rest;
        this.shape = (rest == null ? 0 : rest.shape * 1_000_003) + 31 * term.hashCode() + due;
    }

    Remainder after(Term first) {
        return new Remainder(first, first.min, first.max, this);
    }

    Remainder rest() {
        return rest == null ? NOTHING : rest;
    }

    /** Follows each way until it needs a character or is {@link #NOTHING}. Ways that another covers are dropped. */
    static Set<Remainder> advance(Deque<Remainder> open) {
        Map<Integer, List<Remainder>> seen = new HashMap<>();
        Set<Remainder> waiting = new HashSet<>();
        while (!open.isEmpty()) {
            Remainder way = open.pop();
            if (!way.joins(seen.computeIfAbsent(way.shape, shape -> new ArrayList<>(1)), waiting)) {
                continue;
            }
            if (way.rest == null || way.term.kind == Term.Kind.CHARACTER) {
                waiting.add(way);
            } else {
                way.unfold(way.rest, open);
            }
        }
        return waiting;
    }

    private boolean joins(List<Remainder> alike, Set<Remainder> waiting) {
        for (Iterator<Remainder> others = alike.iterator(); others.hasNext(); ) {
            Remainder other = others.next();
            if (other.covers(this)) {
                return false;
            } else if (covers(other)) {
                others.remove();
                waiting.remove(other);
            }
        }
        return alike.add(this);
    }

    private void unfold(Remainder then, Deque<Remainder> open) {
        if (term.kind == Term.Kind.CHOICE) {
            for (Term branch : term.parts) {
                open.push(then.after(branch));
            }
        } else if (term.kind == Term.Kind.SEQUENCE) {
            open.push(
                    due == term.parts.size() ? then : new Remainder(term, due + 1, 0, then).after(term.parts.get(due)));
        } else {
            if (due == 0) {
                open.push(then);
            }
            if (allowed > 0) {
                int left = allowed == Term.UNBOUNDED ? allowed : allowed - 1;
                open.push(new Remainder(term, Math.max(due - 1, 0), left, then).after(term.parts.get(0)));
            }
        }
    }

    /** Tells whether this differs from another at most in allowing more rounds, and so matches all that it does. */
    private boolean covers(Remainder other) {
        Remainder mine = this;
        Remainder theirs = other;
        while (mine != null && theirs != null) {
            if (!mine.term.equals(theirs.term) || mine.due != theirs.due || mine.allowed < theirs.allowed) {
                return false;
            }
            mine = mine.rest;
            theirs = theirs.rest;
        }
        return mine == null && theirs == null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Remainder that && covers(that) && that.covers(this);
    }

    @Override
    public int hashCode() {
        return 31 * (rest == null ? 0 : rest.hashCode()) + shape + allowed;
    }
}
