package dev.brine.xml.spark.inference;

import dev.brine.xml.spark.options.SourceOptions;
import dev.brine.xml.spark.rows.TimeFormats;
import dev.brine.xml.spark.rows.Utf8Text;
import java.math.BigDecimal;
import java.util.Set;
import java.util.concurrent.Callable;
import org.apache.spark.sql.catalyst.expressions.ExprUtils;
import org.apache.spark.sql.catalyst.util.DateFormatter;
import org.apache.spark.sql.catalyst.util.TimestampFormatter;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;
import scala.Function1;

/** The narrowest type of a text, and the narrowest that holds two types. */
final class ScalarTypes {
    private static final Set<DataType> TIMES =
            Set.of(DataTypes.DateType, DataTypes.TimestampNTZType, DataTypes.TimestampType);
    private static final int MOST_DIGITS = 38;
    private static final DecimalType LONG_AS_DECIMAL = new DecimalType(20, 0);

    private final SourceOptions options;
    private final DateFormatter date;
    private final TimestampFormatter timestamp;
    private final TimestampFormatter localTimestamp;
    private final Function1<String, BigDecimal> decimal;

    ScalarTypes(SourceOptions options) {
        this.options = options;
        date = TimeFormats.date(options);
        timestamp = TimeFormats.timestamp(options);
        localTimestamp = TimeFormats.localTimestamp(options);
        decimal = ExprUtils.getDecimalParser(options.locale);
    }

    /** Trying each type is slow, and changes nothing where a column is known to be a string. */
    DataType of(Utf8Text text, boolean isKnownString) {
        if (!options.infersTypes) {
            return DataTypes.StringType;
        } else if (text.isNullValue()) {
            return DataTypes.NullType;
        } else if (isKnownString) {
            return DataTypes.StringType;
        }
        String value = text.toString();
        DataType number = ofNumber(value);
        return number.equals(DataTypes.StringType) ? ofOther(value) : number;
    }

    static DataType common(DataType a, DataType b) {
        if (a.equals(b) || b.equals(DataTypes.NullType)) {
            return a;
        } else if (a.equals(DataTypes.NullType)) {
            return b;
        } else if (TIMES.contains(a) && TIMES.contains(b)) {
            boolean hasZone = a.equals(DataTypes.TimestampType) || b.equals(DataTypes.TimestampType);
            return hasZone ? DataTypes.TimestampType : DataTypes.TimestampNTZType;
        } else if (!isNumber(a) || !isNumber(b)) {
            return DataTypes.StringType;
        } else if (a.equals(DataTypes.DoubleType) || b.equals(DataTypes.DoubleType)) {
            return DataTypes.DoubleType;
        }
        DecimalType x = a instanceof DecimalType exact ? exact : LONG_AS_DECIMAL;
        DecimalType y = b instanceof DecimalType exact ? exact : LONG_AS_DECIMAL;
        int scale = Math.max(x.scale(), y.scale());
        int precision = scale + Math.max(x.precision() - x.scale(), y.precision() - y.scale());
        return precision > MOST_DIGITS ? DataTypes.DoubleType : new DecimalType(precision, scale);
    }

    private DataType ofNumber(String value) {
        String digits = value.startsWith("+") || value.startsWith("-") ? value.substring(1) : value;
        boolean mayBeNumber = !digits.isEmpty()
                && (Character.isDigit(digits.charAt(0)) || digits.charAt(0) == '.')
                && "dDfF".indexOf(digits.charAt(digits.length() - 1)) < 0;
        if (!mayBeNumber) {
            return DataTypes.StringType;
        } else if (digits.chars().allMatch(Character::isDigit) && succeeds(() -> Long.valueOf(digits))) {
            return DataTypes.LongType;
        } else if (options.prefersDecimal && succeeds(() -> ofDecimal(value))) {
            return ofDecimal(value);
        }
        return succeeds(() -> Double.valueOf(digits)) ? DataTypes.DoubleType : DataTypes.StringType;
    }

    private DecimalType ofDecimal(String value) {
        BigDecimal number = decimal.apply(value);
        return new DecimalType(Math.max(number.precision(), number.scale()), number.scale());
    }

    private DataType ofOther(String value) {
        if (value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false")) {
            return DataTypes.BooleanType;
        } else if (options.prefersDate && succeeds(() -> date.parse(value))) {
            return DataTypes.DateType;
        } else if (options.prefersLocalTimestamps
                && succeeds(() -> localTimestamp
                        .parseWithoutTimeZoneOptional(value, false)
                        .get())) {
            return DataTypes.TimestampNTZType;
        }
        return succeeds(() -> timestamp.parseOptional(value).get()) ? DataTypes.TimestampType : DataTypes.StringType;
    }

    private static boolean isNumber(DataType type) {
        return type.equals(DataTypes.LongType) || type.equals(DataTypes.DoubleType) || type instanceof DecimalType;
    }

    private static boolean succeeds(Callable<?> parsing) {
        try {
            return parsing.call() != null;
        } catch (Exception notThisType) {
            return false;
        }
    }
}
