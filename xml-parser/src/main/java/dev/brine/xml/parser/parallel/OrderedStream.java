package dev.brine.xml.parser.parallel;

import static java.util.Spliterator.ORDERED;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A stream that gives the same items and the same first failure whether it is parallel or not. The JDK's parallel
 * streams do not: they throw whichever failure comes first in time, and for {@code forEachOrdered} or {@code skip} they
 * buffer without bound.
 *
 * <p>Each operation is added both to a sequential stream of the JDK, which also checks its use, and to a {@link
 * ParallelPlan}. The terminal operation runs one of the two.
 */
public final class OrderedStream<T extends @Nullable Object> implements Stream<T> {
    private final Shared shared;
    private final Stream<T> plain;
    private final ParallelPlan<T> plan;

    /** Where the items come from. Only one of the two ways is used. */
    public interface Origin<T> extends Spliterator<T> {
        Batch.Supply<T> inBatches(Crew crew);

        void close();
    }

    /** What all stages of one stream have in common. Running it closes the stream. */
    private static final class Shared implements Runnable {
        private final Origin<?> origin;
        private boolean isParallel;
        private volatile @Nullable Crew crew;

        Shared(Origin<?> origin) {
            this.origin = origin;
        }

        Crew start() {
            Crew started = new Crew();
            crew = started;
            return started;
        }

        @Override
        public void run() {
            Crew started = crew;
            if (started != null) {
                started.stop();
            }
            origin.close();
        }
    }

    private OrderedStream(Shared shared, Stream<T> plain, ParallelPlan<T> plan) {
        this.shared = shared;
        this.plain = plain;
        this.plan = plan;
    }

    public static <T> Stream<T> of(Origin<T> origin) {
        Shared shared = new Shared(origin);
        Stream<T> plain = StreamSupport.stream(origin, false).onClose(shared);
        return new OrderedStream<>(shared, plain, new ParallelPlan.InBatches<T, T>(origin::inBatches, batch -> batch));
    }

    // The stream as a whole.

    @Override
    public boolean isParallel() {
        return shared.isParallel;
    }

    @Override
    public Stream<T> parallel() {
        shared.isParallel = true;
        return this;
    }

    @Override
    public Stream<T> sequential() {
        shared.isParallel = false;
        return this;
    }

    @Override
    public Stream<T> unordered() {
        return new OrderedStream<>(shared, plain.unordered(), plan);
    }

    @Override
    public Stream<T> onClose(Runnable handler) {
        return new OrderedStream<>(shared, plain.onClose(handler), plan);
    }

    @Override
    public void close() {
        plain.close();
    }

    // Operations on each item by itself.

    @Override
    public Stream<T> filter(Predicate<? super T> test) {
        return then(items -> items.filter(test));
    }

    @Override
    public <R extends @Nullable Object> Stream<R> map(Function<? super T, ? extends R> mapper) {
        return then(items -> items.map(mapper));
    }

