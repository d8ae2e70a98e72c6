package dev.brine.xml.spark.files;

import java.util.List;
import org.apache.spark.sql.connector.read.InputPartition;

/** What one task reads, and the hosts that store the first of it. */
public record PieceGroup(List<FilePiece> pieces, List<String> hosts) implements InputPartition {
    @Override
    public String[] preferredLocations() {
        return hosts.toArray(String[]::new);
    }
}
