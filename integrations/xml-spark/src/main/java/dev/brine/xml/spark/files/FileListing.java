package dev.brine.xml.spark.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.FileStatusCache;
import org.apache.spark.sql.execution.datasources.InMemoryFileIndex;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.jdk.javaapi.CollectionConverters;

/** Expands globs, and leaves folders, filters and partition columns to the index that Spark's file sources use. */
final class FileListing extends FileStatusCache {
    /** For larger files the index is left to ask where their blocks are. */
    private static final long SMALL_FILE_BYTES = 16L << 20;

    /** The small files that the globs found. The index would start a task for each, only to find it again. */
    private final Map<Path, FileStatus> found = new HashMap<>();

    private FileListing() {}

    static InMemoryFileIndex index(
            SparkSession spark,
            List<String> paths,
            scala.collection.immutable.Map<String, String> options,
            @Nullable StructType schema,
            Configuration hadoop) {
        if (paths.isEmpty()) {
            throw new IllegalArgumentException("there is no path to read");
        }
        FileListing listing = new FileListing();
        List<Path> roots = new ArrayList<>();
        for (String path : paths) {
            for (FileStatus match : matches(new Path(path), hadoop)) {
                roots.add(match.getPath());
                if (match.isFile() && match.getLen() <= SMALL_FILE_BYTES && !isHidden(match.getPath())) {
                    listing.found.put(match.getPath(), match);
                }
            }
        }
        return new InMemoryFileIndex(
                spark,
                CollectionConverters.asScala(roots).toList(),
                options,
                Option.apply(schema),
                listing,
                Option.empty(),
                Option.empty());
    }

    @Override
    public Option<FileStatus[]> getLeafFiles(Path path) {
        FileStatus file = found.get(path);
        return file == null ? Option.empty() : Option.apply(new FileStatus[] {file});
    }

    @Override
    public void putLeafFiles(Path path, FileStatus[] files) {}

    @Override
    public void invalidateAll() {
        found.clear();
    }

    private static FileStatus[] matches(Path glob, Configuration hadoop) {
        try {
            FileSystem system = glob.getFileSystem(hadoop);
            Path qualified = system.makeQualified(glob);
            FileStatus[] matches = system.globStatus(qualified);
            if (matches == null || matches.length == 0) {
                throw new FileNotFoundException("no file or folder matches " + qualified);
            }
            return matches;
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    private static boolean isHidden(Path path) {
        String name = path.getName();
        return name.startsWith("_") || name.startsWith(".") || name.endsWith("._COPYING_");
    }
}
