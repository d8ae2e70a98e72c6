package dev.brine.xml.parser;

import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.scan.Token;
import dev.brine.xml.parser.scan.Tokens;
import dev.brine.xml.parser.tape.Scanned;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Feeds a scanner from a blocking source. A file that the parser opened is closed at its end and on any failure. */
final class Pull {
    final Tokens tokens;

    private final Source source;
    private @Nullable Closeable opened;
    private boolean closed;

    /** Once a read has failed, bytes may be missing, so nothing after it can be trusted. */
    private @Nullable Throwable failure;

    Pull(Tokens tokens, Source source, @Nullable Closeable opened) {
        this.tokens = tokens;
        this.source = source;
        this.opened = opened;
    }

    Window window() {
        return source.window();
    }

    int next() {
        int token = tokens.quick();
        return token != Token.NOTHING ? token : afterQuick();
    }

    private int afterQuick() {
        if (closed || failure != null) {
            throw failure != null ? Throwables.rethrow(failure) : new IllegalStateException("the reader is closed");
        }
        try {
            int token = tokens.afterQuick();
            return token < Token.END_DOCUMENT ? token : nextAtEdge(token);
        } catch (Throwable e) {
            throw fail(e);
        }
    }

    /** Reads the rest of the element that has just started. */
    Scanned record() {
        try {
            Scanned record;
            while ((record = tokens.record()) == null) {
                refill();
            }
            return record;
        } catch (Throwable e) {
            throw fail(e);
        }
    }

    /** Returns a lazy stream of what {@code next} gives until it returns null. Closing it closes this. */
    <T> Stream<T> stream(Supplier<@Nullable T> next) {
        Spliterator<T> items =
                new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL) {
                    @Override
                    public boolean tryAdvance(Consumer<? super T> action) {
                        T item = nextOrFail(next);
                        if (item != null) {
                            action.accept(item);
                        }
                        return item != null;
                    }
                };
        return StreamSupport.stream(items, false).onClose(this::close);
    }

    void close() {
        closed = true;
        release();
    }

    private <T> @Nullable T nextOrFail(Supplier<@Nullable T> next) {
        try {
            return next.get();
        } catch (Throwable e) {
            throw fail(e);
        }
    }

    private int nextAtEdge(int first) {
        int token = first;
        while (token == Token.STARVED) {
            refill();
            token = tokens.next();
        }
        if (token == Token.END_DOCUMENT) {
            release();
        }
        return token;
    }

    private void refill() {
        tokens.makeRoom();
        try {
            do {
                source.fill();
            } while (!tokens.resume());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RuntimeException fail(Throwable e) {
        failure = e;
        try {
            release();
        } catch (UncheckedIOException closing) {
            e.addSuppressed(closing);
        }
        return Throwables.rethrow(e);
    }

    private void release() {
        Closeable file = opened;
        opened = null;
        tokens.stop();
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
