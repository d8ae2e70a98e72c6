package dev.brine.xml.parser.parallel;

import dev.brine.xml.parser.lex.Rethrow;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Gathers batches from items that can only be had one by one. */
public final class Batcher<T extends @Nullable Object> implements Batch.Supply<T> {
    private final Spliterator<T> items;
    private final LongSupplier bytesPassed;
    private long count;
    private @Nullable Throwable failure;

    /** {@code bytesPassed} tells how much input lies behind the items so far. */
    public Batcher(Spliterator<T> items, LongSupplier bytesPassed) {
        this.items = items;
        this.bytesPassed = bytesPassed;
    }

    @Override
    public @Nullable Batch<T> next() {
        Throwable due = failure;
        if (due != null) {
            failure = null;
            throw Rethrow.unchanged(due);
        }
        List<T> batch = new ArrayList<>();
        Consumer<T> add = batch::add;
        int most = Batch.sizeAfter(count);
        long start = bytesPassed.getAsLong();
        long bytes = 0;
        try {
            while (batch.size() < most && bytes < Batch.BYTES && items.tryAdvance(add)) {
                bytes = bytesPassed.getAsLong() - start;
            }
        } catch (Throwable e) {
            failure = e;
        }
        count += batch.size();
        return batch.isEmpty() && failure == null ? null : new Batch<>(batch.size(), batch::get, bytes);
    }
}
