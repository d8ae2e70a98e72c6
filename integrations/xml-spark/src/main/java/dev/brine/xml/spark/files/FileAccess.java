package dev.brine.xml.spark.files;

import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/** What a task needs to open files, and which failures it is to pass over. */
public record FileAccess(
        Broadcast<SerializableConfiguration> broadcast, boolean skipsMissingFiles, boolean skipsBrokenFiles)
        implements Serializable {
    Configuration hadoop() {
        return broadcast.value().value();
    }
}
