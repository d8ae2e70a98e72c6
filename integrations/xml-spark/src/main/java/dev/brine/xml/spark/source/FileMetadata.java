package dev.brine.xml.spark.source;

import dev.brine.xml.spark.files.FilePiece;
import dev.brine.xml.spark.files.InputFile;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.catalog.MetadataColumn;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/** The hidden column that Spark's file sources have. */
final class FileMetadata implements MetadataColumn {
    static final String NAME = "_metadata";
    static final StructType TYPE = new StructType()
            .add("file_path", DataTypes.StringType, false)
            .add("file_name", DataTypes.StringType, false)
            .add("file_size", DataTypes.LongType, false)
            .add("file_block_start", DataTypes.LongType, false)
            .add("file_block_length", DataTypes.LongType, false)
            .add("file_modification_time", DataTypes.TimestampType, false);

    static InternalRow of(FilePiece piece) {
        InputFile file = piece.file();
        String path = file.uri().toString().replaceFirst(":///", ":/");
        return new GenericInternalRow(new Object[] {
            UTF8String.fromString(path),
            UTF8String.fromString(path.substring(path.lastIndexOf('/') + 1)),
            file.length(),
            piece.start(),
            piece.length(),
            file.modifiedMillis() * 1000
        });
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public DataType dataType() {
        return TYPE;
    }
}
