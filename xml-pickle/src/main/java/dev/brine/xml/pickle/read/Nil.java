package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.BooleanFormat;

/** Reads {@code xsi:nil}. */
final class Nil {
    private Nil() {}

    static boolean isPresent(ElementView element) {
        return indexIn(element) >= 0;
    }

    static boolean isSet(ElementView element) {
        int index = indexIn(element);
        return index >= 0 && Texts.parse(BooleanFormat.INSTANCE, element.attributeValue(index), element, index);
    }

    private static int indexIn(ElementView element) {
        int index = element.attributeCount() - 1;
        while (index >= 0 && !element.attributeName(index).equals(Xsi.NIL)) {
            index--;
        }
        return index;
    }

    static void checkEmpty(ElementView element) {
        if (element.hasChildren() || !Blanks.isBlank(element.text())) {
            throw Mismatch.at(element, () -> "expected no content, as xsi:nil is true, but found some");
        }
    }
}
