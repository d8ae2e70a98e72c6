package dev.brine.xml.pickle.xsd;

import static dev.brine.xml.pickle.xsd.XsdDocuments.xs;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Description;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes the documents of a schema. A document can declare only names in its own namespace or in none. Any other is
 * declared in its own document: globally, or in a group if a global declaration of that name says something else.
 */
public final class XsdWriter {
    private final Hierarchy hierarchy;
    private final XsdDocuments documents;
    private final XsdNames typeNames = new XsdNames();
    private final XsdNames groupNames = new XsdNames();
    private final TextTypeWriter textTypes;
    private final Map<ContentType, Name> names = new HashMap<>();
    private final Deque<ContentType> unwritten = new ArrayDeque<>();
    private final Map<Name, Element> globalElements = new HashMap<>();
    private final Map<Name, TextType> globalAttributes = new HashMap<>();
    private final Map<List<Object>, Name> groups = new HashMap<>();

    private XsdWriter(TypeGraph graph, String mainNamespace) {
        hierarchy = new Hierarchy(graph);
        documents = new XsdDocuments(mainNamespace);
        textTypes = new TextTypeWriter(documents, typeNames);
    }

    /** Returns the schema of a checked description of one element, by file name. The first file is the main one. */
    public static Map<String, Element> describe(Description root) {
        TypeGraph graph = new TypeGraph(root);
        Name first = graph.roots.keySet().iterator().next();
        XsdWriter writer = new XsdWriter(graph, first.namespace());
        writer.write(graph);
        return writer.documents.finish(first.local());
    }

    private void write(TypeGraph graph) {
        graph.roots.keySet().forEach(this::notePrefix);
        graph.types.forEach(type -> type.children.keySet().forEach(this::notePrefix));
        graph.tagged.keySet().forEach(typeNames::reserve);
        graph.roots.forEach((name, slot) -> addGlobal(name, declaration(name, slot, name.namespace())));
        graph.tagged.values().forEach(this::nameOf);
        while (!unwritten.isEmpty()) {
            ContentType type = unwritten.remove();
            documents.add(type.hint.namespace(), complexType(type, type.hint.namespace()));
        }
    }

    private void notePrefix(Name name) {
        if (!name.prefix().isEmpty()) {
            documents.prefixOf(name);
        }
    }

    private Name nameOf(ContentType type) {
        return names.computeIfAbsent(type, unnamed -> {
            unwritten.add(type);
            return type.isTag ? type.hint : typeNames.freshType(type.hint.namespace(), type.hint.local());
        });
    }

    private Element complexType(ContentType type, String home) {
        ContentType.Body body = type.body;
        ContentType base = type.base;
        ContentType.Body inherited = base == null || base.isOpen ? ContentType.Body.EMPTY : base.body;
        List<ModelPart> steps = body.particle().steps();
        ModelPart own =
                ModelPart.sequence(steps.subList(inherited.particle().steps().size(), steps.size()));
        List<Element> content = new ArrayList<>();
        if (!own.isNothing()) {
            Element particle = particle(own, type, home);
            content.add(own.isLeaf() ? xs("sequence", List.of(particle)) : particle);
        }
        body.attributes().forEach((name, use) -> {
            if (!inherited.attributes().containsKey(name)) {
                content.add(attribute(name, use, home));
            }
        });
        if (body.hasOtherAttributes()) {
            content.add(xs("anyAttribute", List.of(), "processContents", "skip"));
        }
        return xs(
                "complexType",
                derivation(type, content, home),
                "name",
                nameOf(type).local(),
                "abstract",
                type.isAbstract ? "true" : null,
                "mixed",
                body.mixed() ? "true" : null);
    }

    private List<Element> derivation(ContentType type, List<Element> content, String home) {
        ContentType base = type.base;
        TextType text = type.body.text();
        Element step;
        if (base == null) {
            if (text == null) {
                return content;
            }
            step = xs("extension", content, "base", textTypes.refer(text, type.hint.local() + "Text", home));
        } else {
            if (text != null && base.isOpen) {
                String simple = textTypes.refer(text, type.hint.local() + "Text", home);
                content.add(0, xs("simpleType", List.of(xs("restriction", List.of(), "base", simple))));
            }
            step = xs(base.isOpen ? "restriction" : "extension", content, "base", documents.refer(nameOf(base), home));
        }
        return List.of(xs(text == null ? "complexContent" : "simpleContent", List.of(step)));
    }

