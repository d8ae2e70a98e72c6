package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.StringFormats;
import org.jspecify.annotations.Nullable;

/** Reads an attribute into its slot. */
record AttributeSlot(int index, Format<?> format, boolean optional) {
    void fill(@Nullable Object[] slots, InputElement element, int attribute, Reading reading) {
        if (slots[index] != null) {
            throw Mismatch.at(element, attribute, () -> "expected one attribute of this local name, found another");
        }
        reading.take(element, attribute);
        String text = element.attributeValue(attribute);
        boolean vacant = optional
                && format != StringFormats.ANY
                && Blanks.isBlank(text)
                && !Decoding.accepts(format, text, element);
        slots[index] = vacant ? Mark.VACANT : Decoding.parse(format, text, element, attribute);
    }
}
