package dev.brine.xml.parser.parallel;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Items that follow each other, for one thread to work on.
 *
 * @param item makes an item on that thread
 * @param bytes how much input the items stand for, as a measure of their memory
 */
public record Batch<T extends @Nullable Object>(int size, IntFunction<T> item, long bytes) {
    /** The input at which a batch ends, unless it is a leap. More makes each garbage collection slow. */
    public static final int BYTES = 128 * 1024;

    private static final int MOST_ITEMS = 1024;

    /** Gives batches in order, on the thread that runs the stream. */
    @FunctionalInterface
    public interface Supply<T extends @Nullable Object> {
        /** Returns null at the end. A failure is thrown only after the items before it have been given. */
        @Nullable
        Batch<T> next();
    }

    /** Batches start with one item and grow slowly, so that a short stream of heavy work is shared too. */
    public static int sizeAfter(long earlierItems) {
        return (int) Math.min(1 + earlierItems / 8, MOST_ITEMS);
    }
}
