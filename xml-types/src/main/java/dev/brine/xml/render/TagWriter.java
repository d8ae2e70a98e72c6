package dev.brine.xml.render;

import dev.brine.xml.Attribute;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.WriterFaults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.OutputBuffer;
import dev.brine.xml.output.Spelling;
import dev.brine.xml.render.PrefixBindings.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes start and end tags.
 *
 * <p>A plain tag, which declares nothing and whose attributes have no prefix but {@code xml}, is written as it comes.
 * Any other is <em>gathered</em> and written when its content begins, because a later declaration can change the
 * prefixes of the names before it. A plain tag that turns out not to be one is taken back from the buffer.
 */
final class TagWriter {
    private static final byte[] NOTHING = {};

    private final OutputBuffer out;
    private final Escaper escaper;
    private final RenderOptions options;
    private final ElementTrail elements;
    private final WriterFaults faults;
    private final SeenAttributes attributeNames = new SeenAttributes();
    private final List<Attribute> attributes = new ArrayList<>();
    private final PrefixBindings bindings = new PrefixBindings();
    private final PrefixChooser prefixes;
    private final TagNames names;

    /** The attributes that the open tag already had in the buffer when it was taken back, as they were written. */
    private byte[] plainAttributes = NOTHING;

    /** The default namespace as of the last tag written, or null if the next tag must be gathered. */
    private @Nullable String defaultUri = "";

    private boolean namespaces = true;
    private boolean repeatsDeclarations;

    /** Whether the prefixes given to the renderer have yet to be declared. */
    private boolean rootPrefixesDue;

    /** The attribute that is being checked or written, so that an error's path can name it. */
    private @Nullable Name attributeInHand;

    TagWriter(OutputBuffer out, Escaper escaper, RenderOptions options, ElementTrail elements, WriterFaults faults) {
        this.out = out;
        this.escaper = escaper;
        this.options = options;
        this.elements = elements;
        this.faults = faults;
        this.names = new TagNames(options.repertoire, escaper, faults);
        this.prefixes = new PrefixChooser(bindings, elements, options, escaper, faults);
    }

    /**
     * Prepares for the root.
     *
     * @param repeatsDeclarations whether to repeat declarations that are in force, which may be overriding a DTD's defaults
     */
    void beforeRoot(boolean namespaces, boolean repeatsDeclarations) {
        this.namespaces = namespaces;
        this.repeatsDeclarations = repeatsDeclarations;
        rootPrefixesDue = !options.rootPrefixes.isEmpty();
        defaultUri = rootPrefixesDue ? null : "";
    }

    /** Returns the last step of the path if an attribute is at fault, or else the empty string. */
    String attributeStep() {
        return attributeInHand == null ? "" : "/@" + attributeInHand.qualified();
    }

    /** Returns how an element is spelled here if it needs no check or declaration, and otherwise null. */
    @Nullable
    Spelling plainElement(Spelling name) {
        return name.isPlainElement(defaultUri) ? name : withPrefixInScope(name);
    }

    private @Nullable Spelling withPrefixInScope(Spelling name) {
        if (!namespaces
                || rootPrefixesDue
                || !name.isOrdinary()
                || name.name().namespace().isEmpty()) {
            return null;
        }
        Binding binding = prefixes.withoutDeclaring(name.name());
        return binding == null ? null : name.withPrefix(binding.prefix);
    }

    /** Returns how an attribute is spelled if it needs no check and no declaration can change it, and otherwise null. */
    @Nullable
    Spelling plainAttribute(Spelling name) {
        return name.isPlainAttribute() ? name : withXmlPrefix(name);
    }

    private @Nullable Spelling withXmlPrefix(Spelling name) {
        return namespaces && name.isOrdinary() && name.name().namespace().equals(Namespace.XML)
                ? name.withPrefix("xml")
                : null;
    }

    void startPlain(Spelling name) {
        attributeNames.clear();
        out.putStartTag(name);
    }

    /** Notes that the open tag has this attribute, and refuses a second of the same name. */
    void addAttributeName(Name name) {
        if (!attributeNames.add(name)) {
            throw duplicate(name);
        }
    }

    /** Adds an attribute to a plain tag, where the buffer could not take it in one step. */
    void appendAttribute(Spelling name, String value) {
        attributeInHand = name.name();
        out.reopenTag();
        out.put(' ');
        out.put(name);
        out.put('=', '"');
        escaper.value(value);
        out.put('"', '>');
        attributeInHand = null;
    }

