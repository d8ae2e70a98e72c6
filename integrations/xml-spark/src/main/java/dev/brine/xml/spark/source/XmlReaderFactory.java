package dev.brine.xml.spark.source;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.files.FileAccess;
import dev.brine.xml.spark.files.FilePiece;
import dev.brine.xml.spark.files.PieceGroup;
import dev.brine.xml.spark.files.PieceRecords;
import dev.brine.xml.spark.options.SourceOptions;
import dev.brine.xml.spark.rows.RowReader;
import java.util.Arrays;
import java.util.Objects;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.JoinedRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeProjection;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads a task's rows: the wanted columns of each record, then those that are the same for its whole file. */
record XmlReaderFactory(
        SourceOptions options,
        FileAccess access,
        StructType recordColumns,
        StructType wanted,
        StructType partitionColumns,
        boolean addsMetadata)
        implements PartitionReaderFactory {

    StructType schema() {
        StructType schema = wanted;
        for (StructField field : partitionColumns.fields()) {
            schema = schema.add(field);
        }
        return addsMetadata ? schema.add(FileMetadata.NAME, FileMetadata.TYPE) : schema;
    }

    @Override
    public PartitionReader<InternalRow> createReader(InputPartition partition) {
        return new Rows(PieceRecords.elements(((PieceGroup) partition).pieces(), access, options));
    }

    private boolean isFlat() {
        return Arrays.stream(wanted.fields())
                .map(StructField::dataType)
                .noneMatch(type -> type instanceof StructType || type instanceof ArrayType || type instanceof MapType);
    }

    private final class Rows implements PartitionReader<InternalRow> {
        private final PieceRecords<ElementView> records;
        private final RowReader reader = new RowReader(recordColumns, wanted, options);
        private final boolean joins = addsMetadata || !partitionColumns.isEmpty();
        private final JoinedRow joined = new JoinedRow();

        /**
         * Spark packs nested values in one generated method for the whole stage, which soon grows too large for the JVM
         * to compile. What is packed already, it only copies.
         */
        private final @Nullable UnsafeProjection packer = isFlat() ? null : UnsafeProjection.create(wanted);

        private @Nullable FilePiece joinedPiece;
        private @Nullable InternalRow row;

        Rows(PieceRecords<ElementView> records) {
            this.records = records;
        }

        @Override
        public boolean next() {
            row = null;
            for (ElementView record; row == null && (record = records.next()) != null; ) {
                try {
                    row = reader.read(record);
                } catch (XmlException misfit) {
                    throw options.reworded(misfit);
                }
            }
            return row != null;
        }

        @Override
        public InternalRow get() {
            InternalRow own = packer == null ? Objects.requireNonNull(row) : packer.apply(row);
            return joins ? joined(own) : own;
        }

        @Override
        public void close() {
            records.close();
        }

        @SuppressWarnings("ReferenceEquality") // it only saves making the same values again
        private InternalRow joined(InternalRow own) {
            FilePiece piece = records.piece();
            if (piece != joinedPiece) {
                joinedPiece = piece;
                InternalRow values = piece.file().partitionValues();
                joined.withRight(
                        addsMetadata
                                ? new JoinedRow(values, new GenericInternalRow(new Object[] {FileMetadata.of(piece)}))
                                : values);
            }
            return joined.withLeft(own);
        }
    }
}
