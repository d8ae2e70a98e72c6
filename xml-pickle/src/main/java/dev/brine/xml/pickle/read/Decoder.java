package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;
import org.jspecify.annotations.Nullable;

/** Reads an attribute or the text of an element with a format, by the cheapest way that the format has. */
record Decoder(Format<Object> format, boolean isString, boolean readsPlain) {
    static Decoder of(Format<Object> format) {
        return new Decoder(format, format.equals(StringFormats.ANY), format.readsPlain());
    }

    /**
     * Reads an attribute, or the element's own text for {@link InputElement#NO_ATTRIBUTE}. If it is {@code optional},
     * text that is blank and not readable gives {@link Mark#VACANT}.
     */
    Object read(InputElement element, int attribute, boolean optional, Reading reading) {
        Object value = readsPlain ? readPlain(element, attribute, reading) : null;
        if (value != null) {
            return value;
        }
        String text = attribute == InputElement.NO_ATTRIBUTE ? element.ownText() : element.attributeValue(attribute);
        if (isString) {
            return text;
        }
        boolean vacant = optional && Blanks.isBlank(text) && !accepts(text, element);
        return vacant ? Mark.VACANT : parse(format, text, element, attribute);
    }

    private @Nullable Object readPlain(InputElement element, int attribute, Reading reading) {
        byte[] text = reading.plainText();
        int length = element.copyPlain(attribute, text);
        return length < 0 ? null : format.parsePlain(text, length, element);
    }

    boolean accepts(String text, InputElement element) {
        if (!format.mayBeEmpty() && text.isEmpty()) {
            return false;
        }
        try {
            format.parse(text, element);
            return true;
        } catch (Unfit unfit) {
            return false;
        }
    }

    static <T> T parse(Format<T> format, String text, InputElement element, int attribute) {
        try {
            return format.parse(text, element);
        } catch (Unfit unfit) {
            throw Mismatch.of(element, attribute, unfit, Blanks.isBlank(text));
        }
    }
}
