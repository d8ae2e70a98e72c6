package dev.brine.xml.render;

import dev.brine.xml.Attribute;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.Faults;
import dev.brine.xml.output.Buffer;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Spelling;
import dev.brine.xml.render.Scope.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks names and writes tags.
 *
 * <p>A plain tag, which has no prefixes or declarations, is written as it comes. Any other is <em>gathered</em> and
 * written when its content begins, because a later declaration can change the prefixes of the names before it. A plain
 * tag that turns out not to be one is taken back from the buffer.
 */
final class Tags {
    private static final byte[] NOTHING = {};

    /** A gathered element that is still open, and the prefix it was written with. */
    private record Gathered(int depth, Binding prefix) {}

    private final Buffer out;
    private final Escaper escaper;
    private final Settings settings;
    private final OpenElements elements;
    private final Faults faults;
    private final AttributeNames attributeNames = new AttributeNames();
    private final List<Attribute> attributes = new ArrayList<>();
    private final List<Gathered> gathered = new ArrayList<>();
    private final Scope scope = new Scope();
    private final Prefixes prefixes;

    /** The depth of the last in {@code gathered}. */
    private int gatheredDepth;

    /** The attributes that the open tag had when it was taken back. */
    private byte[] takenBack = NOTHING;

    /** The default namespace as of the last tag written, or null if the next tag must be gathered. */
    private @Nullable String defaultUri = "";

    private boolean namespaces = true;
    private boolean keepsRedundant;

    private boolean rootPrefixesDue;

