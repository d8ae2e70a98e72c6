package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.Faults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.render.Scope.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses prefixes for the names in a start tag, and declares those that are missing. It never rebinds a prefix
 * unasked, since values may rely on it.
 */
final class Prefixes {
    /** Up to here, looking at each declaration of a list is quicker than tracking the list. */
    private static final int FEW_DECLARATIONS = 16;

    private final Scope scope;
    private final OpenElements elements;
    private final Settings settings;
    private final Escaper escaper;
    private final Faults faults;

    /** Tells start tags apart. It need only change after a tag that pinned a binding. */
    private long tag;

    /** The long list that the open tag declares. The tag relies on all of it, even on what it did not repeat. */
    private @Nullable SharedDeclarations sharedOnTag;

    Prefixes(Scope scope, OpenElements elements, Settings settings, Escaper escaper, Faults faults) {
        this.scope = scope;
        this.elements = elements;
        this.settings = settings;
        this.escaper = escaper;
        this.faults = faults;
    }

    void nextTag() {
        tag++;
        sharedOnTag = null;
    }

    /** Takes a tag's immutable list of declarations, and returns those that still have to be declared. */
    List<Namespace> withoutThoseInForce(List<Namespace> declarations) {
        if (declarations.size() <= FEW_DECLARATIONS) {
            return declarations;
        }
        SharedDeclarations shared = scope.track(declarations);
        if (shared.repeatsAPrefix()) {
            return declarations;
        }
        sharedOnTag = shared;
        return shared.missing();
    }

    /** Declares a prefix on the open tag. One that is already in force is repeated only if {@code evenIfRedundant}. */
    void declare(String prefix, String uri, boolean evenIfRedundant) {
        Binding current = scope.ofPrefix(prefix);
        if (current != null && current.uri.equals(uri)) {
            if (evenIfRedundant && current.depth != elements.depth()) {
                bind(prefix, uri);
            }
            current.pinnedBy = tag;
        } else if (current != null && isFixed(current)) {
            throw faults.refuse((prefix.isEmpty() ? "the default namespace" : "the prefix " + prefix)
                    + " stands for " + XmlException.quote(current.uri) + " on this element, so it cannot be "
                    + XmlException.quote(uri) + " too");
        } else {
            bind(prefix, uri);
        }
    }

    /** Declares the renderer's prefixes, but for those that the root has another use for. */
    void declareOnRoot(Name root) {
        for (Namespace asked : settings.rootPrefixes) {
            Binding current = scope.ofPrefix(asked.prefix());
            boolean taken = current != null && (isFixed(current) || current.uri.equals(asked.uri()));
            if (!taken && !(asked.prefix().isEmpty() && root.namespace().isEmpty())) {
                bind(asked.prefix(), asked.uri());
            }
        }
    }

    Binding forElement(Name name) {
        if (name.namespace().isEmpty()) {
            return noDefault("the element", name);
        }
        Binding found = find(name, true);
        if (found == null) {
            found = bind(isFixed(scope.byDefault()) ? scope.freshPrefix() : "", name.namespace());
        }
        found.pinnedBy = tag;
        return found;
    }

    /** Returns the prefix for an attribute or a value that has a namespace. Only a value can use the default. */
    Binding forOther(Name name, boolean defaultApplies) {
        Binding found = find(name, defaultApplies);
        if (found == null) {
            boolean xsi = name.namespace().equals(Namespace.XSI) && scope.ofPrefix("xsi") == null;
            found = bind(xsi ? "xsi" : scope.freshPrefix(), name.namespace());
        }
        found.pinnedBy = tag;
        return found;
    }

    /** Makes sure that there is no default namespace. */
    Binding noDefault(String role, Name name) {
        Binding current = scope.byDefault();
        if (!current.uri.isEmpty()) {
            if (isFixed(current)) {
                throw faults.refuse(role + " " + XmlException.quote(name.local())
                        + " has no namespace, so it cannot be written where the default namespace is "
                        + XmlException.quote(current.uri) + "; to put it there, name it {uri}local");
            }
            current = bind("", "");
        }
        current.pinnedBy = tag;
        return current;
    }

    /** Finds a binding for a name without declaring anything. */
    @Nullable
    Binding inScope(Name name, boolean defaultApplies) {
        Binding own = own(name, defaultApplies);
        if (own != null) {
            return own;
        }
        if (name.namespace().equals(Namespace.XML)) {
            return scope.xml();
        }
        return defaultApplies && scope.byDefault().uri.equals(name.namespace())
                ? scope.byDefault()
                : scope.ofUri(name.namespace());
    }

    private @Nullable Binding own(Name name, boolean defaultApplies) {
        Binding own = defaultApplies || !name.prefix().isEmpty() ? scope.ofPrefix(name.prefix()) : null;
        return own != null && own.uri.equals(name.namespace()) ? own : null;
    }

    private @Nullable Binding find(Name name, boolean defaultApplies) {
        Binding found = inScope(name, defaultApplies);
        String wish = name.prefix();
        if (wish.isEmpty() || (found != null && (found.prefix.equals(wish) || outranksWishes(found)))) {
            return found;
        }
        boolean free = scope.ofPrefix(wish) == null && !wish.equals("xmlns") && settings.repertoire.holdsAll(wish);
        return free ? bind(wish, name.namespace()) : found;
    }

    private boolean outranksWishes(Binding binding) {
        return binding.uri.equals(Namespace.XML)
                || (binding.depth == 1 && settings.rootPrefixes.contains(Namespace.of(binding.prefix, binding.uri)));
    }

    private boolean isFixed(Binding binding) {
        return binding.depth == elements.depth()
                || binding.pinnedBy == tag
                || (sharedOnTag != null && sharedOnTag.declares(binding.prefix, binding.uri));
    }

    private Binding bind(String prefix, String uri) {
        String objection = Scope.objectionTo(prefix, uri);
        if (objection != null) {
            throw faults.refuse(objection);
        }
        escaper.checkLiteral(prefix, "a prefix");
        escaper.checkLegal(uri, "a namespace's URI");
        return scope.bind(prefix, uri, elements.depth());
    }
}