    /** Starts to gather the tag of the innermost element. */
    void startGathering(Name name) {
        out.release();
        attributeNames.clear();
        names.check(name, "an element", namespaces);
        if (name.namespace().equals(Namespace.XMLNS)) {
            throw faults.refuse("an element cannot be in the namespace " + Namespace.XMLNS);
        }
    }

    /** Takes a tag that was started as plain out of the buffer, to gather it instead. */
    void takeBack() {
        plainAttributes = out.takeBack(elements.current());
    }

    void gatherAttribute(Name name, String value) {
        attributeInHand = name;
        String declared = TagNames.declaredPrefix(name);
        if (declared != null && namespaces) {
            prefixes.declare(declared, value, true);
        } else {
            Name written =
                    declared != null ? TagNames.declarationName(declared) : namespaces ? name : withoutNamespace(name);
            names.check(written, "an attribute", namespaces);
            addAttributeName(written);
            attributes.add(Attribute.of(written, value));
        }
        attributeInHand = null;
    }

    /** With namespaces off, an attribute is written as it is spelled if its prefix is sure to mean its namespace. */
    private Name withoutNamespace(Name name) {
        if (name.namespace().equals(Namespace.XML)) {
            return Name.verbatim("xml:" + name.local());
        }
        boolean declaredHere = !name.prefix().isEmpty()
                && attributes.contains(Attribute.of(TagNames.declarationName(name.prefix()), name.namespace()));
        return declaredHere ? Name.verbatim(name.qualified()) : name;
    }

    private XmlException duplicate(Name name) {
        attributeInHand = name;
        return faults.refuse("the attribute " + XmlException.quote(name.toString()) + " is given twice");
    }

    void namespace(String prefix, String uri) {
        if (namespaces) {
            prefixes.declare(prefix, uri, repeatsDeclarations);
        } else {
            gatherAttribute(TagNames.declarationName(prefix), uri);
        }
    }

    /** Declares an element's own list, which is immutable and may be shared with many other elements. */
    void namespaces(List<Namespace> declarations) {
        List<Namespace> due =
                namespaces && !repeatsDeclarations ? prefixes.withoutThoseInForce(declarations) : declarations;
        for (int i = 0; i < due.size(); i++) {
            namespace(due.get(i).prefix(), due.get(i).uri());
        }
    }

    String qualify(Name name, boolean tagIsOpen) {
        names.check(name, "a value", namespaces);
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
        return prefixes.forAttributeOrValue(name, true);
    }

    void writeGathered() {
        int depth = elements.depth();
        declareRootPrefixes();
        Name element = elements.current().name();
        elements.respell(Spelling.of(element).withPrefix(prefixes.forElement(element).prefix));
        for (int i = 0; i < attributes.size(); i++) {
            attributeInHand = attributes.get(i).name();
            if (!attributeInHand.namespace().isEmpty()) {
                prefixes.forAttributeOrValue(attributeInHand, false);
            }
        }
        attributeInHand = null;
        out.put('<');
        out.put(elements.current());
        if (bindings.declaresAt(depth)) {
            bindings.declaredAt(depth).forEach(this::writeDeclaration);
        }
        out.put(plainAttributes);
        writeAttributes();
        out.put('>');
        plainAttributes = NOTHING;
        defaultUri = bindings.byDefault().uri;
        prefixes.nextTag();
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
        for (Namespace asked : options.rootPrefixes) {
            Name name = TagNames.declarationName(asked.prefix());
            names.check(name, "an attribute", namespaces);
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
        if (options.attributeOrder != null && attributes.size() > 1) {
            sortAttributes(options.attributeOrder);
        }
        for (int i = 0; i < attributes.size(); i++) {
            Name name = attributes.get(i).name();
            attributeInHand = name;
            out.put(' ');
            String prefix =
                    name.namespace().isEmpty() ? "" : Objects.requireNonNull(prefixes.inScope(name, false)).prefix;
            out.put(Spelling.of(name).withPrefix(prefix));
            out.put('=', '"');
            escaper.value(attributes.get(i).value());
            out.put('"');
        }
        attributeInHand = null;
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
        }
        if (empty && options.selfClosingTags) {
            out.reopenTag();
            out.put('/', '>');
        } else {
            out.putEndTag(elements.current());
        }
        if (bindings.declaresAt(elements.depth())) {
            bindings.leave(elements.depth());
            defaultUri = bindings.byDefault().uri;
        }
    }
}
