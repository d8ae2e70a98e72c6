package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EntityRefView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.shape.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Unfit;

/** Decides whether what a {@link Scope} has no slot for is skipped or refused. */
final class Leftovers {
    private final Surroundings around;
    private final Claims all;
    private final boolean onlyText;
    private final boolean refusesText;

    /** {@code own} is what the scope has slots for. */
    Leftovers(Claims own, Surroundings around) {
        this.around = around;
        all = own.plus(around.others());
        onlyText = own.hasText() && !all.hasElements();
        refusesText = around.matching().strict() && !all.hasText() && !all.hasOtherNodes();
    }

    /** Returns what other readers take from the same element. */
    Claims others() {
        return around.others();
    }

    boolean refusesText() {
        return refusesText;
    }

    /** Tells whether an attribute is a true {@code xsi:nil} that nothing keeps. */
    boolean makesNil(ElementView element, int attribute) {
        boolean nil =
                element.attributeName(attribute).equals(Xsi.NIL) && !all.hasOtherAttributes() && Nil.isSet(element);
        if (nil) {
            Nil.checkEmpty(element);
        }
        return nil;
    }

    void checkAttribute(ElementView element, int index) {
        Name name = element.attributeName(index);
        if (others().namesAttribute(name, around.matching().localNames())) {
            return;
        }
        if (all.hasOtherAttributes()) {
            if (!around.rivals().hasOtherAttributes()
                    && around.rivals().namesAttribute(name, around.matching().localNames())) {
                throw Complaints.ofAnotherVariant(element, index, Claims.attribute(name));
            }
        } else if (around.matching().strict()
                && !name.namespace().equals(Namespace.XSI)
                && !Claims.isDeclaration(name)) {
            throw Complaints.unknownAttribute(element, index, all);
        }
    }

    /** {@code unknown} is false for an element that follows the failure at which its list ended. */
    void checkElement(ElementView child, boolean unknown) {
        Name name = child.name();
        if (others().hasOtherElements()) {
            if (!unknown) {
                throw Mismatch.at(child, () -> "the list ends here, but the rest cannot keep what a field names");
            }
            if (!around.rivals().hasOtherElements() && around.rivals().namesElement(name)) {
                throw Complaints.ofAnotherVariant(child, Mismatch.NO_ATTRIBUTE, Claims.element(name));
            }
        } else if (onlyText || around.matching().strict()) {
            throw unknown && !all.hasOtherElements()
                    ? Complaints.unknownElement(child, all)
                    : Mismatch.at(child, () -> "the list ends at an item that does not read, and this is left over");
        }
    }

    void checkNodes(ElementView element, Reading reading) {
        if (reading.hasEntityRefs && !all.hasOtherNodes()) {
            for (NodeView node : element.contents()) {
                if (node instanceof EntityRefView reference) {
                    throw Complaints.unresolved(element, reference);
                }
            }
        }
        if (refusesText && element.hasText()) {
            throw Mismatch.at(element, () -> Unfit.contrast("no text", Blanks.trim(element.ownText())));
        }
    }
}
