package dev.brine.xml.parser;

import dev.brine.xml.parser.scan.StreamScanner;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The source of a lazy {@link Stream} whose items come from a scanner. */
final class PulledStream<T> extends Spliterators.AbstractSpliterator<T> {
    private final StreamScanner scanner;
    private final Supplier<@Nullable T> next;

    private PulledStream(StreamScanner scanner, Supplier<@Nullable T> next) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.scanner = scanner;
        this.next = next;
    }

    /** Returns what {@code next} gives until it returns null. Closing the stream closes the scanner. */
    static <T> Stream<T> of(StreamScanner scanner, Supplier<@Nullable T> next) {
        return StreamSupport.stream(new PulledStream<T>(scanner, next), false).onClose(scanner::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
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
}
