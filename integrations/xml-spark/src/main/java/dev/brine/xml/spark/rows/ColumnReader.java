package dev.brine.xml.spark.rows;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.spark.options.SourceOptions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Reads values of one type, in Spark's internal form. What does not fit is an {@link XmlException}. */
abstract class ColumnReader {
    final DataType type;
    final Utf8Text text;

    ColumnReader(DataType type, Utf8Text text) {
        this.type = type;
        this.text = text;
    }

    /** Throws if no element could have the type. An array has no reader: it is a column that repeats. */
    static ColumnReader of(DataType type, SourceOptions options, Utf8Text text) {
        if (type instanceof StructType struct) {
            return new StructReader(struct, options, text);
        } else if (type instanceof MapType map && map.keyType() instanceof StringType) {
            return new MapColumnReader(map, options, text);
        } else if (type.equals(DataTypes.VariantType)) {
            return new VariantReader(options, text);
        }
        TextCasts.Cast cast = TextCasts.to(type, options);
        if (cast == null) {
            throw new IllegalArgumentException("brine cannot read " + type.sql() + " from one element");
        }
        return new ScalarReader(type, cast, text);
    }

    abstract @Nullable Object read(ElementCursor element);

    /** Reads as Spark does in a map, and for a map in an array, where it leaves the element's attributes out. */
    @Nullable
    Object readContent(ElementCursor element) {
        return read(element);
    }

    /** Converts the loaded text, which is an attribute's value or a run of text in {@code owner}. */
    final @Nullable Object readText(ElementCursor owner) {
        return text.isNullValue() ? null : convert(owner);
    }

    @Nullable
    Object convert(ElementCursor owner) {
        throw misfit(owner, XmlException.quote(text.toString()));
    }

    final XmlException misfit(ElementCursor element, String found) {
        ElementView view = element.view();
        boolean isNested = type instanceof StructType || type instanceof MapType;
        return XmlException.of(
                XmlException.Kind.BINDING,
                "expected " + (isNested ? "elements for a " + type.typeName() : type.sql()) + ", found " + found,
                view.document().sourceName().orElse(null),
                view.location(),
                view.path(),
                null);
    }
}
