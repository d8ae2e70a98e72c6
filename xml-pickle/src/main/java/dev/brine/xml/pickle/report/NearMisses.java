package dev.brine.xml.pickle.report;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import java.util.Collection;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the claim that an unknown element or attribute was most likely meant for. Each method returns null for none. */
public final class NearMisses {
    private static final String LOCAL_NAMES = " (matchingLocalNames() ignores that)";
    private static final String CLASH = "is a name as written, since the parser has withNamespaces(false), while the"
            + " pickler's has a namespace; turn namespaces on, or name it with Name.verbatim";
    private static final String REVERSE_CLASH = "has a namespace, while the pickler's is a name as written;"
            + " give the parser withNamespaces(false), or name it {uri}local";

    private NearMisses() {}

    /** {@code parent} has the content {@code claims}, and may be an item of a collection. */
    public static @Nullable NearMiss ofElement(InputElement child, InputElement parent, Claims claims, boolean isItem) {
        NearMiss miss = ofElementName(child.name(), parent, claims);
        if (miss == null) {
            miss = ofHolder(child, parent, claims, isItem);
        }
        if (miss == null) {
            miss = ofUnwrapped(child.name(), parent, claims);
        }
        return miss;
    }

    /** Looks at the name alone. */
    public static @Nullable NearMiss ofElementName(Name found, @Nullable InputElement parent, Claims claims) {
        if (claims.elements().contains(found)) {
            return new NearMiss("", "belongs to a variant that was not chosen", "");
        }
        // The option is no help where it is on already, or where an exact match would come first.
        Predicate<Name> helps = name -> !claims.namesElement(found) && (parent == null || !parent.hasChild(name));
        NearMiss miss = ofName(found, claims.elements(), Wording::element, helps);
        return miss != null ? miss : ofOtherKind(found, claims.attributes(), Wording::attribute, "is an element");
    }

    public static @Nullable NearMiss ofAttribute(Name found, InputElement element, Claims claims) {
        if (claims.attributes().contains(found)) {
            return new NearMiss("", "belongs to a variant that was not chosen, or to nil content", "");
        }
        Predicate<Name> helps = name -> claims.looseAttributesFor(found).contains(name) && !element.hasAttribute(name);
        NearMiss miss = ofName(found, claims.attributes(), Wording::attribute, helps);
        return miss != null || NameSyntax.isReserved(found)
                ? miss
                : ofOtherKind(found, claims.elements(), Wording::element, "is an attribute");
    }

    /** {@code helps} tells whether matching by local names would make {@code found} match a claimed name. */
    public static @Nullable NearMiss ofName(
            Name found, Collection<Name> claimed, Function<Name, String> show, Predicate<Name> helps) {
        NearMiss clash = ofNamespaceMode(found, claimed, show);
        if (clash != null) {
            return clash;
        }
        NearMiss weaker = null;
        for (Name name : claimed) {
            if (name.local().equals(found.local()) && !name.equals(found)) {
                return new NearMiss(show.apply(name), "differs in namespace", helps.test(name) ? LOCAL_NAMES : "");
            }
            if (weaker == null && !name.equals(found) && isAlike(name.local(), found.local())) {
                String what = name.local().equalsIgnoreCase(found.local()) ? "case" : "spelling";
                String also = name.namespace().equals(found.namespace()) ? "" : " and namespace";
                weaker = new NearMiss(show.apply(name), "differs in " + what + also, "");
            }
        }
        return weaker;
    }

    /** Finds a name that could only match if the parser and the pickler agreed on whether there are namespaces. */
    public static @Nullable NearMiss ofNamespaceMode(
            Name found, Collection<Name> claimed, Function<Name, String> show) {
        int colon = found.local().indexOf(':');
        for (Name name : claimed) {
            if (colon >= 0
                    && !name.namespace().isEmpty()
                    && name.local().equals(found.local().substring(colon + 1))) {
                return new NearMiss(show.apply(name), CLASH, "");
            }
            if (name.isVerbatim() && !found.prefix().isEmpty() && name.local().equals(found.qualified())) {
                return new NearMiss(show.apply(name), REVERSE_CLASH, "");
            }
        }
        return null;
    }

