package dev.brine.xml.spark.source;

import dev.brine.xml.spark.files.FilePiece;
import dev.brine.xml.spark.files.InputFile;
import java.util.List;
import java.util.OptionalLong;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Statistics;
import org.apache.spark.sql.connector.read.SupportsReportStatistics;
import org.apache.spark.sql.types.StructType;

/** One query's read of a table. Spark runs equal scans only once. */
record XmlScan(XmlTable table, List<InputFile> files, boolean splits, XmlReaderFactory readers)
        implements Batch, SupportsReportStatistics {
    private record Size(OptionalLong sizeInBytes, OptionalLong numRows) implements Statistics {}

    @Override
    public StructType readSchema() {
        return readers.schema();
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    /** Otherwise Spark would plan the tasks, and so survey the files, just to ask. */
    @Override
    public ColumnarSupportMode columnarSupportMode() {
        return ColumnarSupportMode.UNSUPPORTED;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        List<FilePiece> pieces = splits
                ? table.files.pieces(files)
                : files.stream().map(file -> new FilePiece(file, null)).toList();
        return table.files.groups(pieces).toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return readers;
    }

    @Override
    public Statistics estimateStatistics() {
        return new Size(
                OptionalLong.of(files.stream().mapToLong(InputFile::length).sum()), OptionalLong.empty());
    }

    @Override
    public String description() {
        return "Files: " + files.size() + ", ReadSchema: " + readSchema().simpleString();
    }

    @Override
    public String toString() {
        return description();
    }
}
