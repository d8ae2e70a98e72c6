package dev.brine.xml.spark.rows;

import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Reads a map from the names of an element's attributes and children. The last value for a key wins. */
final class MapColumnReader extends ColumnReader {
    private final SourceOptions options;
    private final ColumnReader values;

    MapColumnReader(MapType type, SourceOptions options, Utf8Text text) {
        super(type, text);
        this.options = options;
        this.values = ColumnReader.of(type.valueType(), options, text);
    }

    @Override
    @Nullable
    Object read(ElementCursor element) {
        return read(element, ElementParts.writtenAttributes(element));
    }

    @Override
    @Nullable
    Object readContent(ElementCursor element) {
        return read(element, 0);
    }

    private @Nullable Object read(ElementCursor element, int attributes) {
        ElementCursor child = element.firstChild();
        List<String> runs = ElementParts.textRuns(element.view());
        if (child == null) {
            return runs.isEmpty() ? null : readRun(this, runs.get(0), element);
        }
        Map<String, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < attributes; i++) {
            text.loadValue(element, i);
            entries.put(options.attributePrefix + element.attributeName(i).qualified(), values.readText(element));
        }
        do {
            entries.put(options.columnOf(child.name().qualified()), values.readContent(child));
        } while (child.toNextSibling());
        for (String run : runs) {
            entries.put(options.valueTag, readRun(values, run, element));
        }
        return new ArrayBasedMapData(
                new GenericArrayData(
                        entries.keySet().stream().map(UTF8String::fromString).toArray()),
                new GenericArrayData(entries.values().toArray()));
    }

    private @Nullable Object readRun(ColumnReader reader, String run, ElementCursor element) {
        text.load(run);
        return reader.readText(element);
    }
}
