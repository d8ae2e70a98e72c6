package dev.brine.xml.pickle.read;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.input.InputNode;
import dev.brine.xml.pickle.report.NearMisses;
import dev.brine.xml.pickle.report.UndeclaredPrefixes;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;

/** Decides whether what no field names is skipped or refused. */
final class Leftovers {
    private final Surroundings around;
    private final Claims all;
    private final boolean hasWildcard;
    private final boolean onlyText;
    private final boolean refusesText;
    private final boolean mayBeAbsent;

    /** {@code own} is what a {@link FieldsReader} has slots for, which together {@code mayBeAbsent}. */
    Leftovers(Claims own, Surroundings around, boolean mayBeAbsent) {
        this.around = around;
        this.mayBeAbsent = mayBeAbsent;
        all = own.plus(around.others());
        hasWildcard = own.hasOtherElements();
        onlyText = own.hasText() && !all.hasElements();
        refusesText = around.matching().strict() && !all.hasText() && !all.hasOtherNodes();
    }

    static boolean isAlwaysAllowed(Name attribute) {
        return attribute.namespace().equals(Namespace.XSI) || NameSyntax.declaredPrefix(attribute) != null;
    }

    /** Returns true if the attribute makes the element nil, and the fields can read that as absent or refuse it. */
    boolean checkAttribute(InputElement element, int index) {
        Name name = element.attributeName(index);
        if (mayClash(name)
                && (NearMisses.ofNamespaceMode(name, all.attributes(), Wording::attribute) != null
                        || UndeclaredPrefixes.hidesAttribute(name, element, all))) {
            throw Complaints.unknownAttribute(element, index, all);
        }
        if (all.hasOtherAttributes()) {
            Claims rivals = around.rivals();
            if (!rivals.hasOtherAttributes()
                    && rivals.namesAttribute(name, around.matching().localNames())
                    && !all.namesAttribute(name, around.matching().localNames())) {
                throw Complaints.ofAnotherVariant(element, index, Wording.attribute(name));
            }
        } else if (name.equals(Xsi.NIL)) {
            return checkNil(element);
        } else if (around.matching().strict() && !isAlwaysAllowed(name)) {
            throw Complaints.unknownAttribute(element, index, all);
        }
        return false;
    }

    /** A value made from a nil element, out of fields that may all be missing, would be an invention. */
    private boolean checkNil(InputElement element) {
        boolean nil = Nil.isSet(element);
        boolean understood = mayBeAbsent || all.has(Claims.Trait.WHOLE_TEXT);
        if (nil && !understood && !Nil.hasData(element, all)) {
            throw Complaints.nil(
                    element, all.hasContent() || all.hasAttributes() ? all.describe() : "an empty element");
        }
        return nil && understood;
    }

    void checkElement(InputElement child, InputElement parent) {
        Name name = child.name();
        if (mayClash(name)
                && (NearMisses.ofNamespaceMode(child, all) != null
                        || UndeclaredPrefixes.hidesElement(name, parent, all))) {
            throw Complaints.unknownElement(child, parent, all);
        }
        if (hasWildcard) {
            return;
        }
        if (all.hasOtherElements()) {
            Claims rivals = around.rivals();
            if (!rivals.hasOtherElements() && rivals.namesElement(name) && !all.namesElement(name)) {
                throw Complaints.ofAnotherVariant(child, InputElement.NO_ATTRIBUTE, Wording.element(name));
            }
        } else if (onlyText || around.matching().strict()) {
            throw Complaints.unknownElement(child, parent, all);
        }
    }

    /** Only a name with a prefix, or one read without namespaces, can show that parser and pickler disagree on them. */
    private static boolean mayClash(Name found) {
        return found.isVerbatim() || !found.prefix().isEmpty();
    }

    /** Checks an element that follows the failure at which its list ended. */
    void checkAfterEndOfList(InputElement child) {
        if (around.others().hasOtherElements()) {
            throw Mismatch.at(child, () -> "the list ends here, but the rest cannot keep what a field names");
        } else if (around.matching().strict()) {
            throw Mismatch.at(child, () -> "the list ends at an item that does not read, and this is left over");
        }
    }

    void checkText(InputElement element, Reading reading) {
        if (reading.mayMeetEntityRefs && !all.hasOtherNodes()) {
            for (InputNode node : element.nodes()) {
                if (node instanceof InputNode.Leaf leaf && leaf.node() instanceof EntityRef reference) {
                    throw element.unresolved(reference, leaf.location());
                }
            }
        }
        if (refusesText && element.hasText()) {
            throw Complaints.strayText(element, "no text", element.ownText());
        }
    }
}
