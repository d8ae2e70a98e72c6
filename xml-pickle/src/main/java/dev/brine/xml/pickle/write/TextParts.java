package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.IntegerFormat;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;
import org.jspecify.annotations.Nullable;

/** The parts that spell a value with a format. Strings and integers, the commonest, go straight to the writer. */
final class TextParts {
    private TextParts() {}

    record Attribute(Name name, Format<Object> format) implements Part.Hot {
        @Override
        public int passes() {
            return START_TAG;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if (isPlain(format) && value instanceof String text) {
                writing.out.attribute(name, text);
            } else if (isInteger(format) && value instanceof Integer number) {
                writing.out.attribute(name, number.longValue());
            } else {
                writing.out.attribute(name, print(format, value, writing, name));
            }
        }
    }

    record Text(Format<Object> format, boolean cdata) implements Part.Hot {
        @Override
        public int passes() {
            return format.declaresPrefixes() ? BOTH : CONTENT;
        }

        /** In the pass for the start tag the text is only spelled, which declares the prefixes that it needs. */
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if (isInteger(format) && !cdata && value instanceof Integer number) {
                writing.out.text(number.longValue());
                return;
            }
            String text =
                    isPlain(format) && value instanceof String plain ? plain : print(format, value, writing, null);
            if ((passes & CONTENT) == 0) {
                return;
            }
            if (cdata && !text.isEmpty()) {
                writing.out.cdata(text);
            } else {
                writing.out.text(text);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return format.mayBeEmpty() && print(format, value, writing, null).isEmpty();
        }
    }

    /** An element that has text and nothing else. */
    record Leaf(Name name, Format<Object> format, Part otherwise) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            writing.beforeElement();
            if (isPlain(format) && value instanceof String text) {
                writing.out.textElement(name, text);
            } else if (isInteger(format) && value instanceof Integer number) {
                writing.out.textElement(name, number.longValue());
            } else {
                otherwise.write(value, writing, passes);
            }
        }
    }

    static boolean isPlain(Format<?> format) {
        return format == StringFormats.ANY;
    }

    static boolean isInteger(Format<?> format) {
        return format instanceof IntegerFormat<?>;
    }

    static String print(Format<Object> format, @Nullable Object value, Writing writing, @Nullable Name attribute) {
        try {
            if (value == null) {
                throw Unfit.nullValue();
            }
            return format.print(value, writing);
        } catch (RuntimeException e) {
            throw writing.refuse(e, attribute == null ? "" : "/@" + attribute.qualified());
        }
    }
}
