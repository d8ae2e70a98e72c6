package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Agenda;
import dev.brine.xml.pickle.description.AliasTable;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Conversion;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Matching;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.description.Xsi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns descriptions into readers. The content of an element is compiled once, however often it is used. */
class ReaderCompiler {
    private final Map<List<Object>, ElementReader> contents = new HashMap<>();
    private final Agenda agenda = new Agenda();

    /** Tells whether a form cannot be read in the one pass that the fields beside it share. */
    static boolean readsSeparately(Form form) {
        return picksAReader(form)
                || form instanceof Form.Mixed
                || form instanceof Form.RestAttributes
                || form instanceof Form.RestNodes
                || (form instanceof Form.Repeated repeated
                        && !repeated.inner().claims().isElement());
    }

    /** Such a form hands the element to the reader of one variant, which then deals with what is unknown in it. */
    private static boolean picksAReader(Form form) {
        return form instanceof Form.Tagged
                || form instanceof Form.Tested
                || form instanceof Form.Nillable
                || form instanceof Form.FirstOf;
    }

    /** Tells whether a description that is one element refuses what is unknown in that element. */
    static boolean isStrict(Description element) {
        Description resolved = element.resolved();
        if (resolved.form() instanceof Form.WithContent named) {
            return named.matching().strict();
        }
        boolean strict = !resolved.parts().isEmpty();
        for (Description part : resolved.parts()) {
            strict &= isStrict(part);
        }
        return strict;
    }

    /** Returns a reader of {@code content} that also deals with what is unknown in the element. */
    ElementReader content(Description content, Surroundings around) {
        Description resolved = content.resolved();
        Form form = resolved.form();
        if (picksAReader(form)) {
            return separate(resolved, around);
        } else if (form instanceof Form.Mapped mapped
                && picksAReader(mapped.inner().resolved().form())) {
            return new ElementReaders.Mapped(content(mapped.inner(), around), mapped.to());
        }
        FieldsLayout layout = new FieldsLayout(this, resolved, around, false);
        ElementReader reader = layout.build();
        if (layout.readsChildrenTwice()) {
            return new ElementReaders.Backtracking(reader);
        } else if (isCollection(resolved) && !around.others().hasContent()) {
            return new ElementReaders.Wrapper(reader, Share.of(resolved.claims(), around));
        }
        return form instanceof Form.Text text ? new ElementReaders.Leaf(Decoder.of(text.format()), reader) : reader;
    }

    private static boolean isCollection(Description content) {
        Form core = Descriptions.core(content);
        return core instanceof Form.Fallback fallback ? isCollection(fallback.inner()) : core instanceof Form.Repeated;
    }

    /** Returns a reader of a field that is ordered, or whose form {@link #readsSeparately}. */
    ElementReader separate(Description field, Surroundings around) {
        Form form = field.form();
        Share share = Share.of(field.claims(), around);
        if (field.isOrdered()) {
            return new SequenceReader(this, field, share);
        } else if (form instanceof Form.Nillable nillable) {
            return new ElementReaders.Nillable(
                    content(nillable.inner(), around.beside(Claims.ofAttribute(Xsi.NIL))),
                    content(Description.of(new Form.Constant(null)), around.beside(field.claims())));
        } else if (form instanceof Form.Repeated repeated) {
            Surroundings alone = Surroundings.alone(around.matching());
            FieldsReader item = new FieldsLayout(this, repeated.inner(), alone, true).build();
            return new GroupReader(item, Descriptions.fields(repeated.inner()), repeated.gathering(), share);
        } else if (form instanceof Form.RestNodes rest) {
            return new RestReaders.Nodes(rest.all(), share);
        } else if (form instanceof Form.RestAttributes) {
            return new RestReaders.Attributes(share);
        } else if (form instanceof Form.Mixed) {
            return mixed(field, share, around);
        }
        List<ElementReader> variants = new ArrayList<>();
        Surroundings inner = around.ofVariants(field);
        for (Description variant : field.parts()) {
            variants.add(content(variant, inner));
        }
        if (form instanceof Form.Tested tested) {
            return new ChoiceReaders.Tested(tested.test(), share, variants.get(0), variants.get(1));
        }
        return form instanceof Form.Tagged tagged ? tagged(tagged, variants, share) : ChoiceReaders.firstOf(variants);
    }

