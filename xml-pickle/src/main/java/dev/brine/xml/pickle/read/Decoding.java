package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;

/** Applies formats to text from the input. */
final class Decoding {
    private Decoding() {}

    @SuppressWarnings("unchecked") // the format of strings is a Format<String>
    static <T> T parse(Format<T> format, String text, InputElement element, int attribute) {
        // Most text is a plain string, which needs no virtual call.
        return format == StringFormats.ANY ? (T) text : convert(format, text, element, attribute);
    }

    private static <T> T convert(Format<T> format, String text, InputElement element, int attribute) {
        try {
            return format.parse(text, element);
        } catch (Unfit unfit) {
            throw Mismatch.of(element, attribute, unfit, Blanks.isBlank(text));
        }
    }

    static boolean accepts(Format<?> format, String text, InputElement element) {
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
}
