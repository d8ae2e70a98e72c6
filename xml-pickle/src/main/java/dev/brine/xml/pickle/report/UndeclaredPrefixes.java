package dev.brine.xml.pickle.report;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.NameSyntax;

/**
 * Notices a name whose prefix the lenient parser found undeclared, where the pickler waits for that name in a real
 * namespace. Skipping it would leave the field empty, though the data is there.
 */
public final class UndeclaredPrefixes {
    /** The lenient parser's namespace for such a name is this and the prefix. */
    private static final String UNDECLARED = "undeclared:";

    private UndeclaredPrefixes() {}

    /** A field in its parent's own namespace is not meant, since that namespace has been declared. */
    public static boolean hidesElement(Name found, InputElement parent, Claims claims) {
        return isUndeclared(found)
                && claims.elements().stream()
                        .anyMatch(claimed -> mayStandFor(found, claimed)
                                && !claimed.namespace().equals(parent.name().namespace())
                                && !claims.hasChild(parent, claimed));
    }

    public static boolean hidesAttribute(Name found, InputElement element, Claims claims) {
        return isUndeclared(found)
                && claims.attributes().stream()
                        .anyMatch(claimed -> mayStandFor(found, claimed) && !claims.hasAttribute(element, claimed));
    }

    /** Tells whether binding the prefix of {@code found} could make it the claimed name. */
    static boolean mayStandFor(Name found, Name claimed) {
        return isUndeclared(found)
                && claimed.local().equals(found.local())
                && !claimed.namespace().isEmpty()
                && !isUndeclared(claimed)
                && !NameSyntax.isReserved(claimed);
    }

    private static boolean isUndeclared(Name name) {
        return name.namespace().startsWith(UNDECLARED);
    }
}
