package dev.brine.xml.pickle.report;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the claim that an unknown element or attribute was most likely meant for. Each method returns null for none. */
public final class NearMisses {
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
        if (claims.claimedElement(found) != null) {
            return new NearMiss("", "belongs to a variant that was not chosen", "");
        }
        // No advice helps where local names match already, or where the field has its element.
        Function<Name, String> advice =
                name -> claims.namesElement(found) || (parent != null && claims.hasChild(parent, name))
                        ? ""
                        : NamespaceAdvice.forElement(name, found, parent == null ? null : parent.name());
        List<Name> claimed = inVersionOf(found, claims.elements(), claims::claimedElement);
        NearMiss miss = ofName(found, claimed, Wording::element, advice);
        return miss != null ? miss : ofOtherKind(found, claims.attributes(), Wording::attribute, "is an element");
    }

    public static @Nullable NearMiss ofAttribute(Name found, InputElement element, Claims claims) {
        if (claims.claimedAttribute(found) != null) {
            return new NearMiss("", "belongs to a variant that was not chosen, or to nil content", "");
        }
        Function<Name, String> advice =
                name -> claims.looseAttributesFor(found).contains(name) && !claims.hasAttribute(element, name)
                        ? NamespaceAdvice.forAttribute(name, found)
                        : "";
        List<Name> claimed = inVersionOf(found, claims.attributes(), claims::claimedAttribute);
        NearMiss miss = ofName(found, claimed, Wording::attribute, advice);
        return miss != null || NameSyntax.isReserved(found)
                ? miss
                : ofOtherKind(found, claims.elements(), Wording::element, "is an attribute");
    }

    /** Returns the claimed names, each in the namespace of {@code found} if it is read there too. */
    private static List<Name> inVersionOf(Name found, Collection<Name> claimed, Function<Name, @Nullable Name> lookUp) {
        List<Name> names = new ArrayList<>();
        for (Name name : claimed) {
            boolean mayDiffer = !name.namespace().equals(found.namespace()) && isAlike(name.local(), found.local());
            Name there = mayDiffer ? Name.of(found.namespace(), name.local()) : name;
            names.add(mayDiffer && name.equals(lookUp.apply(there)) ? there : name);
        }
        return names;
    }

    /** {@code advice} says how {@code found} can be read as a claimed name that differs only in namespace. */
    public static @Nullable NearMiss ofName(
            Name found, Collection<Name> claimed, Function<Name, String> show, Function<Name, String> advice) {
        NearMiss clash = ofNamespaceMode(found, claimed, show);
        if (clash != null) {
            return clash;
        }
        Name namesake = null;
        NearMiss weaker = null;
        for (Name name : claimed) {
            if (name.local().equals(found.local()) && !name.equals(found)) {
                namesake = namesake == null || NamespaceAdvice.mayBeVersion(name, found) ? name : namesake;
            }
            if (weaker == null && !name.equals(found) && isAlike(name.local(), found.local())) {
                String what = name.local().equalsIgnoreCase(found.local()) ? "case" : "spelling";
                String also = name.namespace().equals(found.namespace()) ? "" : " and namespace";
                weaker = new NearMiss(show.apply(name), "differs in " + what + also, "");
            }
        }
        return namesake == null
                ? weaker
                : new NearMiss(show.apply(namesake), "differs in namespace", advice.apply(namesake));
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
            if (claims.claimedAttribute(name) != null && !NameSyntax.isReserved(name) && !parent.hasAttribute(name)) {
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
            if (claims.inside(name).namesElement(found) && !claims.hasChild(parent, name)) {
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