    private Element particle(ModelPart particle, ContentType owner, String home) {
        Name name = particle.name();
        Element term;
        if (name != null) {
            term = element(name, Objects.requireNonNull(owner.children.get(name)), home);
        } else if (particle.isLeaf()) {
            term = xs("any", List.of(), "processContents", "skip");
        } else {
            term = xs(
                    particle.kind() == ModelPart.Kind.CHOICE ? "choice" : "sequence",
                    particle.parts().stream()
                            .map(part -> particle(part, owner, home))
                            .toList());
        }
        term = particle.optional() ? term.withAttribute("minOccurs", "0") : term;
        return particle.repeats() ? term.withAttribute("maxOccurs", "unbounded") : term;
    }

    private Element element(Name name, ElementSlot slot, String home) {
        String namespace = name.namespace();
        if (namespace.equals(home)) {
            return declaration(name, slot, home);
        } else if (namespace.isEmpty()) {
            return declaration(name, slot, home).withAttribute("form", "unqualified");
        }
        Element declaration = declaration(name, slot, namespace);
        if (!globalElements.containsKey(name) && !hierarchy.checksLaxly()) {
            addGlobal(name, declaration);
        }
        return declaration.equals(globalElements.get(name))
                ? xs("element", List.of(), "ref", documents.refer(name, home))
                : inGroup("group", name, xs("sequence", List.of(declaration)), home);
    }

    private void addGlobal(Name name, Element declaration) {
        globalElements.put(name, declaration);
        documents.add(name.namespace(), declaration);
    }

    private Element declaration(Name name, ElementSlot slot, String home) {
        ContentType type = hierarchy.declaredType(slot);
        TextType simple = type == null ? null : type.asSimple();
        TextType text = type == null ? null : type.body.text();
        String reference = simple != null
                ? textTypes.refer(simple, name.local(), home)
                : documents.refer(type == null ? Name.of(XsdNames.XS, "anyType") : nameOf(type), home);
        return xs(
                "element",
                List.of(),
                "name",
                name.local(),
                "type",
                reference,
                "default",
                text != null && TextTypeWriter.takesDefault(text) ? slot.fallback() : null,
                "nillable",
                slot.nillable() ? "true" : null);
    }

    private Element attribute(Name name, AttributeUse use, String home) {
        String namespace = name.namespace();
        if (namespace.isEmpty() || namespace.equals(home)) {
            return localAttribute(name, use, home);
        }
        if (!globalAttributes.containsKey(name) && !hierarchy.checksLaxly()) {
            globalAttributes.put(name, use.type());
            documents.add(namespace, attributeDeclaration(name, use.type(), namespace));
        }
        return use.type().equals(globalAttributes.get(name))
                ? used(xs("attribute", List.of(), "ref", documents.refer(name, home)), use)
                : inGroup("attributeGroup", name, localAttribute(name, use, namespace), home);
    }

    private Element localAttribute(Name name, AttributeUse use, String home) {
        List<String> words = use.type().words();
        boolean isFixed = use.required() && words.size() == 1 && use.type().equals(TextTypes.only(words.get(0)));
        Element declaration = isFixed
                ? attributeDeclaration(name, TextType.BuiltIn.STRING, home).withAttribute("fixed", words.get(0))
                : attributeDeclaration(name, use.type(), home);
        return used(name.namespace().isEmpty() ? declaration : declaration.withAttribute("form", "qualified"), use);
    }

    private Element attributeDeclaration(Name name, TextType type, String home) {
        return xs("attribute", List.of(), "name", name.local(), "type", textTypes.refer(type, name.local(), home));
    }

    private static Element used(Element attribute, AttributeUse use) {
        String fallback = use.fallback();
        if (use.required()) {
            return attribute.withAttribute("use", "required");
        }
        return fallback != null && TextTypeWriter.takesDefault(use.type())
                ? attribute.withAttribute("default", fallback)
                : attribute;
    }

    /** Returns a reference to a group that holds only one declaration. */
    private Element inGroup(String kind, Name declared, Element content, String home) {
        Name group = groups.computeIfAbsent(List.of(declared, content), unseen -> {
            Name name = groupNames.fresh(declared.namespace(), declared.local());
            documents.add(name.namespace(), xs(kind, List.of(content), "name", name.local()));
            return name;
        });
        return xs(kind, List.of(), "ref", documents.refer(group, home));
    }
}
