package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EntityRefView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The wording of mismatches in structure. */
final class Complaints {
    private Complaints() {}

    static Mismatch missing(ElementView parent, Claims wanted) {
        return Mismatch.at(parent, () -> "expected " + wanted.describe() + ", found none" + nearMiss(parent, wanted));
    }

    /** Where one of several elements is missing, a child that is not {@code known} was most likely meant for it. */
    static Mismatch missing(ElementView parent, Claims wanted, Claims known) {
        if (wanted.elements().size() > 1 && !known.hasOtherElements()) {
            for (ElementView child : parent.children()) {
                if (!known.namesElement(child.name())) {
                    return unknownElement(child, wanted);
                }
            }
        }
        return missing(parent, wanted);
    }

    static Mismatch missingFromGroup(ElementView first, Claims wanted) {
        return Mismatch.at(first, () -> "expected " + wanted.describe() + " in the item that starts here, found none");
    }

    static Mismatch repeated(ElementView second, Claims wanted) {
        return Mismatch.at(
                second,
                () -> "expected one " + (wanted.hasOtherElements() ? "element" : wanted.describe())
                        + ", found another: " + Claims.element(second.name()));
    }

    static Mismatch nil(ElementView element, String expected) {
        return Mismatch.at(element, () -> "expected " + expected + ", found xsi:nil");
    }

    static Mismatch unknownElement(ElementView found, Claims known) {
        return Mismatch.at(found, () -> {
            List<String> names = known.elements().stream().map(Claims::element).toList();
            String expected = names.isEmpty() ? (known.hasText() ? "text" : "no child element") : Wording.oneOf(names);
            return "expected " + expected + ", found " + Claims.element(found.name())
                    + difference(found.name(), known.elements());
        });
    }

    static Mismatch unknownAttribute(ElementView element, int index, Claims known) {
        return Mismatch.at(element, index, () -> {
            Name found = element.attributeName(index);
            List<String> names =
                    known.attributes().stream().map(Claims::attribute).toList();
            return "expected " + (names.isEmpty() ? "no attribute" : Wording.oneOf(names)) + ", found "
                    + Claims.attribute(found) + difference(found, known.attributes());
        });
    }

    static Mismatch ofAnotherVariant(ElementView element, int attribute, String what) {
        return Mismatch.at(element, attribute, () -> what + " belongs to another variant, so the rest cannot keep it");
    }

    /** No alternative is tried after this, since any of them might have matched what the entity stands for. */
    static XmlException unresolved(ElementView parent, EntityRefView reference) {
        return XmlException.of(
                XmlException.Kind.BINDING,
                "the entity &" + reference.name() + "; is not resolved, and what it stands for would be lost",
                Mismatch.source(parent),
                reference.location(),
                parent.path(),
                null);
    }

    /** Says how {@code found} differs from a name that it nearly is, if there is one. */
    static String difference(Name found, Collection<Name> wanted) {
        for (Name name : wanted) {
            if (name.local().equals(found.local()) && !name.equals(found)) {
                return ", which differs in namespace (matchingLocalNames() ignores that)";
            }
        }
        for (Name name : wanted) {
            if (name.local().equalsIgnoreCase(found.local()) && !name.equals(found)) {
                return name.namespace().equals(found.namespace())
                        ? ", which differs in case"
                        : ", which differs in case and namespace";
            }
        }
        return "";
    }

    private static String nearMiss(ElementView parent, Claims wanted) {
        List<String> hints = new ArrayList<>();
        for (ElementView child : parent.children()) {
            hint(Claims.element(child.name()), child.name(), wanted.elements(), wanted.attributes(), hints);
        }
        for (int i = 0; i < parent.attributeCount(); i++) {
            Name name = parent.attributeName(i);
            if (!Claims.isReserved(name)) {
                hint(Claims.attribute(name), name, wanted.attributes(), wanted.elements(), hints);
            }
        }
        return hints.isEmpty() ? "" : "; there is " + hints.get(0);
    }

    private static void hint(
            String shown, Name found, Collection<Name> sameKind, Collection<Name> otherKind, List<String> hints) {
        if (!hints.isEmpty()) {
            return;
        }
        String difference = difference(found, sameKind);
        if (!difference.isEmpty()) {
            hints.add(shown + difference);
        } else if (otherKind.stream().anyMatch(name -> name.local().equals(found.local()))) {
            hints.add(shown + (shown.startsWith("@") ? ", which is an attribute" : ", which is an element"));
        }
    }
}
