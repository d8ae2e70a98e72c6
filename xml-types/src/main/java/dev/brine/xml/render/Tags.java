package dev.brine.xml.render;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.Faults;
import dev.brine.xml.output.Buffer;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Spelling;
import dev.brine.xml.render.Scope.Binding;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks names and writes tags. A start tag is gathered first and written when its content begins, because a later
 * declaration can change the prefixes of the names before it.
 */
final class Tags {
    private final Buffer out;
    private final Escaper escaper;
    private final Settings settings;
    private final OpenElements elements;
    private final Faults faults;
    private final Attributes attributes = new Attributes();
    private final Scope scope = new Scope();
    private final Prefixes prefixes;

    /** By depth, the prefix and colon that an open element was written with, or null for none. */
    private byte[] @Nullable [] leads = new byte[0][];

    /** The default namespace, as of the last tag written. */
    private String defaultUri = "";

    private boolean namespaces = true;
    private boolean keepsRedundant;

    /** Whether the open tag may have declarations or prefixes. If not, it takes the short way. */
    private boolean involved;

    private boolean rootPrefixesDue;

    /** The attribute at fault, for the path of an error. */
    private @Nullable Name blamed;

    /** The index of the attribute being written, or -1. */
    private int writing = -1;

    Tags(Buffer out, Escaper escaper, Settings settings, OpenElements elements, Faults faults) {
        this.out = out;
        this.escaper = escaper;
        this.settings = settings;
        this.elements = elements;
        this.faults = faults;
        this.prefixes = new Prefixes(scope, elements, settings, escaper, faults);
    }

    /**
     * Prepares for the root.
     *
     * @param keepsRedundant whether to repeat declarations that are in force, which may be overriding a DTD's defaults
     */
    void beforeRoot(boolean namespaces, boolean keepsRedundant) {
        this.namespaces = namespaces;
        this.keepsRedundant = keepsRedundant;
        rootPrefixesDue = !settings.rootPrefixes.isEmpty();
        involved = rootPrefixesDue;
    }

    /** Returns the last step of the path if an attribute is at fault, or else the empty string. */
    String attributeStep() {
        Name name = writing >= 0 ? attributes.name(writing) : blamed;
        return name == null ? "" : "/@" + name.qualified();
    }

    /** Tells whether an element of this name needs no check, prefix or declaration here. */
    boolean isPlain(Name name, Spelling spelling) {
        return spelling.isOrdinary()
                && name.namespace().equals(defaultUri)
                && name.prefix().isEmpty();
    }

    /** Starts to gather the tag of the innermost element. */
    void start(Name name) {
        if (!isPlain(name, Spelling.of(name))) {
            checkName(name, "an element");
            if (name.namespace().equals(Namespace.XMLNS)) {
                throw faults.refuse("an element cannot be in the namespace " + Namespace.XMLNS);
            }
            involved = true;
        }
    }

    void attribute(Name name, @Nullable String value, long number) {
        if (!Spelling.of(name).isOrdinary() || !name.namespace().isEmpty()) {
            unusualAttribute(name, value, number);
        } else if (!attributes.add(name, value, number)) {
            throw duplicate(name);
        }
    }

    private void unusualAttribute(Name name, @Nullable String value, long number) {
        blamed = name;
        String declared = declaredPrefix(name);
        if (declared != null && namespaces) {
            involved = true;
            prefixes.declare(declared, value == null ? Long.toString(number) : value, true);
        } else {
            Name written = declared != null ? declarationName(declared) : namespaces ? name : withoutNamespace(name);
            checkName(written, "an attribute");
            involved |= !written.namespace().isEmpty();
            if (!attributes.add(written, value, number)) {
                throw duplicate(name);
            }
        }
        blamed = null;
    }

    /** Returns the prefix that an {@code xmlns} attribute declares, or null for any other attribute. */
    private static @Nullable String declaredPrefix(Name name) {
        String local = name.local();
        if (name.namespace().equals(Namespace.XMLNS)) {
            return local.equals("xmlns") && name.prefix().isEmpty() ? "" : local;
        }
        if (!name.namespace().isEmpty()) {
            return null;
        }
        if (local.equals("xmlns")) {
            return "";
        }
        return local.startsWith("xmlns:") && local.length() > "xmlns:".length()
                ? local.substring("xmlns:".length())
                : null;
    }

    private static Name declarationName(String prefix) {
        return Name.verbatim(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix);
    }

    private static Name withoutNamespace(Name name) {
        return name.namespace().equals(Namespace.XML) ? Name.verbatim("xml:" + name.local()) : name;
    }

    private XmlException duplicate(Name name) {
        blamed = name;
        return faults.refuse("the attribute " + XmlException.quote(name.toString()) + " is given twice");
    }

    void namespace(String prefix, String uri) {
        if (namespaces) {
            involved = true;
            prefixes.declare(prefix, uri, keepsRedundant);
        } else {
            unusualAttribute(declarationName(prefix), uri, 0);
        }
    }

