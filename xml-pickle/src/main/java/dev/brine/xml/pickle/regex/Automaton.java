package dev.brine.xml.pickle.regex;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic automaton whose states are made as texts reach them. Threads share it without a lock: a transition
 * that one of them misses is only worked out again.
 */
final class Automaton {
    private static final int ASCII = 128;

    /** States are remembered up to this weight, which keeps an automaton within a few megabytes. */
    private static final int MOST_WEIGHT = 40_000;

    private final List<CodePointSet> sets;

    /** Characters that are in the same sets are of one group, and share their transitions. */
    private final Map<BitSet, Integer> groups = new ConcurrentHashMap<>();

    private final AtomicInteger groupCount = new AtomicInteger();
    private final int[] asciiGroups = new int[ASCII];
    private final Map<Set<Remainder>, State> states = new ConcurrentHashMap<>();
    private final AtomicInteger weight = new AtomicInteger();
    private final State start;

    private static final class State {
        final Set<Remainder> ways;
        final boolean accepts;
        final boolean isDead;
        final boolean isRemembered;
        volatile @Nullable State[] next = new State[0];

        State(Set<Remainder> ways, boolean isRemembered) {
            this.ways = ways;
            this.accepts = ways.contains(Remainder.NOTHING);
            this.isDead = ways.isEmpty();
            this.isRemembered = isRemembered;
        }
    }

    Automaton(Term term, List<CodePointSet> sets) {
        this.sets = sets;
        for (int c = 0; c < ASCII; c++) {
            asciiGroups[c] = groupOf(c);
        }
        start = stateOf(new ArrayDeque<>(List.of(Remainder.NOTHING.after(term))));
    }

    boolean matches(String text) {
        State state = start;
        for (int i = 0; i < text.length() && !state.isDead; ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            int group = c < ASCII ? asciiGroups[c] : groupOf(c);
            @Nullable State[] known = state.next;
            State next = group < known.length ? known[group] : null;
            state = next != null ? next : step(state, c, group);
        }
        return state.accepts;
    }

    private int groupOf(int c) {
        BitSet members = new BitSet();
        for (int i = 0; i < sets.size(); i++) {
            members.set(i, sets.get(i).contains(c));
        }
        return groups.computeIfAbsent(members, unseen -> groupCount.getAndIncrement());
    }

    private State step(State from, int c, int group) {
        Deque<Remainder> open = new ArrayDeque<>();
        for (Remainder way : from.ways) {
            if (way.term.kind == Term.Kind.CHARACTER && sets.get(way.term.set).contains(c)) {
                open.push(way.rest());
            }
        }
        State to = stateOf(open);
        if (from.isRemembered && to.isRemembered) {
            @Nullable State[] known = from.next;
            @Nullable State[] next = Arrays.copyOf(known, Math.max(known.length, group + 1));
            next[group] = to;
            from.next = next;
        }
        return to;
    }

    private State stateOf(Deque<Remainder> open) {
        Set<Remainder> ways = Remainder.advance(open);
        if (weight.get() > MOST_WEIGHT) {
            State known = states.get(ways);
            return known != null ? known : new State(ways, false);
        }
        return states.computeIfAbsent(ways, unseen -> {
            weight.addAndGet(ways.size() + 2);
            return new State(ways, true);
        });
    }
}
