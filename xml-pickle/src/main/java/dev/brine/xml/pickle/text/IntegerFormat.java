package dev.brine.xml.pickle.text;

import org.jspecify.annotations.Nullable;

/** Integers of a fixed width. The JDK's parsers are not used, as they take the digits of every script. */
public abstract class IntegerFormat<T extends Number> extends Format<T> {
    public static final Format<Byte> BYTE = new IntegerFormat<>(Byte.MIN_VALUE, Byte.MAX_VALUE) {
        @Override
        Byte box(long value) {
            return (byte) value;
        }
    };
    public static final Format<Short> SHORT = new IntegerFormat<>(Short.MIN_VALUE, Short.MAX_VALUE) {
        @Override
        Short box(long value) {
            return (short) value;
        }
    };
    public static final Format<Integer> INT = new IntegerFormat<>(Integer.MIN_VALUE, Integer.MAX_VALUE) {
        @Override
        Integer box(long value) {
            return (int) value;
        }
    };
    public static final Format<Long> LONG = new IntegerFormat<>(Long.MIN_VALUE, Long.MAX_VALUE) {
        @Override
        Long box(long value) {
            return value;
        }
    };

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

    abstract T box(long value);

    @Override
    public final boolean readsPlain() {
        return true;
    }

    @Override
    public final @Nullable T parsePlain(byte[] text, int length, ReadContext context) {
        long value = PlainNumbers.integer(text, length);
        return value == PlainNumbers.NONE || value < min || value > max ? null : box(value);
    }

    @Override
    public final T parse(String text, @Nullable ReadContext context) {
        String number = Blanks.trim(text);
        if (!Numerals.isInteger(number)) {
            throw reject(text);
        }
        try {
            long value = Long.parseLong(number);
            if (value >= min && value <= max) {
                return box(value);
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
