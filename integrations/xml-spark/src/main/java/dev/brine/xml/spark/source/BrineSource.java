package dev.brine.xml.spark.source;

import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.connector.catalog.Table;
import org.apache.spark.sql.connector.catalog.TableCatalog;
import org.apache.spark.sql.connector.catalog.TableProvider;
import org.apache.spark.sql.connector.expressions.Transform;
import org.apache.spark.sql.sources.DataSourceRegister;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;
import org.jspecify.annotations.Nullable;

/** The data source {@code brine}, which Spark finds as a service and makes anew for each load. */
public final class BrineSource implements TableProvider, DataSourceRegister {
    /** Spark asks for the schema and then for the table. Keeping it saves listing and cutting the files again. */
    private @Nullable XmlTable inferred;

    @Override
    public String shortName() {
        return "brine";
    }

    @Override
    public boolean supportsExternalMetadata() {
        return true;
    }

    @Override
    public StructType inferSchema(CaseInsensitiveStringMap options) {
        inferred = new XmlTable(withoutTableProperties(options.asCaseSensitiveMap()), null);
        return inferred.schema();
    }

    @Override
    public Table getTable(StructType schema, Transform[] partitioning, Map<String, String> properties) {
        Map<String, String> options = withoutTableProperties(properties);
        XmlTable known = inferred;
        return known != null && known.schema().equals(schema) && known.hasOptions(options)
                ? known
                : new XmlTable(options, schema);
    }

    /** A catalog mixes a table's options with its owner and the like, but also passes them with a prefix. */
    private static Map<String, String> withoutTableProperties(Map<String, String> properties) {
        Map<String, String> options = new HashMap<>();
        properties.forEach((name, value) -> {
            if (name.startsWith(TableCatalog.OPTION_PREFIX)) {
                options.put(name.substring(TableCatalog.OPTION_PREFIX.length()), value);
            }
        });
        if (options.isEmpty()) {
            return properties;
        } else if (properties.containsKey("path")) {
            options.put("path", properties.get("path"));
        }
        return options;
    }
}
