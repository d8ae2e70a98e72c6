package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.NearMiss;
import dev.brine.xml.pickle.report.NearMisses;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The wording of mismatches in structure. */
final class Complaints {
    private Complaints() {}

    /** {@code known} is all that is claimed in {@code parent}. */
    static Mismatch missing(InputElement parent, Claims wanted, Claims known) {
        // Where one of several elements is missing, a child that is not known was most likely meant for it.
        if (wanted.elements().size() > 1 && !known.hasOtherElements()) {
            for (InputElement child : parent.children(name -> !known.namesElement(name))) {
                return unknownElement(child, parent, wanted);
            }
        }
        return Mismatch.at(parent, () -> noneFound(wanted, nearMissIn(parent, wanted, known, true)))
                .withWrapperAdvice(parent, () -> wrapperAdvice(parent, wanted, known));
    }

    static Mismatch missingFromGroup(InputElement first, Claims wanted) {
        return Mismatch.at(first, () -> "expected " + wanted.describe() + " in the item that starts here, found none");
    }

    /** Refuses an element that is only there to hold items, and has none, if it holds text or nearly an item. */
    static void checkEmptyWrapper(InputElement wrapper, Share items) {
        String nearMiss = nearMissIn(wrapper, items.own(), items.all(), false);
        if (nearMiss != null) {
            throw Mismatch.at(wrapper, () -> noneFound(items.own(), nearMiss));
        } else if (wrapper.hasText()) {
            throw strayText(wrapper, items.own().describe(), wrapper.ownText());
        }
    }

    static Mismatch strayText(InputElement element, String expected, String text) {
        return Mismatch.at(element, () -> Unfit.contrast(expected, Blanks.trim(text)));
    }

    static Mismatch repeated(InputElement second, Claims wanted) {
        return Mismatch.at(
                second,
                () -> "expected one " + (wanted.hasOtherElements() ? "element" : wanted.describe())
                        + ", found another: " + Wording.element(second.name()));
    }

    static Mismatch repeatedAttribute(InputElement element, int second, Claims wanted) {
        Name found = element.attributeName(second);
        return Mismatch.at(
                element,
                second,
                () -> wanted.claimedAttribute(found) == null
                        ? "expected one attribute of this local name, found another"
                        : "expected one " + wanted.describe() + ", found another: " + Wording.attribute(found));
    }

    static Mismatch twoVariants(InputElement element, Claims first, Claims second) {
        return Mismatch.at(
                element, () -> "expected one variant, found both " + first.describe() + " and " + second.describe());
    }

    static Mismatch nil(InputElement element, String expected) {
        return Mismatch.at(element, () -> "expected " + expected + ", found xsi:nil");
    }

    /** {@code parent} is null for the root. */
    static Mismatch unknownElement(InputElement found, @Nullable InputElement parent, Claims known) {
        Mismatch mismatch = Mismatch.at(found, () -> {
            List<String> names = known.elements().stream().map(Wording::element).toList();
            String expected = names.isEmpty() ? (known.hasText() ? "text" : "no child element") : Wording.oneOf(names);
            return unexpected(expected, found, parent, known);
        });
        if (parent == null) {
            return mismatch;
        }
        return mismatch.withWrapperAdvice(parent, () -> {
            boolean looksLikeItem =
                    known.hasElements() ? NearMisses.ofHolder(found, parent, known, true) != null : !parent.hasText();
            return looksLikeItem ? NearMisses.wrapperAdvice(parent.name(), found.name()) : "";
        });
    }

    static Mismatch unknownVariant(InputElement found, InputElement parent, Claims variants) {
        return Mismatch.at(found, () -> unexpected(variants.describe(), found, parent, variants));
    }

    static Mismatch unknownAttribute(InputElement element, int index, Claims known) {
        return Mismatch.at(element, index, () -> {
            Name found = element.attributeName(index);
            List<String> names =
                    known.attributes().stream().map(Wording::attribute).toList();
            return "expected " + (names.isEmpty() ? "no attribute" : Wording.oneOf(names)) + ", found "
                    + Wording.attribute(found) + NearMiss.clause(NearMisses.ofAttribute(found, element, known));
        });
    }

    static Mismatch ofAnotherVariant(InputElement element, int attribute, String what) {
        return Mismatch.at(element, attribute, () -> what + " belongs to another variant, so the rest cannot keep it");
    }

    private static String unexpected(String expected, InputElement found, @Nullable InputElement parent, Claims known) {
        NearMiss miss = NearMisses.ofNamespaceMode(found, known);
        return "expected " + expected + ", found " + Wording.element(found.name())
                + NearMiss.clause(miss != null ? miss : NearMisses.ofElementName(found.name(), parent, known));
    }

    private static String noneFound(Claims wanted, @Nullable String nearMiss) {
        return "expected " + wanted.describe() + ", found none" + (nearMiss == null ? "" : "; there is " + nearMiss);
    }

    /**
     * Describes the first thing in {@code parent} that may have been meant for {@code wanted}, or returns null.
     *
     * @param required whether the input is wrong in any case, so that a weaker hint does no harm
     */
    private static @Nullable String nearMissIn(InputElement parent, Claims wanted, Claims known, boolean required) {
        for (InputElement child : parent.children(name -> wanted.claimedElement(name) == null)) {
            NearMiss miss = NearMisses.ofElementName(child.name(), parent, wanted);
            if (miss != null) {
                return Wording.element(child.name()) + NearMiss.clause(miss);
            }
        }
        for (int i = 0; i < parent.attributeCount(); i++) {
            Name name = parent.attributeName(i);
            boolean taken = known.claimedAttribute(name) != null || (!required && known.hasOtherAttributes());
            NearMiss miss = taken ? null : NearMisses.ofAttribute(name, parent, wanted);
            if (miss != null) {
                return Wording.attribute(name) + NearMiss.clause(miss);
            }
        }
        for (InputElement child : parent.children(name -> !known.namesElement(name))) {
            NearMiss miss = NearMisses.ofHolder(child, parent, wanted, false);
            miss = miss == null && required ? NearMisses.ofUnwrapped(child.name(), parent, wanted) : miss;
            if (miss != null) {
                return Wording.element(child.name()) + ", which " + miss.difference();
            }
        }
        return null;
    }

    private static String wrapperAdvice(InputElement item, Claims wanted, Claims known) {
        for (InputElement child : item.children(name -> !known.namesElement(name))) {
            if (NearMisses.ofHolder(child, item, wanted, true) != null) {
                return NearMisses.wrapperAdvice(item.name(), child.name());
            }
        }
        return "";
    }
}
