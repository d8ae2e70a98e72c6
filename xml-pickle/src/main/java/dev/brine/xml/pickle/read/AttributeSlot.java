package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import org.jspecify.annotations.Nullable;

/** Where in a frame an attribute's value goes. */
record AttributeSlot(int index, Format<?> format, boolean optional) {
    void accept(@Nullable Object[] frame, ElementView element, int attribute) {
        if (frame[index] != null) {
            throw Mismatch.at(element, attribute, () -> "expected one attribute of this local name, found another");
        }
        frame[index] = read(element, attribute);
    }

    private Object read(ElementView element, int attribute) {
        String text = element.attributeValue(attribute);
        if (format == StringFormats.ANY) {
            return text;
        }
        return optional && Blanks.isBlank(text) && !Texts.accepts(format, text, element)
                ? Mark.VACANT
                : Texts.parse(format, text, element, attribute);
    }
}
