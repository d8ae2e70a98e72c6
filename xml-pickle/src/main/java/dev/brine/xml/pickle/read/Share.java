package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.NameSyntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which children and attributes of an element fall to one part of its description. An exact name or an alias
 * comes first, then a local name, then a wildcard.
 *
 * @param own what the part claims
 * @param all that, and what the fields beside it claim
 */
record Share(Claims own, Claims all, boolean localNames) {
    static Share of(Claims own, Surroundings around) {
        return new Share(own, own.plus(around.others()), around.matching().localNames());
    }

    /** Returns the claimed name that a child counts as, or null if it is left to a wildcard. */
    @Nullable
    Name claimedElement(Name found, InputElement parent) {
        Name exact = all.claimedElement(found);
        if (exact != null) {
            return exact;
        }
        for (Name claimed : all.looseElementsFor(found)) {
            if (!hasBetterMatch(claimed, found, parent)) {
                return claimed;
            }
        }
        return null;
    }

    /** A field for one element also prefers its parent's namespace, as Atom's title to the media:title beside it. */
    private boolean hasBetterMatch(Name claimed, Name found, InputElement parent) {
        String home = parent.name().namespace();
        return all.hasChild(parent, claimed)
                || (!all.repeats(claimed)
                        && !found.namespace().equals(home)
                        && all.claimedElement(Name.of(home, found.local())) == null
                        && parent.hasChild(Name.of(home, found.local())));
    }

    /** Returns the claimed name that an attribute counts as, or null if it is left to a wildcard. */
    @Nullable
    Name claimedAttribute(Name found, InputElement element) {
        Name exact = all.claimedAttribute(found);
        if (exact != null) {
            return exact;
        }
        for (Name claimed : localNames ? all.looseAttributesFor(found) : List.<Name>of()) {
            if (!all.hasAttribute(element, claimed)) {
                return claimed;
            }
        }
        return null;
    }

    boolean takesElement(Name found, InputElement parent) {
        Name claimed = claimedElement(found, parent);
        return claimed == null ? own.hasOtherElements() : own.elements().contains(claimed);
    }

    boolean takesAttribute(Name found, InputElement element) {
        Name claimed = claimedAttribute(found, element);
        return claimed == null
                ? own.hasOtherAttributes() && NameSyntax.declaredPrefix(found) == null
                : own.attributes().contains(claimed);
    }

    boolean takesAnyChild(InputElement parent) {
        for (InputElement child = parent.firstChild(); child != null; child = child.advance()) {
            if (takesElement(child.name(), parent)) {
                return true;
            }
        }
        return false;
    }
}
