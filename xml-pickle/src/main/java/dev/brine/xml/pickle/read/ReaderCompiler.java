package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.jit.Specializer;
import dev.brine.xml.pickle.shape.Alternative;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Conversion;
import dev.brine.xml.pickle.shape.Form;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Shapes;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.shape.Xsi;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns shapes into readers. The content of an element is compiled once, however often it is used. */
final class ReaderCompiler {
    private final Map<List<Object>, ElementReader> contents = new HashMap<>();
    private final Specializer specializer;

    ReaderCompiler(Specializer specializer) {
        this.specializer = specializer;
    }

    /** Tells whether a form cannot be read in the one pass of the scope that it stands in. */
    static boolean looksForItself(Shape shape) {
        Form form = shape.form();
        return decidesFirst(form)
                || form instanceof Form.Mixed
                || form instanceof Form.RestAttributes
                || form instanceof Form.RestNodes
                || (form instanceof Form.Repeated repeated
                        && !repeated.item().claims().isElement());
    }

    private static boolean decidesFirst(Form form) {
        return form instanceof Form.Tagged || form instanceof Form.Nillable || form instanceof Form.FirstOf;
    }

    /** Returns a reader of {@code shape} that also answers for what is unknown in the element. */
    ElementReader content(Shape shape, Surroundings around) {
        Shape resolved = shape.resolved();
        if (decidesFirst(resolved.form())) {
            return nested(resolved, around);
        }
        if (resolved.form() instanceof Form.Mapped mapped
                && decidesFirst(mapped.inner().resolved().form())) {
            return new Readers.Mapped(content(mapped.inner(), around), mapped.to());
        }
        ElementReader reader = new ScopeReader(new ScopeBuilder(this, resolved, around, false).build());
        return resolved.form() instanceof Form.Text text
                ? new Readers.Leaf(text.format(), reader)
                : specializer.copy(ElementReader.class, reader);
    }

    /** Returns a reader of a shape that {@link #looksForItself}. */
    ElementReader nested(Shape shape, Surroundings around) {
        Form form = shape.form();
        if (form instanceof Form.Tagged tagged) {
            return tagged(tagged, around.within(shape).beside(Claims.ofAttribute(tagged.attribute())));
        } else if (form instanceof Form.Nillable nillable) {
            return new Readers.Nillable(
                    content(nillable.inner(), around.beside(Claims.ofAttribute(Xsi.NIL))),
                    content(Shape.of(new Form.Constant(null)), around.beside(shape.claims())));
        } else if (form instanceof Form.FirstOf) {
            List<ElementReader> alternatives = new ArrayList<>();
            for (Shape alternative : shape.parts()) {
                alternatives.add(content(alternative, around.within(shape)));
            }
            return Readers.firstOf(alternatives);
        } else if (form instanceof Form.Repeated repeated) {
            Scope item = new ScopeBuilder(this, repeated.item(), Surroundings.alone(around.matching()), true).build();
            return new GroupReader(
                    item, Shapes.fields(repeated.item()), repeated.gathering(), shape.claims(), around.others());
        } else if (form instanceof Form.RestNodes rest) {
            return new RestReaders.Nodes(rest.all(), around.others());
        }
        return form instanceof Form.Mixed ? mixed(shape, around) : new RestReaders.Attributes(shape.claims(), around);
    }

    /** Returns the readers of some shapes that are one element each. */
    ItemTable items(List<Shape> shapes) {
        Map<Name, ElementReader> named = new LinkedHashMap<>();
        ElementReader wildcard = null;
        Claims all = Claims.NONE;
        for (Shape shape : shapes) {
            all = all.plus(shape.claims());
            for (Name name : shape.claims().elements()) {
                named.put(name, item(shape, name).reader());
            }
            if (shape.claims().hasOtherElements()) {
                wildcard = item(shape, null).reader();
            }
        }
        return new ItemTable(new NameTable<>(named, all::matchesLocally), wildcard);
    }

    /** Returns how a shape of one element reads an element of this name, or for null of a name that it does not know. */
    Item item(Shape shape, @Nullable Name name) {
        Shape resolved = shape.resolved();
        Form form = resolved.form();
        if (form instanceof Form.Named named) {
            return new Item(
                    element(named.content(), named.matching()), named.content().claims());
        } else if (form instanceof Form.AnyNamed any) {
            return new Item(
                    new Readers.WithName(element(any.content(), any.matching())),
                    any.content().claims());
        } else if (form instanceof Form.Tree) {
            return new Item(
                    new Readers.Tree(), Shape.of(new Form.RestAttributes()).claims());
        } else if (form instanceof Form.Mapped mapped) {
            return mapped(item(mapped.inner(), name), mapped.to());
        } else if (form instanceof Form.Product product) {
            return mapped(
                    item(product.parts().get(0), name),
                    new Conversion(value -> product.constructor().apply(new Object[] {value})));
        }
        return variants(resolved, name);
    }

    private Item variants(Shape sum, @Nullable Name name) {
        boolean wildcardCounts = sum.form() instanceof Form.FirstOf
                || name == null
                || !sum.claims().elements().contains(name);
        List<ElementReader> readers = new ArrayList<>();
        Claims content = Claims.NONE;
        for (Shape variant : sum.parts()) {
            Claims claims = variant.claims();
            if (claims.elements().contains(name) || (wildcardCounts && claims.hasOtherElements())) {
                Item item = item(variant, name);
                readers.add(item.reader());
                content = content.plus(item.content());
            }
        }
        return new Item(Readers.firstOf(readers), content);
    }

    private static Item mapped(Item item, Conversion to) {
        return new Item(new Readers.Mapped(item.reader(), to), item.content());
    }

    private ElementReader element(Shape content, Matching matching) {
        List<Object> key = List.of(content, matching.strict(), matching.localNames());
        ElementReader reader = contents.get(key);
        if (reader == null) {
            Readers.Link link = new Readers.Link();
            contents.put(key, link);
            reader = content(content, Surroundings.alone(matching));
            link.target = reader;
            contents.put(key, reader);
        }
        return reader;
    }

    private ElementReader tagged(Form.Tagged tagged, Surroundings around) {
        Map<Object, ElementReader> variants = new LinkedHashMap<>();
        ElementReader untagged = null;
        for (Alternative alternative : tagged.alternatives()) {
            ElementReader reader = content(alternative.shape(), around);
            Object tag = alternative.tag();
            if (tag == null) {
                untagged = reader;
            } else {
                variants.put(tag, reader);
            }
        }
        return new TaggedReader(
                tagged.attribute(), tagged.byName(), around.matching().localNames(), variants, untagged);
    }

    private ElementReader mixed(Shape mixed, Surroundings around) {
        List<Shape> elements = new ArrayList<>();
        MixedReader.TextVariant text = null;
        for (Shape variant : mixed.parts()) {
            if (variant.claims().isElement()) {
                elements.add(variant);
                continue;
            }
            for (Shape field : Shapes.fields(variant)) {
                if (field.form() instanceof Form.Text leaf) {
                    text = new MixedReader.TextVariant(
                            new ScopeBuilder(this, variant, around, false).build(), leaf.format());
                }
            }
        }
        return new MixedReader(items(elements), text, mixed.claims(), around.others());
    }
}
