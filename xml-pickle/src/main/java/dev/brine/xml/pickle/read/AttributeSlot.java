package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import org.jspecify.annotations.Nullable;

/** Reads an attribute into its slot. */
record AttributeSlot(int index, Decoder decoder, boolean optional, Claims field) {
    void fill(@Nullable Object[] slots, InputElement element, int attribute, Reading reading) {
        if (slots[index] != null) {
            throw Complaints.repeatedAttribute(element, attribute, field);
        }
        reading.take(element, attribute);
        slots[index] = decoder.read(element, attribute, optional, reading);
    }
}
