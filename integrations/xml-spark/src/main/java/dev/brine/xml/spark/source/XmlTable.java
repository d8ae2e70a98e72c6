package dev.brine.xml.spark.source;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.brine.xml.spark.files.InputFiles;
import dev.brine.xml.spark.inference.SchemaSampler;
import dev.brine.xml.spark.options.GivenOptions;
import dev.brine.xml.spark.options.SourceOptions;
import dev.brine.xml.spark.rows.RowReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.connector.catalog.MetadataColumn;
import org.apache.spark.sql.connector.catalog.SupportsMetadataColumns;
import org.apache.spark.sql.connector.catalog.SupportsRead;
import org.apache.spark.sql.connector.catalog.TableCapability;
import org.apache.spark.sql.connector.read.ScanBuilder;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** Files with a schema: first the columns of the records, then those that the folders' names give. */
final class XmlTable implements SupportsRead, SupportsMetadataColumns {
    final SparkSession spark = SparkSession.active();
    final SourceOptions options;
    final InputFiles files;
    final StructType recordColumns;

    private final List<String> paths;

    /** With no schema, it runs a job to infer one. */
    XmlTable(Map<String, String> given, @Nullable StructType schema) {
        options = new SourceOptions(given, spark.sessionState().conf());
        paths = paths(options.given);
        files = new InputFiles(spark, paths, options.given, options, schema);
        List<String> fromFolders = Arrays.stream(files.index().partitionSchema().fieldNames())
                .map(options::folded)
                .toList();
        StructType all = schema != null ? schema.asNullable() : SchemaSampler.infer(files, options);
        recordColumns = new StructType(Arrays.stream(all.fields())
                .filter(field -> !fromFolders.contains(options.folded(field.name())))
                .toArray(StructField[]::new));
        // A type that cannot be read is to fail here, and not in each task.
        RowReader unused = new RowReader(recordColumns, recordColumns, options);
    }

    boolean hasOptions(Map<String, String> given) {
        return options.given.asMap().equals(new CaseInsensitiveStringMap(given));
    }

    @Override
    public String name() {
        return "brine " + String.join(",", paths);
    }

    @Override
    @SuppressWarnings("deprecation") // Spark 4.0 still requires it
    public StructType schema() {
        StructType all = recordColumns;
        for (StructField field : files.index().partitionSchema().fields()) {
            all = all.add(field);
        }
        return all;
    }

    @Override
    public MetadataColumn[] metadataColumns() {
        return new MetadataColumn[] {new FileMetadata()};
    }

    @Override
    public Set<TableCapability> capabilities() {
        return Set.of(TableCapability.BATCH_READ);
    }

    @Override
    public ScanBuilder newScanBuilder(CaseInsensitiveStringMap ofQuery) {
        for (Map.Entry<String, String> option : ofQuery.asCaseSensitiveMap().entrySet()) {
            if (!options.given.text(option.getKey()).orElse("").equals(option.getValue())) {
                throw new IllegalArgumentException(
                        "the option " + option.getKey() + " must be given where the table or view is made");
            }
        }
        return new XmlScanBuilder(this);
    }

    /** Spark passes several paths as an array in JSON. */
    private static List<String> paths(GivenOptions given) {
        List<String> paths = new ArrayList<>();
        given.parsed("paths", "an array of strings in JSON", XmlTable::strings).ifPresent(paths::addAll);
        given.text("path").ifPresent(paths::add);
        return paths;
    }

    private static List<String> strings(String json) {
        try {
            return List.of(new ObjectMapper().readValue(json, String[].class));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
