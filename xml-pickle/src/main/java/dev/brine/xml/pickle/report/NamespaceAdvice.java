package dev.brine.xml.pickle.report;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.Wording;
import org.jspecify.annotations.Nullable;

/** Names the calls that would have a name read as a claimed one, from which it differs only in namespace. */
public final class NamespaceAdvice {
    private NamespaceAdvice() {}

    /** An element that alone leaves the namespace of its {@code parent} is no sign of another version. */
    static String forElement(Name claimed, Name found, @Nullable Name parent) {
        String uri = claimed.namespace();
        boolean isVersion = parent == null || (!uri.isEmpty() && !uri.equals(parent.namespace()));
        return isVersion ? forVersion(claimed, found) : forAlias(found);
    }

    static String forAttribute(Name claimed, Name found) {
        return claimed.namespace().isEmpty() ? forAlias(found) : forVersion(claimed, found);
    }

    public static String forVersion(Name claimed, Name found) {
        if (UndeclaredPrefixes.mayStandFor(found, claimed)) {
            return " (its prefix is not declared; XmlParser.withPrefix(" + literal(found.prefix()) + ", "
                    + literal(claimed.namespace()) + ") binds it)";
        }
        return advice("withNamespaceVersions(" + literal(claimed.namespace()) + ", " + literal(found.namespace()) + ")");
    }

    private static String forAlias(Name found) {
        return advice("withAliases(" + literal("{" + found.namespace() + "}" + found.local()) + ") or @XmlAlias");
    }

    private static String advice(String call) {
        return " (matchingLocalNames() ignores that; " + call + " reads just these two)";
    }

    /** What is too long to be shown in full could not be copied either. */
    private static String literal(String text) {
        return Wording.brief(text).equals(text) ? "\"" + text + "\"" : "...";
    }
}
