package dev.brine.xml.pickle.datatype;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.BigFormats;
import dev.brine.xml.pickle.text.BooleanFormat;
import dev.brine.xml.pickle.text.BytesFormat;
import dev.brine.xml.pickle.text.FloatingFormat;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.IdentifierFormats;
import dev.brine.xml.pickle.text.IntegerFormat;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.TimeFormat;
import dev.brine.xml.pickle.text.Unfit;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** XML Schema's primitive types. Values of two of them are never equal. */
public enum Primitive {
    STRING("string", ""),
    ANY_URI("anyURI", ""),
    QNAME("QName", ""),
    BASE64("base64Binary", ""),
    HEX("hexBinary", "([0-9a-fA-F]{2})*"),
    BOOLEAN("boolean", "true|false|1|0"),
    DECIMAL("decimal", Spellings.DECIMAL),
    FLOAT("float", Spellings.FLOATING),
    DOUBLE("double", Spellings.FLOATING),
    DURATION("duration", "-?P[0-9.YMDTHS]+"),
    DATE_TIME("dateTime", Spellings.YEAR + "-\\d\\d-\\d\\dT" + Spellings.TIME + Spellings.OFFSET),
    TIME("time", Spellings.TIME + Spellings.OFFSET),
    DATE("date", Spellings.YEAR + "-\\d\\d-\\d\\d" + Spellings.OFFSET),
    YEAR("gYear", Spellings.YEAR + Spellings.OFFSET),
    YEAR_MONTH("gYearMonth", Spellings.YEAR + "-\\d\\d" + Spellings.OFFSET),
    MONTH("gMonth", "--\\d\\d(--)?" + Spellings.OFFSET),
    MONTH_DAY("gMonthDay", "--\\d\\d-\\d\\d" + Spellings.OFFSET),
    DAY("gDay", "---\\d\\d" + Spellings.OFFSET);

    private static final class Spellings {
        static final String DECIMAL = "[+\\-]?(\\d+(\\.\\d*)?|\\.\\d+)";
        static final String FLOATING = DECIMAL + "([eE][+\\-]?\\d+)?|-?INF|NaN";
        static final String YEAR = "-?\\d{4,}";
        static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?";
        static final String OFFSET = "(Z|[+\\-]\\d\\d:\\d\\d)?";
    }

    /** The type's name in XML Schema. */
    public final String local;

    /** A pattern that every spelling matches, or the empty text if it would rule out too little. */
    final String outline;

    Primitive(String local, String outline) {
        this.local = local;
        this.outline = outline;
    }

    /** Returns the type whose values a format has, which wraps no other. What has no such type counts as a string. */
    public static Primitive of(Format<?> format) {
        if (format instanceof TimeFormat<?> time) {
            return of(time.type);
        } else if (format instanceof IntegerFormat<?>
                || format.equals(BigFormats.INTEGER)
                || format.equals(BigFormats.DECIMAL)) {
            return DECIMAL;
        } else if (format instanceof FloatingFormat<?>) {
            return format.equals(FloatingFormat.FLOAT) ? FLOAT : DOUBLE;
        } else if (format instanceof BytesFormat) {
            return format.equals(BytesFormat.HEX) ? HEX : BASE64;
        } else if (format instanceof BooleanFormat) {
            return BOOLEAN;
        }
        return format.equals(IdentifierFormats.QNAME)
                ? QNAME
                : format.equals(IdentifierFormats.ANY_URI) ? ANY_URI : STRING;
    }

    private static Primitive of(TimeFormat.Type type) {
        return switch (type) {
            case LOCAL_DATE, XS_DATE -> DATE;
            case LOCAL_TIME, OFFSET_TIME, XS_TIME -> TIME;
            case LOCAL_DATE_TIME, OFFSET_DATE_TIME, INSTANT, XS_DATE_TIME -> DATE_TIME;
            case YEAR, XS_YEAR -> YEAR;
            case YEAR_MONTH, XS_YEAR_MONTH -> YEAR_MONTH;
            case XS_MONTH -> MONTH;
            case MONTH_DAY, XS_MONTH_DAY -> MONTH_DAY;
            case XS_DAY -> DAY;
            case DURATION, PERIOD, XS_DURATION -> DURATION;
            case ZONED_DATE_TIME, ZONE_ID, ZONE_OFFSET, DATE_OR_DATE_TIME, RFC_822, RFC_822_INSTANT -> STRING;
        };
    }

    boolean hasLength() {
        return compareTo(HEX) <= 0;
    }

    boolean isOrdered() {
        return compareTo(DECIMAL) >= 0;
    }

    /** Reads normalised text as what an {@link AtomicValue} holds. */
    Object read(String text, @Nullable ReadContext context) {
        return switch (this) {
            case STRING, ANY_URI -> text;
            case QNAME -> IdentifierFormats.QNAME.parse(text, context);
            case BASE64 -> ByteBuffer.wrap(BytesFormat.BASE64.parse(text, context));
            case HEX -> ByteBuffer.wrap(BytesFormat.HEX.parse(text, context));
            case BOOLEAN -> BooleanFormat.INSTANCE.parse(text, context);
            case DECIMAL -> BigFormats.DECIMAL.parse(text, context).stripTrailingZeros();
            // Adding zero turns a negative zero into the positive one, which it equals.
            case FLOAT -> FloatingFormat.FLOAT.parse(text, context) + 0.0;
            case DOUBLE -> FloatingFormat.DOUBLE.parse(text, context) + 0.0;
            case DURATION -> readTime(TimeFormat.Type.XS_DURATION, text, context);
            case DATE_TIME -> readTime(TimeFormat.Type.XS_DATE_TIME, text, context);
            case TIME -> readTime(TimeFormat.Type.XS_TIME, text, context);
            case DATE -> readTime(TimeFormat.Type.XS_DATE, text, context);
            case YEAR -> readTime(TimeFormat.Type.XS_YEAR, text, context);
            case YEAR_MONTH -> readTime(TimeFormat.Type.XS_YEAR_MONTH, text, context);
            case MONTH -> readTime(TimeFormat.Type.XS_MONTH, text, context);
            case MONTH_DAY -> readTime(TimeFormat.Type.XS_MONTH_DAY, text, context);
            case DAY -> readTime(TimeFormat.Type.XS_DAY, text, context);
        };
    }

    private static Object readTime(TimeFormat.Type type, String text, @Nullable ReadContext context) {
        Object value = new TimeFormat<Object>(type).parse(text, context);
        // No minute or offset is 60, so that is a second.
        if (text.startsWith("0000") || text.startsWith("-0000") || text.contains(":60")) {
            throw Unfit.because(XmlException.quote(text)
                    + " has no value in XML Schema 1.0, which lacks the year 0000 and leap seconds");
        }
        return value;
    }
}
