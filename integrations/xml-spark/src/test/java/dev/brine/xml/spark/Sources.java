package dev.brine.xml.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.options.SourceOptions;
import dev.brine.xml.spark.rows.RowReader;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.catalyst.xml.StaxXmlParser;
import org.apache.spark.sql.catalyst.xml.XmlOptions;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/** Runs the converters of Brine and of Spark's own source with no session, which takes seconds to start. */
public final class Sources {
    private Sources() {}

    /** Takes names and values in turn. The row's tag is r. */
    public static Map<String, String> options(String... more) {
        Map<String, String> options = new HashMap<>(Map.of("rowTag", "r"));
        for (int i = 0; i < more.length; i += 2) {
            options.put(more[i], more[i + 1]);
        }
        return options;
    }

    public static SourceOptions brineOptions(Map<String, String> options) {
        return new SourceOptions(options, SQLConf.get());
    }

    public static XmlOptions sparkOptions(Map<String, String> options) {
        return XmlOptions.apply(scala.collection.immutable.Map.from(CollectionConverters.asScala(options)));
    }

    public static Stream<ElementView> records(String xml, SourceOptions options) {
        return options.parser().withSourceName("in.xml").elements(xml, options.isRecord());
    }

    public static List<String> brineRows(String xml, StructType schema, Map<String, String> given) {
        SourceOptions options = brineOptions(given);
        RowReader reader = new RowReader(schema, schema, options);
        return records(xml, options)
                .map(reader::read)
                .filter(Objects::nonNull)
                .map(row -> shown(row, schema))
                .toList();
    }

    /** Spark's parser reads no DTD, neither the document's own nor an external one. */
    public static List<String> sparkRows(String xml, StructType schema, Map<String, String> given) {
        XmlOptions options = sparkOptions(given);
        StructType data = new StructType(Arrays.stream(schema.fields())
                .filter(field -> !field.name().equals(options.columnNameOfCorruptRecord()))
                .toArray(StructField[]::new));
        StaxXmlParser parser = new StaxXmlParser(data, options);
        byte[] bytes = xml.getBytes(UTF_8);
        List<String> rows = new ArrayList<>();
        CollectionConverters.asJava(
                        options.useLegacyXMLParser()
                                ? parser.parseStream(new ByteArrayInputStream(bytes), schema)
                                : parser.parseStreamOptimized(() -> new ByteArrayInputStream(bytes), schema))
                .forEachRemaining(row -> rows.add(shown(row, schema)));
        return rows;
    }

    private static String shown(Object value, DataType type) {
        if (value == null || type instanceof NullType) {
            return "null";
        } else if (type instanceof StructType struct) {
            List<String> fields = new ArrayList<>();
            for (StructField field : struct.fields()) {
                fields.add(shown(((InternalRow) value).get(fields.size(), field.dataType()), field.dataType()));
            }
            return "(" + String.join(", ", fields) + ")";
        } else if (type instanceof ArrayType array) {
            return items((ArrayData) value, array.elementType()).toString();
        } else if (type instanceof MapType map) {
            List<String> keys = items(((MapData) value).keyArray(), map.keyType());
            List<String> values = items(((MapData) value).valueArray(), map.valueType());
            Map<String, String> entries = new TreeMap<>();
            for (int i = 0; i < keys.size(); i++) {
                entries.merge(keys.get(i), values.get(i), (first, second) -> "twice");
            }
            return entries.toString();
        }
        return value instanceof byte[] bytes ? Arrays.toString(bytes) : "'" + value + "'";
    }

    private static List<String> items(ArrayData array, DataType type) {
        return Arrays.stream(array.array()).map(item -> shown(item, type)).toList();
    }
}
