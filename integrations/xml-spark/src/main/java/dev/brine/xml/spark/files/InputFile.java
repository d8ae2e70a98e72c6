package dev.brine.xml.spark.files;

import java.io.Serializable;
import java.net.URI;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.catalyst.InternalRow;

/** A file as it was when it was listed, with the values of the partition columns that its folders give. */
public record InputFile(URI uri, long length, long modifiedMillis, InternalRow partitionValues)
        implements Serializable {
    public Path path() {
        return new Path(uri);
    }
}
