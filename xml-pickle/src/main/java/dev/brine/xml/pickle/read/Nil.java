package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.BooleanFormat;

/** Reads {@code xsi:nil}. */
final class Nil {
    private Nil() {}

    static boolean isSet(ElementView element) {
        for (int i = element.attributeCount() - 1; i >= 0; i--) {
            if (element.attributeName(i).equals(Xsi.NIL)) {
                return Texts.parse(BooleanFormat.INSTANCE, element.attributeValue(i), element, i);
            }
        }
        return false;
    }

    static void checkEmpty(ElementView element) {
        if (element.hasChildren() || !Blanks.isBlank(element.text())) {
            throw Mismatch.at(element, () -> "expected no content, as xsi:nil is true, but found some");
        }
    }
}