    @Override
    public <R extends @Nullable Object> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper) {
        return then(items -> items.flatMap(mapper));
    }

    @Override
    public <R extends @Nullable Object> Stream<R> mapMulti(BiConsumer<? super T, ? super Consumer<R>> mapper) {
        return then(items -> items.mapMulti(mapper));
    }

    @Override
    public Stream<T> peek(Consumer<? super T> action) {
        return then(items -> items.peek(action));
    }

    // Operations that depend on earlier items.

    @Override
    public Stream<T> distinct() {
        return thenInOrder(Stream::distinct);
    }

    @Override
    public Stream<T> sorted() {
        return thenInOrder(Stream::sorted);
    }

    @Override
    public Stream<T> sorted(Comparator<? super T> order) {
        return thenInOrder(items -> items.sorted(order));
    }

    @Override
    public Stream<T> limit(long most) {
        return thenInOrder(items -> items.limit(most));
    }

    @Override
    public Stream<T> skip(long count) {
        return thenInOrder(items -> items.skip(count));
    }

    @Override
    public Stream<T> takeWhile(Predicate<? super T> test) {
        return thenInOrder(items -> items.takeWhile(test));
    }

    @Override
    public Stream<T> dropWhile(Predicate<? super T> test) {
        return thenInOrder(items -> items.dropWhile(test));
    }

    // Streams of numbers, which are the JDK's own from there on.

    @Override
    public IntStream mapToInt(ToIntFunction<? super T> mapper) {
        return ints(plain.mapToInt(mapper), items -> items.mapToInt(mapper));
    }

    @Override
    public IntStream flatMapToInt(Function<? super T, ? extends IntStream> mapper) {
        return ints(plain.flatMapToInt(mapper), items -> items.flatMapToInt(mapper));
    }

    @Override
    public LongStream mapToLong(ToLongFunction<? super T> mapper) {
        return longs(plain.mapToLong(mapper), items -> items.mapToLong(mapper));
    }

    @Override
    public LongStream flatMapToLong(Function<? super T, ? extends LongStream> mapper) {
        return longs(plain.flatMapToLong(mapper), items -> items.flatMapToLong(mapper));
    }

    @Override
    public DoubleStream mapToDouble(ToDoubleFunction<? super T> mapper) {
        return doubles(plain.mapToDouble(mapper), items -> items.mapToDouble(mapper));
    }

    @Override
    public DoubleStream flatMapToDouble(Function<? super T, ? extends DoubleStream> mapper) {
        return doubles(plain.flatMapToDouble(mapper), items -> items.flatMapToDouble(mapper));
    }

    // Terminal operations whose work is shared out.

    @Override
    public void forEach(Consumer<? super T> action) {
        if (isParallel()) {
            peek(action).filter(item -> false).forEachOrdered(none -> {});
        } else {
            plain.forEach(action);
        }
    }

    @Override
    public long count() {
        return isParallel() ? fold(Stream::count, Long::sum) : plain.count();
    }

    @Override
    public T reduce(T identity, BinaryOperator<T> accumulator) {
        return reduce(identity, accumulator, accumulator);
    }

    @Override
    public Optional<T> reduce(BinaryOperator<T> accumulator) {
        if (!isParallel()) {
            return plain.reduce(accumulator);
        }
        return fold(
                items -> items.reduce(accumulator),
                (left, right) -> Stream.concat(left.stream(), right.stream()).reduce(accumulator));
    }

    @Override
    public <U extends @Nullable Object> U reduce(
            U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner) {
        return isParallel()
                ? fold(items -> items.reduce(identity, accumulator, combiner), combiner)
                : plain.reduce(identity, accumulator, combiner);
    }

    @Override
    public <R extends @Nullable Object> R collect(
            Supplier<R> supplier, BiConsumer<R, ? super T> accumulator, BiConsumer<R, R> combiner) {
        if (!isParallel()) {
            return plain.collect(supplier, accumulator, combiner);
        }
        return fold(items -> items.collect(supplier, accumulator, combiner), (left, right) -> {
            combiner.accept(left, right);
            return left;
        });
    }

    @Override
    public <R extends @Nullable Object, A extends @Nullable Object> R collect(Collector<? super T, A, R> collector) {
        if (!isParallel()) {
            return plain.collect(collector);
        }
        Collector<? super T, A, A> unfinished =
                Collector.of(collector.supplier(), collector.accumulator(), collector.combiner());
        A all = fold(items -> items.collect(unfinished), collector.combiner());
        return collector.characteristics().contains(Collector.Characteristics.IDENTITY_FINISH)
                ? asResult(all)
                : collector.finisher().apply(all);
    }

    @Override
    public boolean anyMatch(Predicate<? super T> test) {
        return isParallel()
                ? then(items -> items.filter(test)).inOrder(matches -> matches.anyMatch(match -> true))
                : plain.anyMatch(test);
    }

    @Override
    public boolean allMatch(Predicate<? super T> test) {
        return !anyMatch(test.negate());
    }

    @Override
    public boolean noneMatch(Predicate<? super T> test) {
        return !anyMatch(test);
    }

    // Terminal operations on the stream's own thread.

    @Override
    public void forEachOrdered(Consumer<? super T> action) {
        if (!isParallel()) {
            plain.forEachOrdered(action);
            return;
        }
        Stream<T> items = started();
        try {
            items.forEachOrdered(action);
        } finally {
            shared.run();
        }
    }

    @Override
    public List<T> toList() {
        return inOrder(Stream::toList);
    }

    @Override
    public Object[] toArray() {
        return inOrder(Stream::toArray);
    }

    @Override
    public <A extends @Nullable Object> A[] toArray(IntFunction<A[]> generator) {
        return inOrder(items -> items.toArray(generator));
    }

    @Override
    public Optional<T> min(Comparator<? super T> order) {
        return inOrder(items -> items.min(order));
    }

    @Override
    public Optional<T> max(Comparator<? super T> order) {
        return inOrder(items -> items.max(order));
    }

    @Override
    public Optional<T> findFirst() {
        return inOrder(Stream::findFirst);
    }

    @Override
    public Optional<T> findAny() {
        return findFirst();
    }

    @Override
    public Iterator<T> iterator() {
        return Spliterators.iterator(spliterator());
    }

    @Override
    public Spliterator<T> spliterator() {
        return isParallel() ? started().spliterator() : plain.spliterator();
    }

    private <U extends @Nullable Object> OrderedStream<U> then(Function<Stream<T>, Stream<U>> operation) {
        return new OrderedStream<>(shared, operation.apply(plain), plan.then(operation));
    }

    private Stream<T> thenInOrder(Function<Stream<T>, Stream<T>> operation) {
        return new OrderedStream<>(shared, operation.apply(plain), plan.thenInOrder(operation));
    }

    private Stream<T> started() {
        // This reads nothing. It throws if the stream has been used or closed, and marks it as used.
        Objects.requireNonNull(plain.spliterator());
        return plan.run(shared.start());
    }

    private <R extends @Nullable Object> R inOrder(Function<Stream<T>, R> terminal) {
        if (!isParallel()) {
            return terminal.apply(plain);
        }
        Stream<T> items = started();
        try {
            return terminal.apply(items);
        } finally {
            shared.run();
        }
    }

    /** Has the crew reduce each batch, and joins the results in order. */
    private <R extends @Nullable Object> R fold(Function<Stream<T>, R> ofBatch, BinaryOperator<R> join) {
        ParallelPlan<R> parts = plan.then(batch -> Stream.of(ofBatch.apply(batch)));
        return new OrderedStream<>(shared, plain.<R>flatMap(item -> Stream.empty()), parts).inOrder(results -> {
            Iterator<R> each = results.iterator();
            R all = each.hasNext() ? each.next() : ofBatch.apply(Stream.empty());
            while (each.hasNext()) {
                all = join.apply(all, each.next());
            }
            return all;
        });
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // IDENTITY_FINISH promises that the cast holds.
    private static <A extends @Nullable Object, R extends @Nullable Object> R asResult(A container) {
        return (R) container;
    }

    private IntStream ints(IntStream sequential, Function<Stream<T>, IntStream> operation) {
        return this.<IntStream>numbers(
                sequential,
                () -> boxed(operation).mapToInt(Integer::intValue),
                chosen -> StreamSupport.intStream(() -> chosen.get().spliterator(), ORDERED, isParallel()));
    }

    private LongStream longs(LongStream sequential, Function<Stream<T>, LongStream> operation) {
        return this.<LongStream>numbers(
                sequential,
                () -> boxed(operation).mapToLong(Long::longValue),
                chosen -> StreamSupport.longStream(() -> chosen.get().spliterator(), ORDERED, isParallel()));
    }

    private DoubleStream doubles(DoubleStream sequential, Function<Stream<T>, DoubleStream> operation) {
        return this.<DoubleStream>numbers(
                sequential,
                () -> boxed(operation).mapToDouble(Double::doubleValue),
                chosen -> StreamSupport.doubleStream(() -> chosen.get().spliterator(), ORDERED, isParallel()));
    }

    private <N> Stream<N> boxed(Function<Stream<T>, ? extends BaseStream<N, ?>> operation) {
        return plan.<N>then(batch -> StreamSupport.stream(operation.apply(batch).spliterator(), false))
                .run(shared.start());
    }

    /** A stream of numbers can still be made parallel or sequential, so the choice waits until it runs. */
    private <S extends BaseStream<?, S>> S numbers(S sequential, Supplier<S> parallel, Function<Supplier<S>, S> lazy) {
        AtomicReference<S> result = new AtomicReference<>();
        S numbers = lazy.apply(() -> Objects.requireNonNull(result.get()).isParallel() ? parallel.get() : sequential);
        result.set(numbers);
        return numbers.onClose(this::close);
    }
}
