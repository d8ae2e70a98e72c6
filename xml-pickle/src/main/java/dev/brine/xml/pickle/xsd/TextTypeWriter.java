package dev.brine.xml.pickle.xsd;

import static dev.brine.xml.pickle.xsd.XsdDocuments.xs;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.datatype.Constraint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes each simple type once, named after its first user. */
final class TextTypeWriter {
    private static final TextType QNAME = new TextType.BuiltIn("QName");

    private final XsdDocuments documents;
    private final XsdNames typeNames;
    private final Map<TextType, Name> names = new HashMap<>();

    TextTypeWriter(XsdDocuments documents, XsdNames typeNames) {
        this.documents = documents;
        this.typeNames = typeNames;
    }

    /**
     * Tells whether a validator is sure to take a written text as a default. It would need the prefix of a name, and it
     * matches a pattern against the value's canonical spelling.
     */
    static boolean takesDefault(TextType type) {
        return !type.involves(part -> part.equals(QNAME)
                || (part instanceof TextType.Restricted step
                        && step.facets().containsKey(Constraint.Kind.PATTERN)
                        && !step.base()
                                .involves(base ->
                                        base.equals(TextType.BuiltIn.STRING) || base.equals(TextType.BuiltIn.TOKEN))));
    }

    /** Spells a reference to a type, in the document for {@code home}. */
    String refer(TextType type, String user, String home) {
        Name name = type instanceof TextType.BuiltIn builtIn ? Name.of(XsdNames.XS, builtIn.local()) : names.get(type);
        if (name == null) {
            List<Element> content = new ArrayList<>();
            TextType defined = type;
            if (type instanceof TextType.Explained explained) {
                name = typeNames.fresh(home, explained.name());
                Element note = xs("documentation", List.of()).withText(explained.explanation());
                content.add(xs("annotation", List.of(note)));
                defined = explained.type();
            } else {
                name = typeNames.freshType(home, user);
            }
            names.put(type, name);
            content.add(definition(defined, home));
            documents.add(home, xs("simpleType", content, "name", name.local()));
        }
        return documents.refer(name, home);
    }

    private Element definition(TextType type, String home) {
        if (type instanceof TextType.Restricted step) {
            List<Element> facets = new ArrayList<>();
            step.facets().forEach((kind, values) -> {
                boolean areNames =
                        kind == Constraint.Kind.ENUMERATION && step.base().equals(QNAME);
                for (String value : values) {
                    facets.add(xs(
                            kind.local, List.of(), "value", areNames ? documents.spell(Name.of(value), home) : value));
                }
            });
            return madeOf("restriction", "base", List.of(step.base()), facets, home);
        } else if (type instanceof TextType.Items list) {
            return madeOf("list", "itemType", List.of(list.item()), List.of(), home);
        }
        return madeOf("union", "memberTypes", ((TextType.OneOf) type).members(), List.of(), home);
    }

    /** Refers to the types that have names of their own, and holds the others. */
    private Element madeOf(String kind, String attribute, List<TextType> types, List<Element> facets, String home) {
        List<String> references = new ArrayList<>();
        List<Element> children = new ArrayList<>();
        for (TextType type : types) {
            if (type instanceof TextType.BuiltIn || type instanceof TextType.Explained) {
                references.add(refer(type, "", home));
            } else {
                children.add(xs("simpleType", List.of(definition(type, home))));
            }
        }
        children.addAll(facets);
        return xs(kind, children, attribute, references.isEmpty() ? null : String.join(" ", references));
    }
}
