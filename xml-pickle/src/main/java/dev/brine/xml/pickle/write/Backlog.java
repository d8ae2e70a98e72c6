package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes a deep value with a shallow stack. Each recursive element writes its start tag and only lists its content,
 * and one loop works through the lists.
 */
final class Backlog {
    /** Writing this deep takes a small part of the smallest stack that a thread is likely to have. */
    private static final int DEPTH_ON_STACK = 24;

    private final Deque<Open> open = new ArrayDeque<>();

    /** The content of the element that is being listed, or null while listed content is written. */
    private @Nullable Deque<Postponed> listing;

    /** A limit on depth may be too high to stop a value that contains itself, so the search is also made on the way. */
    private int nextSearchForCycle = 1024;

    private record Postponed(ValueWriter writer, @Nullable Object value, boolean verified) {}

    private record Open(ValueWriter content, @Nullable Object value, Deque<Postponed> rest) {}

    /** Wraps a writer of nodes in a recursive description, so that it keeps its place when its siblings are listed. */
    record InTurn(ValueWriter inner, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            Deque<Postponed> listing = writing.backlog == null ? null : writing.backlog.listing;
            if (listing == null) {
                inner.write(value, writing, now);
                return;
            }
            inner.writeIfDue(value, writing, now & START_TAG);
            if ((now & CONTENT) != 0) {
                listing.add(new Postponed(inner, value, writing.verified));
            }
        }
    }

    private Backlog() {}

    /** Writes the content and the end of the recursive element that has just started, now or from the backlog. */
    static void complete(ValueWriter content, @Nullable Object value, Writing writing) {
        if (writing.backlog != null) {
            writing.backlog.list(content, value, writing);
        } else if (writing.out.depth() < DEPTH_ON_STACK) {
            content.write(value, writing, ValueWriter.BOTH);
            writing.out.endElement();
        } else {
            Backlog backlog = new Backlog();
            boolean verified = writing.verified;
            writing.backlog = backlog;
            backlog.list(content, value, writing);
            backlog.drain(writing);
            writing.backlog = null;
            writing.verified = verified;
        }
    }

    private void list(ValueWriter content, @Nullable Object value, Writing writing) {
        listing = new ArrayDeque<>();
        open.push(new Open(content, value, listing));
        if (open.size() == nextSearchForCycle) {
            nextSearchForCycle *= 2;
            refuseCycle();
        }
        content.write(value, writing, ValueWriter.BOTH);
        listing = null;
    }

    private void drain(Writing writing) {
        while (!open.isEmpty()) {
            Postponed next = open.element().rest().poll();
            if (next == null) {
                open.pop();
                writing.out.endElement();
            } else {
                writing.verified = next.verified();
                next.writer().write(next.value(), writing, ValueWriter.CONTENT);
            }
        }
    }

    /** Throws if two of the open elements are the same value, written in the same way. */
    void refuseCycle() {
        IdentityHashMap<ValueWriter, Set<Object>> seen = new IdentityHashMap<>();
        for (Open each : open) {
            Set<Object> values =
                    seen.computeIfAbsent(each.content(), content -> Collections.newSetFromMap(new IdentityHashMap<>()));
            if (each.value() != null && !values.add(each.value())) {
                throw Unfit.because(Unfit.show(each.value()) + " contains itself, so its XML would have no end");
            }
        }
    }
}