    /** Returns the readers of some descriptions that are one element each. */
    ChildReaders children(List<Description> elements) {
        Map<Name, ChildReader> named = new HashMap<>();
        ChildReader wildcard = null;
        for (Description element : elements) {
            for (Name name : element.claims().acceptedElements()) {
                named.put(name, child(element, name));
            }
            if (element.claims().hasOtherElements()) {
                wildcard = child(element, null);
            }
        }
        return new ChildReaders(new NameTable<>(named), wildcard);
    }

    /** Returns how a description of one element reads one of this name, or for null one whose name it does not know. */
    ChildReader child(Description element, @Nullable Name name) {
        Description resolved = element.resolved();
        Form form = resolved.form();
        if (form instanceof Form.WithContent described) {
            ElementReader reader = sharedContent(described.content(), described.matching());
            return new ChildReader(
                    form instanceof Form.AnyNamed ? new ElementReaders.WithName(reader) : reader,
                    described.content().claims());
        } else if (form instanceof Form.Tree) {
            return new ChildReader(
                    new ElementReaders.Tree(),
                    Description.of(new Form.RestAttributes()).claims());
        } else if (form instanceof Form.Mapped mapped) {
            return mapped(child(mapped.inner(), name), mapped.to());
        } else if (form instanceof Form.Product product) {
            return mapped(
                    child(product.parts().get(0), name),
                    new Conversion(value -> product.constructor().apply(new Object[] {value})));
        }
        return variantsFor(resolved, name);
    }

    private ChildReader variantsFor(Description sum, @Nullable Name name) {
        boolean wildcardCounts = sum.form() instanceof Form.FirstOf || !accepts(sum.claims(), name);
        List<ElementReader> readers = new ArrayList<>();
        Claims content = Claims.NONE;
        for (Description variant : sum.parts()) {
            Claims claims = variant.claims();
            if (accepts(claims, name) || (wildcardCounts && claims.hasOtherElements())) {
                ChildReader child = child(variant, name);
                readers.add(child.reader());
                content = content.plus(child.content());
            }
        }
        return new ChildReader(ChoiceReaders.firstOf(readers), content);
    }

    private static boolean accepts(Claims claims, @Nullable Name name) {
        return name != null && claims.claimedElement(name) != null;
    }

    private static ChildReader mapped(ChildReader child, Conversion to) {
        return new ChildReader(new ElementReaders.Mapped(child.reader(), to), child.content());
    }

    private ElementReader sharedContent(Description content, Matching matching) {
        List<Object> key = List.of(content.resolved(), matching);
        if (!contents.containsKey(key)) {
            ElementReaders.Link link = new ElementReaders.Link();
            contents.put(key, link);
            agenda.run(new Runnable() {
                @Override
                public void run() {
                    link.target = content(content, Surroundings.alone(matching));
                    contents.put(key, link.target);
                }
            });
        }
        return Objects.requireNonNull(contents.get(key));
    }

    private static ElementReader tagged(Form.Tagged tagged, List<ElementReader> variants, Share share) {
        Map<Object, ElementReader> byTag = new LinkedHashMap<>();
        ElementReader untagged = null;
        for (int i = 0; i < variants.size(); i++) {
            Object tag = tagged.alternatives().get(i).tag();
            if (tag == null) {
                untagged = variants.get(i);
            } else {
                byTag.put(tag, variants.get(i));
            }
        }
        Share ofTag = new Share(Claims.ofTag(tagged), share.all(), share.localNames());
        AliasTable aliases = tagged.naming() == null ? null : AliasTable.ofTags(tagged.alternatives());
        return new TaggedReader(ofTag, tagged.byName(), byTag, aliases, untagged);
    }

    private ElementReader mixed(Description mixed, Share share, Surroundings around) {
        List<Description> elements = new ArrayList<>();
        MixedReader.TextVariant text = null;
        for (Description variant : mixed.parts()) {
            if (variant.claims().isElement()) {
                elements.add(variant);
                continue;
            }
            for (Description field : Descriptions.fields(variant)) {
                if (field.form() instanceof Form.Text leaf) {
                    FieldsReader reader = new FieldsLayout(this, variant, around, false).build();
                    text = new MixedReader.TextVariant(reader, Decoder.of(leaf.format()));
                }
            }
        }
        return new MixedReader(children(elements), text, share);
    }
}
