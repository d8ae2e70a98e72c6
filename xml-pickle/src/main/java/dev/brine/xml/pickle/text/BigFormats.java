package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Numbers of any size. Converting them takes more than linear time, so their digits are limited. */
public final class BigFormats {
    public static final Format<BigInteger> INTEGER = new Format<>("an integer") {
        @Override
        public BigInteger parse(String text, @Nullable ReadContext context) {
            String number = Blanks.trim(text);
            if (!Numerals.isInteger(number)) {
                throw reject(text);
            }
            checkDigits(Numerals.digits(number), maxDigits(context), number);
            return new BigInteger(number);
        }

        @Override
        public String print(BigInteger value, @Nullable WriteContext context) {
            return DECIMAL.print(new BigDecimal(value), context);
        }
    };

    public static final Format<BigDecimal> DECIMAL = new Format<>("a decimal number") {
        @Override
        public BigDecimal parse(String text, @Nullable ReadContext context) {
            String number = Blanks.trim(text);
            if (!Numerals.isDecimal(number)) {
                throw reject(text);
            }
            long most = maxDigits(context);
            checkDigits(Numerals.digits(number), most, number);
            try {
                BigDecimal value = new BigDecimal(number);
                checkDigits(Math.max(plainDigits(value), -(long) value.scale()), most, number);
                return value;
            } catch (NumberFormatException exponentPastAnInt) {
                throw tooLong(most, XmlException.quote(number));
            }
        }

        @Override
        public boolean readsPlain() {
            return true;
        }

        @Override
        public @Nullable BigDecimal parsePlain(byte[] text, int length, ReadContext context) {
            return length <= context.maxDigits() ? PlainNumbers.toDecimal(text, length) : null;
        }

        @Override
        public String print(BigDecimal value, @Nullable WriteContext context) {
            long most = context == null ? maxDigits(null) : context.maxDigits();
            if (plainDigits(value) > most) {
                throw tooLong(most, "this number");
            }
            return DecimalPrinter.print(value);
        }
    };

    private BigFormats() {}

    /** Counts the digits of {@code toPlainString()} without making it. */
    private static long plainDigits(BigDecimal value) {
        long scale = value.scale();
        if (scale > 0) {
            return Math.max(value.precision(), scale + 1);
        }
        return value.signum() == 0 ? 1 : value.precision() - scale;
    }

    static long maxDigits(@Nullable ReadContext context) {
        return context == null ? XmlParser.standard().limit(Limit.NUMBER_DIGITS) : context.maxDigits();
    }

    static void checkDigits(long digits, long most, String number) {
        if (digits > most) {
            throw tooLong(most, XmlException.quote(number));
        }
    }

    private static Unfit tooLong(long most, String what) {
        return Unfit.pastLimit(what + " has more than " + most
                + " digits when written out; to allow more, raise the parser's Limit.NUMBER_DIGITS");
    }
}
