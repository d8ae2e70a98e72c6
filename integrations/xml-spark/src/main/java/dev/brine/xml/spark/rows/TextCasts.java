package dev.brine.xml.spark.rows;

import dev.brine.xml.spark.options.SourceOptions;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.text.ParseException;
import java.util.Locale;
import org.apache.spark.sql.catalyst.expressions.ExprUtils;
import org.apache.spark.sql.catalyst.expressions.ToStringBase$;
import org.apache.spark.sql.catalyst.util.DateFormatter;
import org.apache.spark.sql.catalyst.util.TimeFormatter;
import org.apache.spark.sql.catalyst.util.TimestampFormatter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Function1;

/** Converts text to each scalar type. It takes the spellings that Spark's own source takes, odd ones included. */
final class TextCasts {
    /** Gives a value in Spark's internal form, or throws. */
    interface Cast {
        @Nullable
        Object apply(Utf8Text text) throws ParseException;
    }

    private TextCasts() {}

    /** Returns null for a type that text does not convert to. */
    static @Nullable Cast to(DataType type, SourceOptions options) {
        if (type instanceof StringType) {
            return Utf8Text::toSparkString;
        } else if (type instanceof DecimalType decimal) {
            return decimal(decimal, options.locale);
        } else if (type.typeName().startsWith("time(")) {
            TimeFormatter format = TimeFormatter.apply(TimeFormats.pattern(options, "timeFormat"), true);
            return text -> format.parse(text.toString());
        } else if (type.equals(DataTypes.NullType)) {
            return text -> null;
        }
        return switch (type.typeName()) {
            case "boolean" -> TextCasts::toBoolean;
            case "byte" -> text -> Byte.valueOf(text.toString());
            case "short" -> text -> Short.valueOf(text.toString());
            case "integer" -> text -> Math.toIntExact(toLong(text));
            case "long" -> TextCasts::toLong;
            case "float" -> text -> (float) toReal(text.toString(), true);
            case "double" -> TextCasts::toDouble;
            case "date" -> date(options);
            case "timestamp" -> timestamp(TimeFormats.timestamp(options));
            case "timestamp_ntz" -> localTimestamp(TimeFormats.localTimestamp(options));
            case "binary" -> binary(ToStringBase$.MODULE$.getBinaryParser());
            default -> null;
        };
    }

    private static boolean toBoolean(Utf8Text text) throws ParseException {
        return switch (text.toString().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new ParseException("not a boolean", 0);
        };
    }

    private static long toLong(Utf8Text text) {
        long plain = PlainSpellings.integer(text);
        if (plain != PlainSpellings.NOT_PLAIN) {
            return plain;
        }
        String number = text.toString();
        String rest = withoutSign(number);
        // Spark takes a second sign.
        return withoutSign(rest).equals(rest)
                ? Long.parseLong(number)
                : Math.multiplyExact(Long.parseLong(rest), number.startsWith("-") ? -1 : 1);
    }

    private static double toDouble(Utf8Text text) throws ParseException {
        double plain = PlainSpellings.real(text);
        return Double.isNaN(plain) ? toReal(text.toString(), false) : plain;
    }

    private static double toReal(String number, boolean isFloat) throws ParseException {
        String rest = withoutSign(number);
        double value;
        try {
            value = isFloat ? Float.parseFloat(rest) : Double.parseDouble(rest);
        } catch (NumberFormatException notJavas) {
            // Spark then takes what the JVM's locale can read from the start, as of 1,234.5.
            value = NumberFormat.getInstance(Locale.getDefault()).parse(rest).doubleValue();
        }
        return number.startsWith("-") ? -value : value;
    }

    private static String withoutSign(String number) {
        return number.startsWith("+") || number.startsWith("-") ? number.substring(1) : number;
    }

    private static Cast decimal(DecimalType type, Locale locale) {
        Function1<String, BigDecimal> parser = ExprUtils.getDecimalParser(locale);
        boolean hasPoint = locale.equals(Locale.US);
        return text -> {
            Decimal plain = hasPoint ? PlainSpellings.decimal(text, type.precision(), type.scale()) : null;
            return plain != null ? plain : rounded(parser.apply(text.toString()), type);
        };
    }

    /** Rounding would work out ten to the power of the exponent, which may have ten digits. */
    private static Decimal rounded(BigDecimal value, DecimalType type) {
        long wholeDigits = (long) value.precision() - value.scale();
        boolean isZero = value.signum() == 0 || wholeDigits < -type.scale() - 1;
        if (!isZero && wholeDigits > type.precision() - type.scale()) {
            throw new ArithmeticException("too many digits");
        }
        return Decimal.apply(isZero ? BigDecimal.ZERO : value, type.precision(), type.scale());
    }

    private static Cast date(SourceOptions options) {
        DateFormatter format = TimeFormats.date(options);
        boolean isIso = options.given.text("dateFormat").orElse("yyyy-MM-dd").equals("yyyy-MM-dd");
        return text -> {
            long plain = isIso ? PlainSpellings.date(text) : PlainSpellings.NOT_PLAIN;
            return plain != PlainSpellings.NOT_PLAIN ? (int) plain : format.parse(text.toString());
        };
    }

    private static Cast timestamp(TimestampFormatter format) {
        return text -> format.parse(text.toString());
    }

    private static Cast localTimestamp(TimestampFormatter format) {
        return text -> format.parseWithoutTimeZone(text.toString(), false);
    }

    private static Cast binary(Function1<UTF8String, byte[]> parser) {
        return text -> parser.apply(text.toSparkString());
    }
}