    String qualify(Name name, boolean tagIsOpen) {
        checkName(name, "a value");
        if (!namespaces) {
            return name.local();
        }
        Binding binding = tagIsOpen ? bindForValue(name) : prefixes.inScope(name, true);
        if (binding == null) {
            throw faults.refuse("no prefix in scope can spell " + XmlException.quote(name.toString())
                    + ", and it is too late to declare one; call qualify before the element's content");
        }
        return binding.prefix.isEmpty() ? name.local() : binding.prefix + ":" + name.local();
    }

    private Binding bindForValue(Name name) {
        involved = true;
        if (name.namespace().isEmpty()) {
            return prefixes.noDefault("the value", name);
        }
        declareRootPrefixes();
        // The element chooses first, as it may change the default namespace.
        prefixes.forElement(elements.current());
        return prefixes.forOther(name, true);
    }

    private void checkName(Name name, String role) {
        Spelling spelling = Spelling.of(name);
        if (!spelling.isLegal()) {
            throw faults.refuse(XmlException.quote(name.local()) + " is not an XML name, so it cannot name " + role);
        }
        if (namespaces && spelling.hasColon()) {
            throw faults.refuse("the local name " + XmlException.quote(name.local())
                    + " holds a colon; name it {uri}local, or use XmlRenderer.withNamespaces(false)");
        }
        if (!namespaces && !name.namespace().isEmpty()) {
            throw faults.refuse(XmlException.quote(name.toString())
                    + " has a namespace, but this document is written with namespaces off");
        }
        if (!settings.repertoire.isComplete()) {
            escaper.checkLiteral(name.local(), "a name");
        }
    }

    /** Writes the gathered tag, up to its closing bracket. */
    void writeStart() {
        if (involved) {
            writeInvolvedStart();
        } else {
            out.putStart(Spelling.of(elements.current()));
        }
        if (attributes.size() > 0) {
            writeAttributes();
        }
    }

    private void writeInvolvedStart() {
        Name name = elements.current();
        int depth = elements.depth();
        declareRootPrefixes();
        byte[] lead = prefixes.forElement(name).lead;
        for (writing = 0; writing < attributes.size(); writing++) {
            if (!attributes.name(writing).namespace().isEmpty()) {
                prefixes.forOther(attributes.name(writing), false);
            }
        }
        writing = -1;
        if (lead.length > 0) {
            leads = depth < leads.length ? leads : Arrays.copyOf(leads, 2 * depth + 8);
            leads[depth] = lead;
        }
        out.put('<');
        out.put(lead);
        out.put(Spelling.of(name));
        if (scope.declaresAt(depth)) {
            scope.declaredAt(depth).forEach(this::writeDeclaration);
            defaultUri = scope.byDefault().uri;
        }
        prefixes.nextTag();
        involved = false;
    }

    private void declareRootPrefixes() {
        if (!rootPrefixesDue) {
            return;
        }
        rootPrefixesDue = false;
        if (namespaces) {
            prefixes.declareOnRoot(elements.current());
            return;
        }
        for (Namespace asked : settings.rootPrefixes) {
            Name name = declarationName(asked.prefix());
            checkName(name, "an attribute");
            // As with namespaces on, a declaration of the root's own stays.
            attributes.add(name, asked.uri(), 0);
        }
    }

    private void writeDeclaration(Binding binding) {
        out.put(binding.prefix.isEmpty() ? " xmlns" : " xmlns:");
        out.put(binding.prefix);
        out.put('=', '"');
        escaper.value(binding.uri);
        out.put('"');
    }

    private void writeAttributes() {
        if (settings.attributeOrder != null && attributes.size() > 1) {
            sortAttributes(settings.attributeOrder);
        }
        for (int i = 0; i < attributes.size(); i++) {
            writing = i;
            Name name = attributes.name(i);
            if (name.namespace().isEmpty()) {
                out.putAttributeStart(Spelling.of(name));
            } else {
                writePrefixedAttributeStart(name);
            }
            String value = attributes.value(i);
            if (value == null) {
                out.putNumber(attributes.number(i));
            } else {
                escaper.value(value);
            }
            out.put('"');
        }
        writing = -1;
        attributes.clear();
    }

    private void sortAttributes(AttributeOrder order) {
        try {
            attributes.sort(elements.current(), order);
        } catch (RuntimeException e) {
            faults.abandon();
            throw e;
        }
    }

    private void writePrefixedAttributeStart(Name name) {
        out.put(' ');
        out.put(Objects.requireNonNull(prefixes.inScope(name, false)).lead);
        out.put(Spelling.of(name));
        out.put('=', '"');
    }

    /** Ends the innermost element: with an end tag, or by closing its start tag if it is {@code empty}. */
    void writeEnd(boolean empty) {
        int depth = elements.depth();
        byte[] lead = depth < leads.length ? leads[depth] : null;
        if (empty) {
            out.put('/', '>');
        } else if (lead == null) {
            out.putEndTag(Spelling.of(elements.current()));
        } else {
            out.put('<', '/');
            out.put(lead);
            out.put(Spelling.of(elements.current()));
            out.put('>');
        }
        if (lead != null) {
            leads[depth] = null;
        }
        if (scope.declaresAt(depth)) {
            scope.leave(depth);
            defaultUri = scope.byDefault().uri;
        }
    }
}
