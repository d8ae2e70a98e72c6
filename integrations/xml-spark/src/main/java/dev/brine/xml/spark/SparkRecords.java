package dev.brine.xml.spark;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.spark.files.FileAccess;
import dev.brine.xml.spark.files.InputFiles;
import dev.brine.xml.spark.options.GivenOptions;
import dev.brine.xml.spark.typed.BoundRecords;
import dev.brine.xml.spark.typed.PicklerFinder;
import dev.brine.xml.spark.typed.RecordCodec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function0;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.SparkSession;
import scala.reflect.ClassTag;

/**
 * Reads the records of a type from files, on Spark. It finds the records that {@link Pickler#readAll(byte[])} does,
 * and splits large files over tasks. It is immutable.
 *
 * @param <T> the type of a record
 */
public final class SparkRecords<T> {
    private final Class<T> type;
    private final PicklerFinder<T> finder;
    private final GivenOptions options;
    private final boolean dropsBadRecords;

    private SparkRecords(Class<T> type, PicklerFinder<T> finder, Map<String, String> options) {
        this.type = type;
        this.finder = finder;
        this.options = new GivenOptions(options, List.of("mode"));
        this.dropsBadRecords = this.options
                .choice("mode", Map.of("failfast", false, "dropmalformed", true))
                .orElse(false);
    }

    /** Returns a reader of a type that the standard {@link Deriver} derives. */
    public static <T> SparkRecords<T> of(Class<T> type) {
        Objects.requireNonNull(type, "type");
        return new SparkRecords<>(
                type, new PicklerFinder<>(() -> Deriver.standard().pickler(type)), Map.of());
    }

    /**
     * Returns a reader that uses another pickler, and its parser.
     *
     * @param pickler makes the pickler, several times on the driver and in each task. Spark serializes this function
     *     with all that it refers to.
     */
    public SparkRecords<T> withPickler(Function0<Pickler<T>> pickler) {
        return new SparkRecords<>(
                type, new PicklerFinder<>(Objects.requireNonNull(pickler, "pickler")), options.asMap());
    }

    /**
     * Returns a reader with one of the data source's options that choose files, such as {@code pathGlobFilter}, or with
     * a {@code mode}. That is {@code FAILFAST} at first, and {@code DROPMALFORMED} leaves out records that do not fit.
     *
     * @throws IllegalArgumentException for any other option or mode
     */
    public SparkRecords<T> withOption(String name, String value) {
        Map<String, String> more = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        more.putAll(options.asMap());
        more.put(name, Objects.requireNonNull(value, "value"));
        return new SparkRecords<>(type, finder, more);
    }

    /**
     * Returns the records of files, folders and globs, in order. If a file is large, this runs a job that finds where to
     * split it. The records must be serializable if the RDD is shuffled or collected; those of a {@link #dataset} need
     * not be.
     *
     * @throws IllegalArgumentException if the type cannot be derived
     * @throws java.io.UncheckedIOException if a path matches nothing
     * @throws dev.brine.xml.XmlException if a file that is split is not well-formed
     */
    public JavaRDD<T> rdd(SparkSession spark, String... paths) {
        // These copies keep this object out of the task.
        PicklerFinder<T> records = finder;
        boolean drops = dropsBadRecords;
        // A pickler that cannot stream is to fail here, and not in each task.
        records.pickler().readAll("").close();
        InputFiles files = new InputFiles(spark, List.of(paths), options, records, null);
        FileAccess access = files.access();
        JavaRDD<T> values =
                files.inTasks(files.pieces()).flatMap(group -> new BoundRecords<>(group, access, records, drops));
        return JavaRDD.fromRDD(values.rdd().retag(type), ClassTag.apply(type));
    }

    /** Reads as {@link #rdd} does, into a Dataset with this reader's {@link #encoder}. */
    public Dataset<T> dataset(SparkSession spark, String... paths) {
        return spark.createDataset(rdd(spark, paths).rdd(), encoder());
    }

    /** Returns an encoder that gives each component of a record a column, and loses nothing. */
    public Encoder<T> encoder() {
        return RecordCodec.encoder(type, finder);
    }
}
