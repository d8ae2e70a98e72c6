package dev.brine.xml.spark.rows;

import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.HashMap;
import java.util.Map;
import org.apache.spark.sql.catalyst.xml.StaxXmlParser;
import org.apache.spark.sql.catalyst.xml.XmlOptions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.types.variant.Variant;
import org.apache.spark.types.variant.VariantBuilder;
import org.apache.spark.unsafe.types.VariantVal;
import scala.jdk.javaapi.CollectionConverters;

/** Hands an element to Spark, whose rules for a variant are many. What it is handed has no DOCTYPE. */
final class VariantReader extends ColumnReader {
    private final XmlOptions sparkOptions;

    VariantReader(SourceOptions options, Utf8Text text) {
        super(DataTypes.VariantType, text);
        Map<String, String> given = new HashMap<>(options.given.asMap());
        given.put("timeZone", options.zone.getId());
        sparkOptions = XmlOptions.apply(scala.collection.immutable.Map.from(CollectionConverters.asScala(given)));
    }

    @Override
    Object read(ElementCursor element) {
        return parse(ElementParts.asXml(element.view()), element);
    }

    @Override
    Object convert(ElementCursor owner) {
        if (text.isBlank()) {
            // In an element, Spark would take it for no value.
            VariantBuilder string = new VariantBuilder(false);
            string.appendString(text.toString());
            Variant variant = string.result();
            return new VariantVal(variant.getValue(), variant.getMetadata());
        }
        StringBuilder xml = new StringBuilder("<v>");
        ElementParts.append(text.toString(), true, xml);
        return parse(xml + "</v>", owner);
    }

    private Object parse(String xml, ElementCursor element) {
        try {
            return StaxXmlParser.parseVariant(xml, sparkOptions);
        } catch (Exception | StackOverflowError e) {
            // Scala throws checked exceptions undeclared, and Spark's conversion recurses.
            throw misfit(element, "content that Spark cannot convert");
        }
    }
}
