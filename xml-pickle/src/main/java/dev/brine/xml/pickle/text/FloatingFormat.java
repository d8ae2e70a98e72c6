package dev.brine.xml.pickle.text;

import org.jspecify.annotations.Nullable;

/** {@code xs:float} and {@code xs:double}. */
public abstract class FloatingFormat<T extends Number> extends Format<T> {
    public static final Format<Float> FLOAT = new FloatingFormat<>("float") {
        @Override
        Float convert(String javaSpelling) {
            return Float.valueOf(javaSpelling);
        }

        @Override
        public @Nullable Float parsePlain(byte[] text, int length, ReadContext context) {
            return PlainNumbers.toFloat(text, length);
        }
    };
    public static final Format<Double> DOUBLE = new FloatingFormat<>("double") {
        @Override
        Double convert(String javaSpelling) {
            return Double.valueOf(javaSpelling);
        }

        @Override
        public @Nullable Double parsePlain(byte[] text, int length, ReadContext context) {
            return PlainNumbers.toDouble(text, length);
        }
    };

    private final String type;

    private FloatingFormat(String type) {
        super("a number");
        this.type = type;
    }

    abstract T convert(String javaSpelling);

    @Override
    public final boolean readsPlain() {
        return true;
    }

    @Override
    public final T parse(String text, @Nullable ReadContext context) {
        String number = Blanks.trim(text);
        if (!Numerals.isDecimal(number)) {
            return convert(
                    switch (number) {
                        case "INF", "+INF", "Infinity" -> "Infinity";
                        case "-INF", "-Infinity" -> "-Infinity";
                        case "NaN" -> "NaN";
                        default -> throw reject(text);
                    });
        }
        T value = convert(number);
        if (Double.isInfinite(value.doubleValue())) {
            throw reject(text, "it is too large for a " + type);
        }
        return value;
    }

    @Override
    public final String print(T value, @Nullable WriteContext context) {
        double number = value.doubleValue();
        if (Double.isInfinite(number)) {
            return number > 0 ? "INF" : "-INF";
        }
        return value instanceof Double ? DecimalPrinter.print(number) : value.toString();
    }
}
