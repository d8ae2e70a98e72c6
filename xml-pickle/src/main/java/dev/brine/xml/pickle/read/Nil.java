package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.BooleanFormat;

/** Reads {@code xsi:nil}. */
final class Nil {
    private Nil() {}

    /** Tells whether an element is nil. One that says so and has content is a {@link Mismatch}. */
    static boolean isSet(InputElement element) {
        int index = element.indexOf(Xsi.NIL);
        boolean nil = index != InputElement.NO_ATTRIBUTE
                && Decoder.parse(BooleanFormat.INSTANCE, element.attributeValue(index), element, index);
        if (nil && (element.hasChildren() || !Blanks.isBlank(element.ownText()))) {
            throw Mismatch.at(element, () -> "expected no content, as xsi:nil is true, but found some");
        }
        return nil;
    }

    /** Does as {@link #isSet}, and notes the attribute as read. */
    static boolean take(InputElement element, Reading reading) {
        if (reading.ledger != null && element.indexOf(Xsi.NIL) != InputElement.NO_ATTRIBUTE) {
            reading.take(element, element.indexOf(Xsi.NIL));
        }
        return isSet(element);
    }

    /** Tells whether an element has an attribute that would be part of its value, even if it has no content. */
    static boolean hasData(InputElement element, Claims content) {
        for (int i = 0; i < element.attributeCount(); i++) {
            Name name = element.attributeName(i);
            boolean aboutContent = name.equals(Xsi.NIL) || name.equals(Xsi.TYPE);
            if (content.hasOtherAttributes() || (!aboutContent && content.namesAttribute(name, true))) {
                return true;
            }
        }
        return false;
    }
}
