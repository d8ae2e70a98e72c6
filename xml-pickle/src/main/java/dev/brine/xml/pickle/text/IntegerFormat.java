package dev.brine.xml.pickle.text;

import org.jspecify.annotations.Nullable;

/** Integers of a fixed width. The JDK's parsers are not used, as they take the digits of every script. */
public abstract class IntegerFormat<T extends Number> extends Format<T> {
    public static final Format<Byte> BYTE = new IntegerFormat<>(Byte.MIN_VALUE, Byte.MAX_VALUE) {
        @Override
        public Byte parse(String text, @Nullable ReadContext context) {
            return (byte) value(text);
        }
    };
    public static final Format<Short> SHORT = new IntegerFormat<>(Short.MIN_VALUE, Short.MAX_VALUE) {
        @Override
        public Short parse(String text, @Nullable ReadContext context) {
            return (short) value(text);
        }
    };
    public static final Format<Integer> INT = new IntegerFormat<>(Integer.MIN_VALUE, Integer.MAX_VALUE) {
        @Override
        public Integer parse(String text, @Nullable ReadContext context) {
            return (int) value(text);
        }
    };
    public static final Format<Long> LONG = new IntegerFormat<>(Long.MIN_VALUE, Long.MAX_VALUE) {
        @Override
        public Long parse(String text, @Nullable ReadContext context) {
            return value(text);
        }
    };

    private static final int DIGITS_THAT_ALWAYS_FIT = 18;

    private final long min;
    private final long max;

    private IntegerFormat(long min, long max) {
        super("an integer");
        this.min = min;
        this.max = max;
    }

    @Override
    public final String print(T value, @Nullable WriteContext context) {
        return Long.toString(value.longValue());
    }

    final long value(String text) {
        int length = text.length();
        if (length == 0 || length > DIGITS_THAT_ALWAYS_FIT) {
            return signedOrPadded(text);
        }
        long value = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return signedOrPadded(text);
            }
            value = value * 10 + digit;
        }
        if (value > max) {
            throw outOfRange(text);
        }
        return value;
    }

    private long signedOrPadded(String text) {
        String number = Blanks.trim(text);
        if (!Numerals.isInteger(number)) {
            throw reject(text);
        }
        try {
            long value = Long.parseLong(number);
            if (value >= min && value <= max) {
                return value;
            }
        } catch (NumberFormatException e) {
            throw outOfRange(text);
        }
        throw outOfRange(text);
    }

    private Unfit outOfRange(String text) {
        return Unfit.expected("an integer from " + min + " to " + max, text);
    }
}
