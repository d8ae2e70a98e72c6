package dev.brine.xml.spark.rows;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.options.BadRecordMode;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Turns records into rows, and follows the mode for one that does not fit. It serves one thread. */
public final class RowReader {
    private final BadRecordMode mode;
    private final StructReader fields;
    private final int size;

    /** The place of the column for bad records among those that are read, or -1. */
    private final int corruptIndex;

    /** True if the query asks for that column alone. Then all others are read too, or no record would be bad. */
    private final boolean onlyChecks;

    /**
     * Prepares to read {@code columns}, which are some of {@code all}.
     *
     * @throws IllegalArgumentException if a column has a type that cannot be read
     */
    public RowReader(StructType all, StructType columns, SourceOptions options) {
        mode = options.mode;
        corruptIndex = List.of(columns.fieldNames()).indexOf(options.corruptColumn);
        if (corruptIndex >= 0 && !(columns.fields()[corruptIndex].dataType() instanceof StringType)) {
            throw new IllegalArgumentException(options.corruptColumn + ": the column for bad records must be a STRING");
        }
        onlyChecks = corruptIndex >= 0 && columns.size() == 1;
        StructType data = new StructType(Arrays.stream((onlyChecks ? all : columns).fields())
                .filter(field -> !field.name().equals(options.corruptColumn))
                .toArray(StructField[]::new));
        size = data.size();
        fields = new StructReader(data, options, new Utf8Text(options));
    }

    /** Returns null for a record that is dropped. */
    public @Nullable InternalRow read(ElementView record) {
        @Nullable Object[] values = new Object[size];
        UTF8String corrupt = null;
        try {
            if (size > 0) {
                fill(record.cursor(), values);
            }
        } catch (XmlException misfit) {
            if (mode == BadRecordMode.FAILFAST) {
                throw misfit;
            } else if (mode == BadRecordMode.DROPMALFORMED) {
                return null;
            }
            corrupt = UTF8String.fromBytes(record.outerBytes());
        }
        return new GenericInternalRow(withCorruptColumn(fields.finished(values), corrupt));
    }

    /** As in Spark, a bad child leaves the columns before it filled, and a bad attribute of the record leaves none. */
    private void fill(ElementCursor record, @Nullable Object[] values) {
        try {
            fields.fillFromAttributes(record, values);
        } catch (XmlException misfit) {
            Arrays.fill(values, null);
            throw misfit;
        }
        fields.fillFromContent(record, values);
    }

    private @Nullable Object[] withCorruptColumn(@Nullable Object[] values, @Nullable UTF8String corrupt) {
        if (corruptIndex < 0) {
            return values;
        }
        int kept = onlyChecks ? 0 : size;
        @Nullable Object[] row = Arrays.copyOf(values, kept + 1);
        System.arraycopy(values, corruptIndex, row, corruptIndex + 1, kept - corruptIndex);
        row[corruptIndex] = corrupt;
        return row;
    }
}
