package dev.brine.xml.parser;

import dev.brine.xml.parser.parallel.Batch;
import dev.brine.xml.parser.parallel.Batcher;
import dev.brine.xml.parser.parallel.Crew;
import dev.brine.xml.parser.parallel.OrderedStream;
import dev.brine.xml.parser.scan.StreamScanner;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The source of a lazy {@link Stream} whose items come from a scanner. */
class PulledStream<T> extends Spliterators.AbstractSpliterator<T> implements OrderedStream.Origin<T> {
    private final StreamScanner scanner;
    private final Supplier<@Nullable T> next;

    /** The items are what {@code next} gives until it returns null. Closing the stream closes the scanner. */
    PulledStream(StreamScanner scanner, Supplier<@Nullable T> next) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.scanner = scanner;
        this.next = next;
    }

    @Override
    public final boolean tryAdvance(Consumer<? super T> action) {
        T item;
        try {
            item = next.get();
        } catch (Throwable e) {
            throw scanner.fail(e);
        }
        // A failure of the action loses no input, so a caller may catch it and go on to the next item.
        if (item != null) {
            action.accept(item);
        }
        return item != null;
    }

    /** The JDK's own splitting would read ahead without bound. */
    @Override
    public final @Nullable Spliterator<T> trySplit() {
        return null;
    }

    @Override
    public Batch.Supply<T> inBatches(Crew crew) {
        return new Batcher<>(this, scanner::offset);
    }

    @Override
    public void close() {
        scanner.close();
    }
}
