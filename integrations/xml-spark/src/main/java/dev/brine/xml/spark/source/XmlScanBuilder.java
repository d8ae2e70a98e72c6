package dev.brine.xml.spark.source;

import java.util.List;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.connector.read.SupportsPushDownLimit;
import org.apache.spark.sql.execution.datasources.v2.FileScanBuilder;

/** Learns which columns, folders and how many rows a query needs. */
final class XmlScanBuilder extends FileScanBuilder implements SupportsPushDownLimit {
    /** So many rows are read sooner from a file's start than a large file is surveyed. */
    private static final int FEW_ROWS = 100_000;

    private final XmlTable table;
    private boolean needsFewRows;

    XmlScanBuilder(XmlTable table) {
        super(table.spark, table.files.index(), table.recordColumns);
        this.table = table;
    }

    /** Returns false, since Spark is still to apply the limit. */
    @Override
    public boolean pushLimit(int limit) {
        needsFewRows = limit <= FEW_ROWS;
        return false;
    }

    @Override
    public Scan build() {
        boolean needsMetadata = List.of(requiredSchema().fieldNames()).contains(FileMetadata.NAME)
                && !List.of(table.schema().fieldNames()).contains(FileMetadata.NAME);
        XmlReaderFactory readers = new XmlReaderFactory(
                table.options,
                table.files.access(),
                table.recordColumns,
                readDataSchema(),
                table.files.index().partitionSchema(),
                needsMetadata);
        return new XmlScan(table, table.files.list(partitionFilters()), !needsFewRows, readers);
    }
}
