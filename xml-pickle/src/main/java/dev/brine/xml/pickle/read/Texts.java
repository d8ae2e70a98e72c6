package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;

/** Applies formats to text from a document. */
final class Texts {
    private Texts() {}

    @SuppressWarnings("unchecked") // the format of strings is a Format<String>
    static <T> T parse(Format<T> format, String text, ElementView element, int attribute) {
        // Most text is a plain string, which needs no virtual call.
        return format == StringFormats.ANY ? (T) text : convert(format, text, element, attribute);
    }

    private static <T> T convert(Format<T> format, String text, ElementView element, int attribute) {
        try {
            return format.parse(text, element);
        } catch (Unfit unfit) {
            throw Mismatch.ofText(element, attribute, text, unfit);
        }
    }

    static boolean accepts(Format<?> format, String text, ElementView element) {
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
