package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.WriterFaults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.render.PrefixBindings.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses prefixes for the names in a start tag, and declares those that are missing. It never gives a prefix
 * a new meaning on its own, since text or an attribute's value may use that prefix.
 */
final class PrefixChooser {
    /** Up to here, looking at each declaration of a list is quicker than tracking the list. */
    private static final int FEW_DECLARATIONS = 16;

    private final PrefixBindings bindings;
    private final ElementTrail elements;
    private final RenderOptions options;
    private final Escaper escaper;
    private final WriterFaults faults;

    /** The number of the open start tag. Only gathered tags are counted, as plain ones use no prefix. */
    private long tag;

    /** The long list that the open tag declares. The tag relies on all of it, even on what it did not repeat. */
    private @Nullable SharedDeclarations sharedOnTag;

    PrefixChooser(
            PrefixBindings bindings,
            ElementTrail elements,
            RenderOptions options,
            Escaper escaper,
            WriterFaults faults) {
        this.bindings = bindings;
        this.elements = elements;
        this.options = options;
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
        SharedDeclarations shared = bindings.track(declarations);
        if (shared.repeatsAPrefix()) {
            return declarations;
        }
        sharedOnTag = shared;
        return shared.missing();
    }

    /** Declares a prefix on the open tag. One that is already in force is repeated only if {@code evenIfRedundant}. */
    void declare(String prefix, String uri, boolean evenIfRedundant) {
        Binding current = bindings.ofPrefix(prefix);
        if (current != null && current.uri.equals(uri)) {
            if (evenIfRedundant && current.depth != elements.depth()) {
                bind(prefix, uri);
            }
            current.lastUsedByTag = tag;
        } else if (current != null && isNeededByOpenTag(current)) {
            throw faults.refuse((prefix.isEmpty() ? "the default namespace" : "the prefix " + prefix)
                    + " stands for " + XmlException.quote(current.uri) + " on this element, so it cannot be "
                    + XmlException.quote(uri) + " too");
        } else {
            bind(prefix, uri);
        }
    }

    /** Declares the renderer's prefixes, except those that the root itself declares or relies on. */
    void declareOnRoot(Name root) {
        for (Namespace asked : options.rootPrefixes) {
            Binding current = bindings.ofPrefix(asked.prefix());
            boolean taken = current != null && (isNeededByOpenTag(current) || current.uri.equals(asked.uri()));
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
            found = bind(isNeededByOpenTag(bindings.byDefault()) ? bindings.freshPrefix() : "", name.namespace());
        }
        found.lastUsedByTag = tag;
        return found;
    }

    /** Returns the prefix for an attribute or a value that has a namespace. Only a value can use the default. */
    Binding forAttributeOrValue(Name name, boolean defaultApplies) {
        Binding found = find(name, defaultApplies);
        if (found == null) {
            boolean xsi = name.namespace().equals(Namespace.XSI) && bindings.ofPrefix("xsi") == null;
            found = bind(xsi ? "xsi" : bindings.freshPrefix(), name.namespace());
        }
        found.lastUsedByTag = tag;
        return found;
    }

    /** Makes sure that there is no default namespace. */
    Binding noDefault(String role, Name name) {
        Binding current = bindings.byDefault();
        if (!current.uri.isEmpty()) {
            if (isNeededByOpenTag(current)) {
                throw faults.refuse(role + " " + XmlException.quote(name.local())
                        + " has no namespace, so it cannot be written where the default namespace is "
                        + XmlException.quote(current.uri) + "; to put it there, name it {uri}local");
            }
            current = bind("", "");
        }
        current.lastUsedByTag = tag;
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
            return bindings.xml();
        }
        return defaultApplies && bindings.byDefault().uri.equals(name.namespace())
                ? bindings.byDefault()
                : bindings.ofUri(name.namespace());
    }

    /** Returns the binding of the name's preferred prefix, if that stands for the name's namespace. */
    private @Nullable Binding own(Name name, boolean defaultApplies) {
        Binding own = defaultApplies || !name.prefix().isEmpty() ? bindings.ofPrefix(name.prefix()) : null;
        return own != null && own.uri.equals(name.namespace()) ? own : null;
    }

    /** Finds a binding for a name, and declares the name's preferred prefix if that is free. */
    private @Nullable Binding find(Name name, boolean defaultApplies) {
        Binding found = inScope(name, defaultApplies);
        if (isSettled(name, found)) {
            return found;
        }
        String preferred = name.prefix();
        boolean free = bindings.ofPrefix(preferred) == null
                && !preferred.equals("xmlns")
                && options.repertoire.holdsAll(preferred);
        return free ? bind(preferred, name.namespace()) : found;
    }

    /** Returns the binding that an element takes if its tag declares nothing, or null if it may need a declaration. */
    @Nullable
    Binding withoutDeclaring(Name name) {
        Binding found = inScope(name, true);
        return isSettled(name, found) ? found : null;
    }

    /** Tells whether the name has no preferred prefix that could replace the one found in scope. */
    private boolean isSettled(Name name, @Nullable Binding found) {
        return name.prefix().isEmpty()
                || (found != null && (found.prefix.equals(name.prefix()) || outranksPreferredPrefixes(found)));
    }

    private boolean outranksPreferredPrefixes(Binding binding) {
        return binding.uri.equals(Namespace.XML)
                || (binding.depth == 1 && options.rootPrefixes.contains(Namespace.of(binding.prefix, binding.uri)));
    }

    private boolean isNeededByOpenTag(Binding binding) {
        return binding.depth == elements.depth()
                || binding.lastUsedByTag == tag
                || (sharedOnTag != null && sharedOnTag.declares(binding.prefix, binding.uri));
    }

    private Binding bind(String prefix, String uri) {
        String objection = PrefixBindings.objectionTo(prefix, uri);
        if (objection != null) {
            throw faults.refuse(objection);
        }
        escaper.checkLiteral(prefix, "a prefix");
        escaper.checkLegal(uri, "a namespace's URI");
        return bindings.bind(prefix, uri, elements.depth());
    }
}