    /** Does as {@link #ofNamespaceMode}, also for an element whose {@code xmlns} was read as a plain attribute. */
    public static @Nullable NearMiss ofNamespaceMode(InputElement found, Claims claims) {
        int xmlns = found.name().isVerbatim() ? found.indexOf(Name.verbatim("xmlns")) : InputElement.NO_ATTRIBUTE;
        if (xmlns != InputElement.NO_ATTRIBUTE) {
            Name meant = Name.of(found.attributeValue(xmlns), found.name().local());
            if (!meant.namespace().isEmpty() && claims.elements().contains(meant)) {
                return new NearMiss(Wording.element(meant), CLASH, "");
            }
        }
        return ofNamespaceMode(found.name(), claims.elements(), Wording::element);
    }

    /** Finds a claimed name one level down, as where the model lacks the element around a list. */
    public static @Nullable NearMiss ofHolder(InputElement child, InputElement parent, Claims claims, boolean isItem) {
        for (InputElement inner : child.children()) {
            if (claims.namesElement(inner.name())) {
                String advice = isItem
                        ? wrapperAdvice(parent.name(), child.name())
                        : claims.repeats(inner.name()) ? wrapperAdvice(child.name(), inner.name()) : "";
                return new NearMiss(Wording.element(inner.name()), "holds it", advice);
            }
        }
        for (int i = 0; i < child.attributeCount(); i++) {
            Name name = child.attributeName(i);
            if (claims.attributes().contains(name) && !NameSyntax.isReserved(name) && !parent.hasAttribute(name)) {
                String advice = isItem ? wrapperAdvice(parent.name(), child.name()) : "";
                return new NearMiss(Wording.attribute(name), "holds it", advice);
            }
        }
        return null;
    }

    public static String wrapperAdvice(Name wrapper, Name item) {
        String outer = XmlException.quote(wrapper.local());
        String inner =
                XmlException.quote(item.namespace().equals(wrapper.namespace()) ? item.local() : item.toString());
        return "; if " + Wording.element(wrapper) + " wraps the items, use @XmlItems(" + inner
                + ") on a component named " + outer + ", or element(" + outer + ", element(" + inner + ", ...).list())";
    }

    /** Finds a missing element that would have claimed this one, as where the input lacks the element around a list. */
    public static @Nullable NearMiss ofUnwrapped(Name found, InputElement parent, Claims claims) {
        for (Name name : claims.elements()) {
            if (claims.inside(name).namesElement(found) && !parent.hasChild(name)) {
                return new NearMiss(Wording.element(name), "belongs inside it", "");
            }
        }
        return null;
    }

    private static @Nullable NearMiss ofOtherKind(
            Name found, Collection<Name> claimed, Function<Name, String> show, String difference) {
        for (Name name : claimed) {
            if (isAlike(name.local(), found.local()) && !name.namespace().equals(Namespace.XSI)) {
                return new NearMiss(show.apply(name), difference, "");
            }
        }
        return null;
    }

    /** Compares without regard to case or to the punctuation between words: {@code first-name} and {@code firstName}. */
    private static boolean isAlike(String a, String b) {
        int i = afterPunctuation(a, 0);
        int j = afterPunctuation(b, 0);
        while (i < a.length() && a.regionMatches(true, i, b, j, 1)) {
            i = afterPunctuation(a, i + 1);
            j = afterPunctuation(b, j + 1);
        }
        return i == a.length() && j == b.length();
    }

    private static int afterPunctuation(String name, int from) {
        int at = from;
        while (at < name.length() && "-_.".indexOf(name.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
