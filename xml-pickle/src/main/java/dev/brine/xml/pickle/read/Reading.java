package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.Ledger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of one call that reads.
 *
 * <p>It can remember what came of reading an element, which serves two ends. Alternatives that backtrack do not read
 * the same subtree over and over. And below a certain depth, recursive elements are read innermost first, so that each
 * finds its children done and the stack stays shallow.
 */
final class Reading {
    /** Reading this deep takes a small part of the smallest stack that a thread is likely to have. */
    private static final int DEPTH_ON_STACK = 24;

    private static final int LONGEST_PLAIN_TEXT = "2031-03-09T08:30:00.123456789+01:00".length();

    final boolean mayMeetEntityRefs;

    /** Null unless what is skipped is to be reported. */
    final @Nullable Ledger ledger;

    private byte @Nullable [] plainText;
    private boolean remembering;
    private @Nullable Map<Task, Outcome> outcomes;

    /** An element and a reader for it. */
    record Task(ElementReader reader, InputElement element) {
        // A reader may be a record with a large value, so it is compared by identity.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Task that && reader == that.reader && element.equals(that.element);
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(reader) + element.hashCode();
        }
    }

    private record Outcome(@Nullable Object value, @Nullable Mismatch failure, Ledger.@Nullable Entry taken) {}

    Reading(InputElement start, @Nullable Ledger ledger) {
        this.mayMeetEntityRefs = start.mayHoldEntityRefs();
        this.ledger = ledger;
    }

    /** Returns the next sibling of a child that has been read. Only the ledger and remembered outcomes keep elements. */
    @Nullable
    InputElement after(InputElement child) {
        return ledger == null && !remembering ? child.advance() : child.nextSibling();
    }

    /** Returns room for the text of one number or date. */
    byte[] plainText() {
        if (plainText == null) {
            plainText = new byte[LONGEST_PLAIN_TEXT];
        }
        return plainText;
    }

    /** Notes that an attribute, or the text for {@link InputElement#NO_ATTRIBUTE}, is in the value. */
    void take(InputElement element, int attribute) {
        if (ledger != null) {
            ledger.take(element, attribute);
        }
    }

    /** Returns a point to which {@link #undoSince} can take the ledger back. */
    int checkpoint() {
        return ledger == null ? 0 : ledger.size();
    }

    /** Forgets what was taken since a checkpoint, and returns it. */
    Ledger.@Nullable Entry undoSince(int checkpoint) {
        return ledger == null ? null : ledger.cutSince(checkpoint);
    }

    /** Runs a reader that may read something twice, and remembers outcomes until it ends. */
    @Nullable
    Object backtrack(ElementReader reader, InputElement element) {
        if (remembering) {
            return readOnce(new Task(reader, element));
        }
        remembering = true;
        try {
            return reader.read(element, this);
        } finally {
            stopRemembering();
        }
    }

    /** Runs a reader that may be running already, further up. */
    @Nullable
    Object recurse(ElementReader reader, InputElement element) {
        if (element.depth() < DEPTH_ON_STACK) {
            return remembering ? readOnce(new Task(reader, element)) : reader.read(element, this);
        }
        boolean outermost = !remembering;
        remembering = true;
        try {
            Task task = new Task(reader, element);
            readInnermostFirst(task);
            return readOnce(task);
        } finally {
            if (outermost) {
                stopRemembering();
            }
        }
    }

    private void readInnermostFirst(Task top) {
        Deque<Task> waiting = new ArrayDeque<>(List.of(top));
        Set<Task> opened = new HashSet<>();
        List<Task> inside = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Task task = waiting.element();
            if (!outcomes().containsKey(task) && opened.add(task)) {
                task.reader().findRecursion(task.element(), inside);
                while (!inside.isEmpty()) {
                    waiting.push(inside.remove(inside.size() - 1));
                }
            } else {
                opened.remove(waiting.pop());
                outcome(task);
            }
        }
    }

    private @Nullable Object readOnce(Task task) {
        Outcome outcome = outcome(task);
        if (outcome.failure() != null) {
            throw outcome.failure();
        }
        if (ledger != null && outcome.taken() != null) {
            ledger.add(outcome.taken());
        }
        return outcome.value();
    }

    private Outcome outcome(Task task) {
        Outcome outcome = outcomes().get(task);
        if (outcome == null) {
            int checkpoint = checkpoint();
            try {
                Object value = task.reader().read(task.element(), this);
                outcome = new Outcome(value, null, undoSince(checkpoint));
            } catch (Mismatch mismatch) {
                undoSince(checkpoint);
                outcome = new Outcome(null, mismatch, null);
            }
            outcomes().put(task, outcome);
        }
        return outcome;
    }

    private Map<Task, Outcome> outcomes() {
        if (outcomes == null) {
            outcomes = new HashMap<>();
        }
        return outcomes;
    }

    private void stopRemembering() {
        remembering = false;
        outcomes = null;
    }
}
