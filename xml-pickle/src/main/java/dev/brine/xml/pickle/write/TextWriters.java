package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.BooleanFormat;
import dev.brine.xml.pickle.text.EnumFormat;
import dev.brine.xml.pickle.text.FloatingFormat;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.IntegerFormat;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.TimeFormat;
import org.jspecify.annotations.Nullable;

/** The writers that spell a value with a format. Strings and integers, the commonest, go straight to the output. */
final class TextWriters {
    private TextWriters() {}

    record AsAttribute(Name name, Format<Object> format) implements ValueWriter {
        @Override
        public int passes() {
            return START_TAG;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (isString(format) && value instanceof String text) {
                writing.out.attribute(name, text);
            } else if (isInteger(format) && value instanceof Number number) {
                writing.out.attribute(name, number.longValue());
            } else {
                writing.out.attribute(name, print(format, value, writing, name));
            }
        }
    }

    record AsText(Format<Object> format, boolean cdata) implements ValueWriter {
        @Override
        public int passes() {
            return format.declaresPrefixes() ? BOTH : CONTENT;
        }

        /** In the pass for the start tag the text is only spelled, which declares the prefixes that it needs. */
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (isInteger(format) && !cdata && value instanceof Number number) {
                writing.out.text(number.longValue());
                return;
            }
            String text =
                    isString(format) && value instanceof String string ? string : print(format, value, writing, null);
            if ((now & CONTENT) == 0) {
                return;
            }
            if (cdata && !text.isEmpty()) {
                writing.out.cdata(text);
            } else {
                writing.out.text(text);
            }
        }
    }

    /** An element that has text and nothing else. */
    record AsElement(Name name, Format<Object> format, ValueWriter otherwise) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            writing.beforeElement();
            if (isString(format) && value instanceof String text) {
                writing.out.textElement(name, text);
            } else if (isInteger(format) && value instanceof Number number) {
                writing.out.textElement(name, number.longValue());
            } else if (value == null || !printsAlone(format, value)) {
                otherwise.write(value, writing, now);
            } else {
                writing.out.textElement(name, format.print(value, writing));
            }
        }
    }

    private static boolean isString(Format<?> format) {
        return format == StringFormats.ANY;
    }

    /** Tells whether printing cannot fail and declares nothing, so that it need not wait for its element to start. */
    private static boolean printsAlone(Format<?> format, Object value) {
        return (format instanceof TimeFormat<?> time && time.surelyPrints(value))
                || format instanceof FloatingFormat<?>
                || format instanceof BooleanFormat
                || format instanceof EnumFormat<?>;
    }

    private static boolean isInteger(Format<?> format) {
        return format instanceof IntegerFormat<?>;
    }

    /** {@code attribute} is where the text goes, for the path of an error. */
    static String print(Format<Object> format, @Nullable Object value, Writing writing, @Nullable Name attribute) {
        try {
            return format.print(Values.nonNull(value), writing);
        } catch (RuntimeException e) {
            throw writing.refusal(e, attribute == null ? "" : "/@" + attribute.qualified());
        }
    }
}