    /** The attribute at fault, for the path of an error. */
    private @Nullable Name blamed;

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
        defaultUri = rootPrefixesDue ? null : "";
    }

    /** Returns the last step of the path if an attribute is at fault, or else the empty string. */
    String attributeStep() {
        return blamed == null ? "" : "/@" + blamed.qualified();
    }

    /** Tells whether an element of this name needs no check, prefix or declaration here. */
    boolean isPlain(Spelling name) {
        return name.isPlainElement(defaultUri);
    }

    void startPlain(Spelling name) {
        attributeNames.clear();
        out.putStartTag(name);
    }

    /** Adds a plain attribute's name to a plain tag. */
    void claim(Name name) {
        if (!attributeNames.add(name)) {
            throw duplicate(name);
        }
    }

    /** Adds a claimed attribute that the buffer could not take in one step. */
    void appendAttribute(Spelling name, String value) {
        blamed = name.name();
        out.reopenTag();
        out.put(' ');
        out.put(name);
        out.put('=', '"');
        escaper.value(value);
        out.put('"', '>');
        blamed = null;
    }

    /** Starts to gather the tag of the innermost element. */
    void startGathering(Name name) {
        out.release();
        attributeNames.clear();
        checkName(name, "an element");
        if (name.namespace().equals(Namespace.XMLNS)) {
            throw faults.refuse("an element cannot be in the namespace " + Namespace.XMLNS);
        }
    }

    /** Goes over to gathering a tag that was started as plain. */
    void takeBack() {
        takenBack = out.takeBack(elements.current());
    }

    void gatherAttribute(Name name, String value) {
        blamed = name;
        String declared = declaredPrefix(name);
        if (declared != null && namespaces) {
            prefixes.declare(declared, value, true);
        } else {
            Name written = declared != null ? declarationName(declared) : namespaces ? name : withoutNamespace(name);
            checkName(written, "an attribute");
            claim(written);
            attributes.add(Attribute.of(written, value));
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

    /** With namespaces off, an attribute is written as it is spelled if its prefix is sure to mean its namespace. */
    private Name withoutNamespace(Name name) {
        if (name.namespace().equals(Namespace.XML)) {
            return Name.verbatim("xml:" + name.local());
        }
        boolean declaredHere = !name.prefix().isEmpty()
                && attributes.contains(Attribute.of(declarationName(name.prefix()), name.namespace()));
        return declaredHere ? Name.verbatim(name.qualified()) : name;
    }

    private XmlException duplicate(Name name) {
        blamed = name;
        return faults.refuse("the attribute " + XmlException.quote(name.toString()) + " is given twice");
    }

    void namespace(String prefix, String uri) {
        if (namespaces) {
            prefixes.declare(prefix, uri, keepsRedundant);
        } else {
            gatherAttribute(declarationName(prefix), uri);
        }
    }

    /** Declares an element's own list, which is immutable and may be shared with many other elements. */
    void namespaces(List<Namespace> declarations) {
        List<Namespace> due = namespaces && !keepsRedundant ? prefixes.withoutThoseInForce(declarations) : declarations;
        for (int i = 0; i < due.size(); i++) {
            namespace(due.get(i).prefix(), due.get(i).uri());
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
        if (name.namespace().isEmpty()) {
            return prefixes.noDefault("the value", name);
        }
        declareRootPrefixes();
        // The element chooses first, as it may change the default namespace.
        prefixes.forElement(elements.current().name());
        return prefixes.forOther(name, true);
    }

    private void checkName(Name name, String role) {
        Spelling spelling = Spelling.of(name);
        if (!spelling.isLegal()) {
            throw faults.refuse(XmlException.quote(name.local()) + " is not an XML name, so it cannot name " + role);
        }
        if (namespaces && spelling.hasColon()) {
            throw faults.refuse("the local name " + XmlException.quote(name.local())
                    + " holds a colon; name it {uri}local"
                    + (name.namespace().isEmpty() ? ", or use XmlRenderer.withNamespaces(false)" : " with no prefix"));
        }
        if (!namespaces && !name.namespace().isEmpty()) {
            throw faults.refuse(XmlException.quote(name.toString())
                    + " has a namespace, but this document is written with namespaces off");
        }
        if (!settings.repertoire.isComplete()) {
            escaper.checkLiteral(name.local(), "a name");
        }
    }

    void writeGathered() {
        int depth = elements.depth();
        declareRootPrefixes();
        Binding prefix = prefixes.forElement(elements.current().name());
        for (int i = 0; i < attributes.size(); i++) {
            blamed = attributes.get(i).name();
            if (!blamed.namespace().isEmpty()) {
                prefixes.forOther(blamed, false);
            }
        }
        blamed = null;
        out.put('<');
        out.put(prefix.lead);
        out.put(elements.current());
        if (scope.declaresAt(depth)) {
            scope.declaredAt(depth).forEach(this::writeDeclaration);
        }
        out.put(takenBack);
        writeAttributes();
        out.put('>');
        takenBack = NOTHING;
        defaultUri = scope.byDefault().uri;
        prefixes.nextTag();
        gathered.add(new Gathered(depth, prefix));
        gatheredDepth = depth;
    }

    private void declareRootPrefixes() {
        if (!rootPrefixesDue) {
            return;
        }
        rootPrefixesDue = false;
        if (namespaces) {
            prefixes.declareOnRoot(elements.current().name());
            return;
        }
        for (Namespace asked : settings.rootPrefixes) {
            Name name = declarationName(asked.prefix());
            checkName(name, "an attribute");
            // As with namespaces on, a declaration of the root's own stays.
            if (attributeNames.add(name)) {
                attributes.add(Attribute.of(name, asked.uri()));
            }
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
            Name name = attributes.get(i).name();
            blamed = name;
            out.put(' ');
            if (!name.namespace().isEmpty()) {
                out.put(Objects.requireNonNull(prefixes.inScope(name, false)).lead);
            }
            out.put(Spelling.of(name));
            out.put('=', '"');
            escaper.value(attributes.get(i).value());
            out.put('"');
        }
        blamed = null;
        attributes.clear();
    }

    private void sortAttributes(AttributeOrder order) {
        try {
            Name element = elements.current().name();
            attributes.sort((a, b) -> order.compare(element, a.name(), b.name()));
        } catch (RuntimeException e) {
            faults.abandon();
            throw e;
        }
    }

    /** Ends the innermost element: with an end tag, or by changing its start tag if it is {@code empty}. */
    void writeEnd(boolean empty) {
        if (empty) {
            out.release();
            out.reopenTag();
            out.put('/', '>');
        } else if (elements.depth() != gatheredDepth) {
            out.putEndTag(elements.current());
        } else {
            writeGatheredEndTag();
        }
        if (elements.depth() == gatheredDepth) {
            leaveGathered();
        }
    }

    private void writeGatheredEndTag() {
        out.put('<', '/');
        out.put(gathered.get(gathered.size() - 1).prefix().lead);
        out.put(elements.current());
        out.put('>');
    }

    private void leaveGathered() {
        scope.leave(gatheredDepth);
        defaultUri = scope.byDefault().uri;
        gathered.remove(gathered.size() - 1);
        gatheredDepth =
                gathered.isEmpty() ? 0 : gathered.get(gathered.size() - 1).depth();
    }
}
