package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.NoValue;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out the footprints of descriptions. It never looks inside a child element. */
final class Footprints {
    /** Stands for no {@code xsi:type}. */
    static final Name UNTAGGED = Name.of("", "");

    private final TextTypes textTypes = new TextTypes();
    private final Map<Description, Map<Name, Footprint>> known = new HashMap<>();

    /** Returns the footprint that goes with each {@code xsi:type} that a description may write. */
    Map<Name, Footprint> byTag(Description description) {
        Description bare = bare(description);
        Map<Name, Footprint> cases = known.get(bare);
        if (cases == null) {
            cases = find(bare);
            known.put(bare, cases);
        }
        return cases;
    }

    /** Returns the cases of any one of several descriptions. */
    Map<Name, Footprint> byTag(Collection<Description> variants) {
        return anyOf(variants.stream().map(this::byTag).toList());
    }

    /** Looks through conversions, which write nothing of their own. */
    private static Description bare(Description description) {
        Description bare = description.resolved();
        while (bare.form() instanceof Form.Mapped mapped) {
            bare = mapped.inner().resolved();
        }
        return bare;
    }

    private Map<Name, Footprint> find(Description description) {
        Form form = description.form();
        if (form instanceof Form.Product) {
            return allOf(description.parts().stream().map(this::byTag).toList());
        } else if (form instanceof Form.Fallback fallback) {
            return ofFallback(fallback);
        } else if (form instanceof Form.Nillable nillable) {
            return anyOf(List.of(byTag(nillable.inner()), untagged(Footprint.nil())));
        } else if (form instanceof Form.Tagged tagged) {
            return anyOf(tagged.alternatives().stream()
                    .map(variant -> ofVariant(tagged, variant))
                    .toList());
        } else if (form instanceof Form.Repeated || form instanceof Form.Mixed) {
            Footprint item =
                    Footprint.anyOf(List.copyOf(byTag(description.parts()).values()));
            return untagged(orNoText(item.repeated()));
        }
        if (form instanceof Form.Tested tested && tested.alternatives().get(1).accepts() instanceof NoValue) {
            return byTag(description.parts().get(0));
        }
        return form instanceof Form.Sum ? byTag(description.parts()) : untagged(ofLeaf(form));
    }

    private static Footprint orNoText(Footprint fresh) {
        fresh.text = fresh.text == null ? null : fresh.text.orEmpty();
        return fresh;
    }

    private Map<Name, Footprint> ofFallback(Form.Fallback fallback) {
        if (bare(fallback.inner()).form() instanceof Form.Attribute attribute) {
            Footprint footprint = ofLeaf(attribute);
            footprint.attributes.replaceAll((name, use) -> new AttributeUse(use.type(), false, defaultOf(fallback)));
            return untagged(footprint);
        }
        return anyOf(List.of(byTag(fallback.inner()), untagged(new Footprint())));
    }

    /** Spells the value that a missing attribute reads as. Returns null if there is none that can be written. */
    private static @Nullable String defaultOf(Form.Fallback fallback) {
        if (fallback.absence() == Form.Absence.OPTIONAL || fallback.absence() == Form.Absence.NULLABLE) {
            return null;
        }
        try {
            Object value = fallback.absent();
            Form form = fallback.inner().resolved().form();
            while (form instanceof Form.Mapped mapped) {
                value = mapped.from().apply(value);
                form = mapped.inner().resolved().form();
            }
            String text =
                    value == null ? null : ((Form.Attribute) form).format().print(value, null);
            return text != null && TextTypes.isWritable(text) ? text : null;
        } catch (RuntimeException refused) {
            return null;
        }
    }

    private Map<Name, Footprint> ofVariant(Form.Tagged choice, Alternative variant) {
        Map<Name, Footprint> content = byTag(variant.description());
        Object tag = variant.tag();
        if (tag == null) {
            return content;
        } else if (tag instanceof Name type && XsdNames.canDeclare(type)) {
            return allOf(List.of(Map.of(type, new Footprint()), content));
        }
        String text = Blanks.trim(tag.toString());
        Footprint mark = choice.attribute().equals(Xsi.NIL) && (text.equals("true") || text.equals("1"))
                ? Footprint.nil()
                : ofAttribute(choice.attribute(), TextTypes.only(tag.toString()));
        return allOf(List.of(untagged(mark), content));
    }

    private Footprint ofLeaf(Form form) {
        if (form instanceof Form.Attribute attribute) {
            return ofAttribute(attribute.name(), textTypes.of(attribute.format()));
        }
        Footprint footprint = new Footprint();
        if (form instanceof Form.Named named && XsdNames.canDeclare(named.name())) {
            footprint.particle = ModelPart.element(named.name());
            footprint.children.put(named.name(), Set.of(bare(named.content())));
        } else if (form instanceof Form.WithContent || form instanceof Form.Tree) {
            footprint.particle = ModelPart.ANY;
        } else if (form instanceof Form.Text text) {
            footprint.text = textTypes.of(text.format());
            footprint.textDefault = TextTypes.defaultOf(text.format());
        } else if (form instanceof Form.RestNodes) {
            footprint.particle = ModelPart.ANY.anyNumber();
            footprint.text = TextType.BuiltIn.STRING;
        } else if (form instanceof Form.RestAttributes) {
            footprint.hasOtherAttributes = true;
            footprint.mayHaveNil = true;
        }
        return footprint;
    }

    /** A schema cannot declare the attributes of {@code xsi}, and every validator knows four of them. */
    private static Footprint ofAttribute(Name name, TextType type) {
        Footprint footprint = new Footprint();
        if (name.namespace().equals(Namespace.XSI)) {
            footprint.isUndeclarable = name.equals(Xsi.TYPE);
            footprint.mayHaveNil = name.equals(Xsi.NIL);
            footprint.hasOtherAttributes = !Set.of("type", "nil", "schemaLocation", "noNamespaceSchemaLocation")
                    .contains(name.local());
        } else if (XsdNames.canDeclare(name)) {
            footprint.attributes.put(name, new AttributeUse(type, true, null));
        } else {
            footprint.hasOtherAttributes = true;
        }
        return footprint;
    }

    private static Map<Name, Footprint> untagged(Footprint footprint) {
        return Map.of(UNTAGGED, footprint);
    }

    /** Only one field can claim {@code xsi:type}, so all others have one case. */
    private static Map<Name, Footprint> allOf(List<Map<Name, Footprint>> fields) {
        Set<Name> tags = Set.of(UNTAGGED);
        for (Map<Name, Footprint> field : fields) {
            tags = field.keySet().equals(Set.of(UNTAGGED)) ? tags : field.keySet();
        }
        Map<Name, Footprint> cases = new LinkedHashMap<>();
        for (Name tag : tags) {
            cases.put(
                    tag,
                    Footprint.allOf(fields.stream()
                            .map(field -> field.getOrDefault(tag, field.get(UNTAGGED)))
                            .toList()));
        }
        return cases;
    }

    static Map<Name, Footprint> anyOf(List<Map<Name, Footprint>> variants) {
        Map<Name, List<Footprint>> all = new LinkedHashMap<>();
        for (Map<Name, Footprint> variant : variants) {
            variant.forEach((tag, footprint) ->
                    all.computeIfAbsent(tag, key -> new ArrayList<>()).add(footprint));
        }
        Map<Name, Footprint> cases = new LinkedHashMap<>();
        all.forEach((tag, footprints) -> cases.put(tag, Footprint.anyOf(footprints)));
        return cases;
    }
}
