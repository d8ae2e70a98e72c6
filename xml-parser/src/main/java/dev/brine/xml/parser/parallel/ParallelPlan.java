package dev.brine.xml.parser.parallel;

import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** How a stream's items are made if it turns out to be parallel. */
interface ParallelPlan<T extends @Nullable Object> {
    /** Returns a sequential stream of the items, behind which the crew works. */
    Stream<T> run(Crew crew);

    /** Adds an operation that can be applied to each batch by itself. */
    <U extends @Nullable Object> ParallelPlan<U> then(Function<Stream<T>, Stream<U>> operation);

    /** Adds an operation that must see all items in order. */
    default ParallelPlan<T> thenInOrder(Function<Stream<T>, Stream<T>> operation) {
        return new InOrder<>(this, operation);
    }

    /** Batches, and what the crew does with each. */
    record InBatches<S extends @Nullable Object, T extends @Nullable Object>(
            Function<Crew, Batch.Supply<S>> supply, Function<Stream<S>, Stream<T>> operations)
            implements ParallelPlan<T> {
        @Override
        public Stream<T> run(Crew crew) {
            return StreamSupport.stream(new Conveyor<>(crew, supply.apply(crew), operations), false);
        }

        @Override
        public <U extends @Nullable Object> ParallelPlan<U> then(Function<Stream<T>, Stream<U>> operation) {
            return new InBatches<S, U>(supply, batch -> operation.apply(operations.apply(batch)));
        }
    }

    /** An operation on the stream's own thread. What follows it is shared out again. */
    record InOrder<T extends @Nullable Object>(ParallelPlan<T> before, Function<Stream<T>, Stream<T>> operation)
            implements ParallelPlan<T> {
        @Override
        public Stream<T> run(Crew crew) {
            return operation.apply(before.run(crew));
        }

        @Override
        public <U extends @Nullable Object> ParallelPlan<U> then(Function<Stream<T>, Stream<U>> next) {
            return new InBatches<T, U>(crew -> new Batcher<>(run(crew).spliterator(), () -> crew.bytesDelivered), next);
        }
    }
}
