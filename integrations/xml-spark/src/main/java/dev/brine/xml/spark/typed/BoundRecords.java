package dev.brine.xml.spark.typed;

import dev.brine.xml.XmlResult;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.spark.files.FileAccess;
import dev.brine.xml.spark.files.PieceGroup;
import dev.brine.xml.spark.files.PieceRecords;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** One task's records, as values. */
public final class BoundRecords<T> implements Iterator<T> {
    private final PieceRecords<XmlResult<T>> records;
    private final boolean dropsBadRecords;
    private @Nullable XmlResult<T> ahead;

    public BoundRecords(PieceGroup group, FileAccess access, PicklerFinder<T> finder, boolean dropsBadRecords) {
        Pickler<T> pickler = finder.pickler();
        PieceRecords<XmlResult<T>> opened = new PieceRecords<>(
                group.pieces(),
                access,
                finder,
                (parser, in) -> pickler.withParser(parser).tryReadAll(in),
                pickler::tryRead);
        opened.reportToTask();
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> opened.close());
        this.records = opened;
        this.dropsBadRecords = dropsBadRecords;
    }

    @Override
    public boolean hasNext() {
        for (XmlResult<T> result; ahead == null && (result = records.next()) != null; ) {
            if (result.isSuccess() || !dropsBadRecords) {
                ahead = result;
            }
        }
        return ahead != null;
    }

    @Override
    public T next() {
        XmlResult<T> result = hasNext() ? ahead : null;
        if (result == null) {
            throw new NoSuchElementException();
        }
        ahead = null;
        return result.orElseThrow();
    }
}
