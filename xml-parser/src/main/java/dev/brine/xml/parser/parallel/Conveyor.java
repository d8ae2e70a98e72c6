package dev.brine.xml.parser.parallel;

import dev.brine.xml.parser.lex.Rethrow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Has a crew put a few batches at a time through a stream's operations, and gives the results in order. A failure is
 * thrown in its place among them.
 */
final class Conveyor<S extends @Nullable Object, T extends @Nullable Object>
        extends Spliterators.AbstractSpliterator<T> {
    private final Crew crew;
    private final Batch.Supply<S> supply;
    private final Function<Stream<S>, Stream<T>> operations;
    private final Deque<InFlight<S, T>> inFlight = new ArrayDeque<>();
    private long bytesInFlight;
    private boolean isSupplied;
    private @Nullable Throwable supplyFailure;
    private Outcome<S, T> current = new Outcome<>(List.of(), null, null);
    private int next;

    private record InFlight<S extends @Nullable Object, T extends @Nullable Object>(
            Crew.Job<Outcome<S, T>> job, long bytes) {}

    /** The results of a batch up to its first failure, and then the items after the one that failed. */
    private record Outcome<S extends @Nullable Object, T extends @Nullable Object>(
            List<T> results,
            @Nullable Throwable failure,
            @Nullable Items<S> rest) {}

    Conveyor(Crew crew, Batch.Supply<S> supply, Function<Stream<S>, Stream<T>> operations) {
        super(Long.MAX_VALUE, ORDERED);
        this.crew = crew;
        this.supply = supply;
        this.operations = operations;
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        crew.requireRunning();
        while (next == current.results().size()) {
            if (!moveOn()) {
                return false;
            }
        }
        action.accept(current.results().get(next++));
        return true;
    }

    /** The JDK's own splitting would read ahead without bound. */
    @Override
    public @Nullable Spliterator<T> trySplit() {
        return null;
    }

    private boolean moveOn() {
        Throwable ofItem = current.failure();
        Items<S> rest = current.rest();
        next = 0;
        // Whoever catches a failure from an iterator can go on with the next item, as in a sequential stream.
        current = new Outcome<>(List.of(), null, ofItem == null ? null : rest);
        if (ofItem != null) {
            throw Rethrow.unchanged(ofItem);
        } else if (rest != null) {
            current = work(rest);
            return true;
        }
        topUp();
        InFlight<S, T> first = inFlight.peek();
        if (first != null) {
            current = crew.await(first.job());
            inFlight.remove();
            bytesInFlight -= first.bytes();
            crew.bytesDelivered += first.bytes();
            return true;
        }
        Throwable failure = supplyFailure;
        supplyFailure = null;
        if (failure != null) {
            throw Rethrow.unchanged(failure);
        }
        return false;
    }

    private void topUp() {
        while (!isSupplied
                && supplyFailure == null
                && inFlight.size() < crew.window()
                && bytesInFlight < crew.mostBytes()) {
            try {
                Batch<S> batch = supply.next();
                isSupplied = batch == null;
                if (batch != null) {
                    Items<S> items = new Items<>(batch, crew);
                    inFlight.add(new InFlight<>(crew.submit(() -> work(items)), batch.bytes()));
                    bytesInFlight += batch.bytes();
                }
            } catch (Throwable e) {
                supplyFailure = e;
            }
        }
    }

    private Outcome<S, T> work(Items<S> items) {
        List<T> results = new ArrayList<>();
        try {
            operations.apply(StreamSupport.stream(items, false)).forEachOrdered(results::add);
            return new Outcome<>(results, null, null);
        } catch (Throwable e) {
            return new Outcome<>(results, e, items);
        }
    }

    /** The items of a batch. It claims no size, since a stream that knows its size may skip its operations. */
    private static final class Items<S extends @Nullable Object> extends Spliterators.AbstractSpliterator<S> {
        private final Batch<S> batch;
        private final Crew crew;
        private int next;

        Items(Batch<S> batch, Crew crew) {
            super(Long.MAX_VALUE, ORDERED);
            this.batch = batch;
            this.crew = crew;
        }

        @Override
        public boolean tryAdvance(Consumer<? super S> action) {
            if (next == batch.size()) {
                return false;
            }
            crew.requireRunning();
            action.accept(batch.item().apply(next++));
            return true;
        }
    }
}
