package dev.brine.xml.spark.files;

import dev.brine.xml.spark.options.GivenOptions;
import dev.brine.xml.spark.options.RecordSeeker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.BlockLocation;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.LocatedFileStatus;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.execution.datasources.FileStatusWithMetadata;
import org.apache.spark.sql.execution.datasources.PartitionDirectory;
import org.apache.spark.sql.execution.datasources.PartitioningAwareFileIndex;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** The files of one read, on the driver. It shares them out among tasks, and keeps the cuts for later queries. */
public final class InputFiles {
    private static final int TASKS_PER_CORE = 4;
    private static final int MOST_FILES = 1024;

    private final SparkSession spark;
    private final JavaSparkContext context;
    private final Configuration hadoop;
    private final PartitioningAwareFileIndex index;
    private final FileAccess access;
    private final FileCutter cutter;
    private final Map<InputFile, List<FilePiece>> cuts = new HashMap<>();
    private final Map<URI, BlockLocation[]> blocks = new HashMap<>();

    /** The schema, if there is one, gives partition columns their types. */
    public InputFiles(
            SparkSession spark,
            List<String> paths,
            GivenOptions given,
            RecordSeeker finder,
            @Nullable StructType schema) {
        scala.collection.immutable.Map<String, String> options =
                scala.collection.immutable.Map.from(CollectionConverters.asScala(given.asMap()));
        SQLConf session = spark.sessionState().conf();
        this.spark = spark;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        hadoop = spark.sessionState().newHadoopConfWithOptions(options);
        index = FileListing.index(spark, paths, options, schema, hadoop);
        access = new FileAccess(
                context.broadcast(new SerializableConfiguration(hadoop)),
                given.flag("ignoreMissingFiles", session.ignoreMissingFiles()),
                given.flag("ignoreCorruptFiles", session.ignoreCorruptFiles()));
        cutter = new FileCutter(access, finder);
    }

    public PartitioningAwareFileIndex index() {
        return index;
    }

    public FileAccess access() {
        return access;
    }

    /** Returns the pieces of all files. */
    public List<FilePiece> pieces() {
        return pieces(list(noFilters()));
    }

    /** Returns the files, but for empty ones, in the folders that pass filters on the partition columns. */
    public synchronized List<InputFile> list(Seq<Expression> filters) {
        List<InputFile> files = new ArrayList<>();
        for (PartitionDirectory folder : CollectionConverters.asJava(index.listFiles(filters, noFilters()))) {
            for (FileStatusWithMetadata entry : CollectionConverters.asJava(folder.files())) {
                FileStatus file = entry.fileStatus();
                URI uri = file.getPath().toUri();
                if (file.getLen() > 0) {
                    files.add(new InputFile(uri, file.getLen(), file.getModificationTime(), folder.values()));
                }
                if (file instanceof LocatedFileStatus located && located.getBlockLocations() != null) {
                    blocks.put(uri, located.getBlockLocations());
                }
            }
        }
        files.sort(Comparator.comparing(InputFile::uri));
        return files;
    }

    /** Returns the files' pieces in order. It runs a job if a large file has not been cut yet. */
    public synchronized List<FilePiece> pieces(List<InputFile> files) {
        long taskBytes = taskBytes(files.stream().mapToLong(InputFile::length).sum(), files.size());
        CompressionCodecFactory codecs = new CompressionCodecFactory(hadoop);
        // What is kept of a broken file is all before the fault, which only one reader from the start can tell.
        List<InputFile> large = files.stream()
                .filter(file -> file.length() > taskBytes && !access.skipsBrokenFiles())
                .filter(file -> !cuts.containsKey(file) && !OpenFile.isCompressed(file, codecs))
                .toList();
        cuts.putAll(cutter.cut(large, taskBytes, context));
        return files.stream()
                .flatMap(file -> cuts.getOrDefault(file, List.of(new FilePiece(file, null))).stream())
                .toList();
    }

    /** Puts neighbouring pieces together while they fit one task, so that the rows keep their order. */
    public synchronized List<PieceGroup> groups(List<FilePiece> pieces) {
        long taskBytes = taskBytes(pieces.stream().mapToLong(FilePiece::length).sum(), pieces.size());
        long openCost = spark.sessionState().conf().filesOpenCostInBytes();
        // Spark's reckoning gives a task 32 tiny files, which are read in less time than it takes to start.
        long manyFiles = Math.min(MOST_FILES, pieces.size() / (TASKS_PER_CORE * leastTasks()));
        List<PieceGroup> groups = new ArrayList<>();
        for (int first = 0, next = 0; first < pieces.size(); first = next) {
            long bytes = pieces.get(next++).length();
            for (; next < pieces.size(); next++) {
                bytes += pieces.get(next).length();
                int count = next - first;
                if (bytes + (count < manyFiles ? 0 : count * openCost) > taskBytes) {
                    break;
                }
            }
            groups.add(new PieceGroup(List.copyOf(pieces.subList(first, next)), hosts(pieces.get(first))));
        }
        return groups;
    }

    /** Returns an RDD with one group in each partition. */
    public JavaRDD<PieceGroup> inTasks(List<FilePiece> pieces) {
        return JavaBytes.parallelize(groups(pieces), PieceGroup.class, context);
    }

    /** Sizes tasks by the session's settings, as Spark's file sources do. */
    private long taskBytes(long bytes, int files) {
        SQLConf session = spark.sessionState().conf();
        int tasks = leastTasks();
        long share = (bytes + files * session.filesOpenCostInBytes() + tasks - 1) / tasks;
        return Math.max(1, Math.min(session.filesMaxPartitionBytes(), Math.max(session.filesOpenCostInBytes(), share)));
    }

    private int leastTasks() {
        Option<Object> wanted = spark.sessionState().conf().filesMinPartitionNum();
        return wanted.isDefined() ? (Integer) wanted.get() : context.defaultParallelism();
    }

    private List<String> hosts(FilePiece piece) {
        long middle = piece.start() + piece.length() / 2;
        try {
            for (BlockLocation block : blocks.getOrDefault(piece.file().uri(), new BlockLocation[0])) {
                if (middle < block.getOffset() + block.getLength()) {
                    return List.of(block.getHosts()).stream()
                            .filter(host -> !host.equals("localhost"))
                            .toList();
                }
            }
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Seq<Expression> noFilters() {
        return CollectionConverters.asScala(List.<Expression>of()).toList();
    }
}
