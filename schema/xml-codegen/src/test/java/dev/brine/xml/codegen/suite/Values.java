package dev.brine.xml.codegen.suite;

import static java.util.stream.Collectors.joining;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.Duration;
import org.w3c.dom.TypeInfo;

/**
 * Gives all spellings of a simple type's value one spelling. A date keeps its zone.
 *
 * @param primitive the built-in type of the value or of its items, or empty where only the text counts
 */
record Values(String primitive, boolean isList) {
    static final Values TEXT = new Values("", false);
    static final Values NAMES = new Values("QName", false);

    private static final DatatypeFactory DATATYPES = DatatypeFactory.newDefaultInstance();
    private static final List<String> PRIMITIVES = List.of(
            "decimal",
            "float",
            "double",
            "boolean",
            "hexBinary",
            "base64Binary",
            "QName",
            "NOTATION",
            "duration",
            "dateTime",
            "date",
            "time",
            "gYear",
            "gYearMonth",
            "gMonth",
            "gMonthDay",
            "gDay");

    static Values of(TypeInfo type) {
        for (String primitive : PRIMITIVES) {
            if (type.isDerivedFrom(W3C_XML_SCHEMA_NS_URI, primitive, TypeInfo.DERIVATION_LIST)) {
                return new Values(primitive, true);
            }
            // A union never gets here with a value: the validator names its member instead.
            if (type.isDerivedFrom(
                    W3C_XML_SCHEMA_NS_URI,
                    primitive,
                    TypeInfo.DERIVATION_RESTRICTION | TypeInfo.DERIVATION_EXTENSION)) {
                return new Values(primitive, false);
            }
        }
        return TEXT;
    }

    /** The validator has normalized the white space of the text. */
    String canonical(String text, UnaryOperator<String> namespaces) {
        return Stream.of(isList ? text.split(" ") : new String[] {text})
                .map(item -> canonicalItem(item, namespaces))
                .collect(joining(" "));
    }

    private String canonicalItem(String text, UnaryOperator<String> namespaces) {
        try {
            return switch (text.isEmpty() ? "" : primitive) {
                case "" -> text;
                case "decimal" -> new BigDecimal(text).stripTrailingZeros().toPlainString();
                case "float" -> Float.toString(Float.parseFloat(text.replace("INF", "Infinity")));
                case "double" -> Double.toString(Double.parseDouble(text.replace("INF", "Infinity")));
                case "boolean" -> text.equals("1") ? "true" : text.equals("0") ? "false" : text;
                case "hexBinary" -> text.toUpperCase(Locale.ROOT);
                case "base64Binary" -> text.replace(" ", "");
                case "QName", "NOTATION" -> {
                    int colon = text.indexOf(':');
                    yield "{" + namespaces.apply(text.substring(0, Math.max(0, colon))) + "}"
                            + text.substring(colon + 1);
                }
                case "duration" -> monthsAndSeconds(DATATYPES.newDuration(text));
                default ->
                    DATATYPES
                            .newXMLGregorianCalendar(text)
                            .toXMLFormat()
                            .replaceFirst("(?:\\.|(\\.\\d*[1-9]))0*(?!\\d)", "$1");
            };
        } catch (IllegalArgumentException e) {
            // An item in a list of a union may have another member's type. Comparing its text is only stricter.
            return text;
        }
    }

    private static String monthsAndSeconds(Duration duration) {
        BigDecimal months =
                part(duration, DatatypeConstants.YEARS, 12).add(part(duration, DatatypeConstants.MONTHS, 1));
        BigDecimal seconds = part(duration, DatatypeConstants.DAYS, 86_400)
                .add(part(duration, DatatypeConstants.HOURS, 3_600))
                .add(part(duration, DatatypeConstants.MINUTES, 60))
                .add(part(duration, DatatypeConstants.SECONDS, 1));
        return months + " months " + seconds.stripTrailingZeros().toPlainString() + " seconds";
    }

    private static BigDecimal part(Duration duration, DatatypeConstants.Field field, long unit) {
        Number count = duration.getField(field);
        return new BigDecimal(count == null ? "0" : count.toString())
                .multiply(BigDecimal.valueOf(unit * duration.getSign()));
    }
}
