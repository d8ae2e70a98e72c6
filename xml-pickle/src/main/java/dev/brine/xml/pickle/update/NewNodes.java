package dev.brine.xml.pickle.update;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.update.Sketch.Described;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes the trees for what a document lacks, without recursion, with the names and variants that the document uses. */
final class NewNodes {
    /** The editor indents nothing in an element that holds text, even an empty one. */
    private static final Text NO_INDENTATION = Text.of("");

    private final DocumentPatch patch;
    private final @Nullable ElementView parent;
    private final Name parentInModel;
    private final Rigour rigour;

    /** {@code parent} is null for a new root. */
    NewNodes(DocumentPatch patch, @Nullable ElementView parent, Name parentInModel, Rigour rigour) {
        this.patch = patch;
        this.parent = parent;
        this.parentInModel = parentInModel;
        this.rigour = rigour;
    }

    /** Takes an element or an aside. */
    Node of(Sketch sketch) {
        if (sketch instanceof Sketch.Aside aside) {
            return aside.node;
        }
        String defaultUri = parent == null ? "" : parent.namespaceOf("").orElse("");
        Deque<OpenElement> open = new ArrayDeque<>();
        open.push(new OpenElement(
                (Tag) sketch, parentInModel, parent == null ? parentInModel : parent.name(), defaultUri));
        while (true) {
            OpenElement current = open.element();
            if (!current.rest.hasNext()) {
                Element done = open.pop().toElement();
                if (open.isEmpty()) {
                    return done;
                }
                open.element().nodes.add(done);
                continue;
            }
            Sketch next = current.rest.next();
            if (next instanceof Tag child) {
                open.push(new OpenElement(child, current.sketch.name, current.name, current.defaultUri));
            } else {
                current.add(next);
            }
        }
    }

    private final class OpenElement {
        final Tag sketch;
        final Name name;
        final Iterator<Sketch> rest;
        final List<Node> nodes = new ArrayList<>();
        private final List<Attribute> attributes = new ArrayList<>();
        private final Map<String, String> declared = new LinkedHashMap<>();

        /** The default namespace of the original, or null once a new element may have declared another. */
        @Nullable
        String defaultUri;

        OpenElement(Tag given, Name outerInModel, Name outer, @Nullable String outerDefault) {
            boolean isAsWritten = rigour == Rigour.AS_WRITTEN || patch.rigourOf(given) == Rigour.AS_WRITTEN;
            sketch = isAsWritten ? given : patch.sketcher.respelled(given, patch.document.variants());
            name = sketch instanceof Described described ? nameOf(described, outerInModel, outer) : sketch.name;
            List<Sketch> flat = new ArrayList<>();
            flatten(sketch, flat);
            rest = flat.iterator();
            for (Namespace namespace :
                    sketch instanceof Sketch.Kept kept ? kept.tree.namespaces() : sketch.namespaces) {
                if (sketch instanceof Sketch.Kept || !namespace.prefix().isEmpty()) {
                    declared.put(namespace.prefix(), namespace.uri());
                }
            }
            boolean keepsDefault =
                    name.namespace().equals(outerDefault) || ValuePrefixes.boundTo(name.namespace(), parent) != null;
            defaultUri = keepsDefault ? outerDefault : null;
            if (name.namespace().isEmpty()) {
                leaveDefaultNamespace();
            }
        }

        void add(Sketch part) {
            if (part instanceof Sketch.Aside aside) {
                nodes.add(aside.node);
            } else if (part instanceof Scalar scalar) {
                String text = Scalars.spell(scalar, this::qualify);
                if (scalar.attribute == null) {
                    nodes.add(TextPatch.nodeOf(scalar, text));
                } else {
                    attributes.add(Attribute.of(scalar.attribute, text));
                }
            }
        }

        Element toElement() {
            if (sketch.keepsSpace) {
                nodes.add(NO_INDENTATION);
            }
            List<Namespace> namespaces = new ArrayList<>();
            declared.forEach((prefix, uri) -> namespaces.add(Namespace.of(prefix, uri)));
            return Element.of(name, namespaces, attributes, nodes);
        }

        private String qualify(Name value) {
            if (value.namespace().isEmpty()) {
                leaveDefaultNamespace();
            }
            return value.namespace().equals(defaultUri)
                    ? value.local()
                    : patch.prefixes.qualify(value, parent, declared::put);
        }

        /** The editor leaves the declaration out where there is no default namespace. */
        private void leaveDefaultNamespace() {
            declared.put("", "");
            defaultUri = "";
        }
    }

    /** Where local names are enough, an element that is in its parent's namespace in the model is so here too. */
    private Name nameOf(Described sketch, Name outerInModel, Name outer) {
        Name usual = patch.document.nameFor(sketch.element);
        boolean followsParent = sketch.form() instanceof Form.Named
                && sketch.form().matching().localNames()
                && sketch.name.namespace().equals(outerInModel.namespace());
        if (usual != null) {
            return usual;
        }
        return followsParent ? Name.of(outer.namespace(), sketch.name.local(), outer.prefix()) : sketch.name;
    }

    private static void flatten(Sketch holder, List<Sketch> flat) {
        for (Sketch part : holder.parts) {
            if (part instanceof Sketch.Lane || part instanceof Sketch.Group) {
                flatten(part, flat);
            } else {
                flat.add(part);
            }
        }
    }
}
