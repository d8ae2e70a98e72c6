package dev.brine.xml.spark.rows;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementCursor;
import org.apache.spark.SparkUpgradeException;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;

/** Reads a type that is made from text. */
final class ScalarReader extends ColumnReader {
    private final TextCasts.Cast cast;
    private final boolean isString;

    ScalarReader(DataType type, TextCasts.Cast cast, Utf8Text text) {
        super(type, text);
        this.cast = cast;
        this.isString = type instanceof StringType;
    }

    @Override
    @Nullable
    Object read(ElementCursor element) {
        if (!text.loadOnlyText(element)) {
            loadMarkup(element);
        }
        return !isString && text.isBlank() ? null : readText(element);
    }

    @Override
    @Nullable
    Object convert(ElementCursor owner) {
        if (isString) {
            return text.toSparkString();
        }
        try {
            return cast.apply(text);
        } catch (SparkUpgradeException e) {
            // The session asks to be told of dates that an older Spark read otherwise.
            throw e;
        } catch (Exception e) {
            // Spark's parsers throw checked exceptions that they do not declare.
            throw misfit(owner, XmlException.quote(text.toString()));
        }
    }

    private void loadMarkup(ElementCursor element) {
        if (!isString && element.hasChildren()) {
            throw misfit(element, "elements");
        }
        text.load(ElementParts.asString(element.view()));
    }
}
