package dev.brine.xml.spark.rows;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads a struct from an element's attributes, children and text. What has no field is passed over unread. */
final class StructReader extends ColumnReader {
    /** Bounds what a file of ever new names can make a reader remember. */
    private static final int MOST_SPELLINGS = 4096;

    private final SourceOptions options;
    private final int size;
    private final int[] arrays;
    private final Map<String, Slot> byFoldedName = new HashMap<>();
    private final Map<String, Slot> byElement = new HashMap<>();
    private final Map<String, Slot> byAttribute = new HashMap<>();
    private final Slot none;
    private final Slot ownText;
    private final Slot wildcard;
    private final boolean readsAttributes;

    /** A field. If it is an array, the reader is that of its items. */
    private record Slot(int index, ColumnReader reader, boolean isArray, boolean skipsAttributes) {
        void put(@Nullable Object[] values, @Nullable Object value) {
            if (!isArray) {
                values[index] = value;
            } else if (values[index] instanceof Items items) {
                items.add(value);
            } else {
                values[index] = new Items(value);
            }
        }
    }

    private static final class Items {
        private @Nullable Object[] values = new Object[4];
        private int count = 1;

        Items(@Nullable Object first) {
            values[0] = first;
        }

        void add(@Nullable Object value) {
            if (count == values.length) {
                values = Arrays.copyOf(values, 2 * count);
            }
            values[count++] = value;
        }
    }

    StructReader(StructType type, SourceOptions options, Utf8Text text) {
        super(type, text);
        this.options = options;
        this.size = type.size();
        this.none = new Slot(-1, this, false, false);
        Map<String, Slot> byName = new HashMap<>();
        List<Integer> arrayIndexes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            StructField field = type.fields()[i];
            Slot slot = slot(i, field, options, text);
            byName.put(field.name(), slot);
            byFoldedName.put(options.folded(field.name()), slot);
            if (slot.isArray) {
                arrayIndexes.add(i);
            }
        }
        this.arrays = arrayIndexes.stream().mapToInt(Integer::intValue).toArray();
        this.ownText = byName.getOrDefault(options.valueTag, none);
        this.wildcard = byName.getOrDefault(options.wildcardColumn, none);
        String prefix = options.folded(options.attributePrefix);
        this.readsAttributes =
                !options.excludesAttributes && byFoldedName.keySet().stream().anyMatch(name -> name.startsWith(prefix));
    }

    private static Slot slot(int index, StructField field, SourceOptions options, Utf8Text text) {
        try {
            if (field.dataType() instanceof ArrayType array) {
                ColumnReader items = ColumnReader.of(array.elementType(), options, text);
                return new Slot(index, items, true, items instanceof MapColumnReader);
            }
            return new Slot(index, ColumnReader.of(field.dataType(), options, text), false, false);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(field.name() + ": " + e.getMessage(), e);
        }
    }

    /** In Spark an attribute wins over a child of the same name here, and loses to it in a whole row. */
    @Override
    Object read(ElementCursor element) {
        @Nullable Object[] values = new Object[size];
        fillFromContent(element, values);
        fillFromAttributes(element, values);
        return new GenericInternalRow(finished(values));
    }

    @Override
    @Nullable
    Object readContent(ElementCursor element) {
        if (!element.hasChildren() && element.ownText().isEmpty()) {
            return null;
        }
        @Nullable Object[] values = new Object[size];
        fillFromContent(element, values);
        return new GenericInternalRow(finished(values));
    }

    void fillFromAttributes(ElementCursor element, @Nullable Object[] values) {
        for (int i = 0, count = readsAttributes ? element.attributeCount() : 0; i < count; i++) {
            Slot slot = find(element.attributeName(i), byAttribute, options.attributePrefix, none);
            if (slot.index >= 0 && text.loadValue(element, i)) {
                slot.put(values, slot.reader.readText(element));
            }
        }
    }

    void fillFromContent(ElementCursor element, @Nullable Object[] values) {
        if (ownText.index >= 0 && fillFromText(element, values)) {
            return;
        }
        ElementCursor child = element.firstChild();
        if (child == null) {
            return;
        }
        do {
            Slot slot = find(child.name(), byElement, "", wildcard);
            if (slot.index >= 0) {
                slot.put(values, slot.skipsAttributes ? slot.reader.readContent(child) : slot.reader.read(child));
            }
        } while (child.toNextSibling());
    }

    /** Gives the arrays their final form. */
    @Nullable
    Object[] finished(@Nullable Object[] values) {
        for (int index : arrays) {
            if (values[index] instanceof Items items) {
                values[index] = new GenericArrayData(Arrays.copyOf(items.values, items.count));
            }
        }
        return values;
    }

    /** Returns true if the element is known to hold nothing else. */
    private boolean fillFromText(ElementCursor element, @Nullable Object[] values) {
        if (text.loadOnlyText(element)) {
            if (!text.isBlank()) {
                ownText.put(values, ownText.reader.readText(element));
            }
            return true;
        }
        for (String run : ElementParts.textRuns(element.view())) {
            text.load(run);
            ownText.put(values, ownText.reader.readText(element));
        }
        return false;
    }

    private Slot find(Name name, Map<String, Slot> known, String prefix, Slot otherwise) {
        Slot slot = known.get(name.qualified());
        if (slot == null) {
            slot = byFoldedName.getOrDefault(options.folded(prefix + options.columnOf(name.qualified())), otherwise);
            if (known.size() < MOST_SPELLINGS) {
                known.put(name.qualified(), slot);
            }
        }
        return slot;
    }
}
