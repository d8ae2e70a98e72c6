package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Form;
import dev.brine.xml.pickle.shape.Form.Absence;
import dev.brine.xml.pickle.shape.Form.Gathering;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Shapes;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.text.StringFormats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the slots of one {@link Scope}, and the parts that read them. */
final class ScopeBuilder {
    /** In place of a reserved slot: take a new one. */
    private static final int ANY_SLOT = -1;

    /** In place of a reserved slot: this is the outermost part, and no slot is taken yet. */
    private static final int OUTERMOST = -2;

    // What pads the shortcuts. Neither is ever called.
    private static final AttributeSlot NO_ATTRIBUTE = new AttributeSlot(0, StringFormats.ANY, false);
    private static final ChildSlot NO_CHILD = new ChildSlots.Listed(0, new Readers.Tree());

    private final ReaderCompiler compiler;
    private final Shape whole;
    private final Surroundings around;
    private final boolean inGroup;
    private final Claims known;

    private final Map<Name, AttributeSlot> attributes = new LinkedHashMap<>();
    private final Map<Name, ChildSlot> children = new LinkedHashMap<>();
    private @Nullable ChildSlot wildcard;
    private Claims nested = Claims.NONE;

    private int textSlot = -1;
    private int size;

    ScopeBuilder(ReaderCompiler compiler, Shape whole, Surroundings around, boolean inGroup) {
        this.compiler = compiler;
        this.whole = whole;
        this.around = around;
        this.inGroup = inGroup;
        known = whole.claims().plus(around.others());
    }

    Scope build() {
        Part root = part(whole, OUTERMOST, false);
        Claims claims = whole.claims();
        boolean localNames = around.matching().localNames();
        Leftovers leftovers = new Leftovers(claims.minus(nested), around.beside(nested));
        return new Scope(
                size,
                NameTable.shortcuts(attributes, NO_ATTRIBUTE),
                NameTable.shortcuts(children, NO_CHILD),
                new NameTable<>(attributes, name -> localNames && !Claims.isReserved(name)),
                new NameTable<>(children, claims::matchesLocally),
                wildcard,
                textSlot,
                leftovers,
                leftovers.refusesText(),
                root,
                flat(root));
    }

    private Scope.@Nullable Flat flat(Part root) {
        return root instanceof Parts.Product product && product.parts().size() == size && size <= Eight.SIZE
                ? new Scope.Flat(Eight.of(product.parts(), new Parts.Constant(null)), product.constructor())
                : null;
    }

    /** An {@code optional} part is all there is to an optional field, so it may read as absent though it is there. */
    private Part part(Shape unresolved, int reserved, boolean optional) {
        Shape shape = unresolved.resolved();
        Form form = shape.form();
        if (shape.claims().isElement() && (inGroup || !triesSeveralNames(shape))) {
            return children(shape, null, take(reserved), optional);
        } else if (ReaderCompiler.looksForItself(shape)) {
            Surroundings inner = around.around(shape, whole);
            nested = nested.plus(shape.claims());
            return new Parts.Nested(
                    compiler.nested(shape, inner), shape.claims(), inner, form instanceof Form.Nillable);
        } else if (form instanceof Form.Repeated repeated) {
            return children(repeated.item(), repeated.gathering(), take(reserved), false)
                    .orElse(Gatherer.empty(repeated.gathering()));
        } else if (form instanceof Form.Attribute attribute) {
            int slot = take(reserved);
            attributes.put(attribute.name(), new AttributeSlot(slot, attribute.format(), optional));
            return new Parts.Slot(slot, shape.claims(), known, true, false, null);
        } else if (form instanceof Form.Text text) {
            textSlot = take(reserved);
            return new Parts.Text(textSlot, text.format());
        } else if (form instanceof Form.Mapped mapped) {
            return new Parts.Mapped(part(mapped.inner(), reserved, optional), mapped.to());
        } else if (form instanceof Form.Fallback fallback) {
            return fallback(fallback, reserved);
        } else if (form instanceof Form.Product product) {
            return product(product, reserved, optional);
        }
        return form instanceof Form.Constant constant ? new Parts.Constant(constant.value()) : choice(shape);
    }

    /** Several of the names may be there at once, and then the order of the alternatives decides. */
    private static boolean triesSeveralNames(Shape shape) {
        Shape resolved = shape.resolved();
        Claims claims = resolved.claims();
        if (resolved.form() instanceof Form.FirstOf) {
            return claims.elements().size() + (claims.hasOtherElements() ? 1 : 0) > 1;
        }
        for (Shape part : resolved.parts()) {
            if (triesSeveralNames(part)) {
                return true;
            }
        }
        return false;
    }

    private Part fallback(Form.Fallback fallback, int reserved) {
        Part inner = part(fallback.inner(), reserved == OUTERMOST ? ANY_SLOT : reserved, true);
        boolean asOptional = fallback.absence() == Absence.OPTIONAL;
        return inner instanceof Parts.Slot slot && !asOptional
                ? slot.orElse(fallback.absent())
                : new Parts.Fallback(inner, asOptional, fallback.absent());
    }

    private Part product(Form.Product product, int reserved, boolean optional) {
        Part[] parts = new Part[product.parts().size()];

        boolean outermost = reserved == OUTERMOST;
        if (outermost) {
            size = parts.length;
        }
        for (int i = 0; i < parts.length; i++) {
            int slot = parts.length == 1 ? reserved : ANY_SLOT;
            parts[i] = part(product.parts().get(i), outermost ? i : slot, optional && parts.length == 1);
        }
        return new Parts.Product(List.of(parts), product.constructor());
    }

    private Part choice(Shape choice) {
        List<Part> variants = new ArrayList<>();
        List<Claims> claims = new ArrayList<>();
        for (Shape variant : choice.parts()) {
            variants.add(part(variant, ANY_SLOT, false));
            claims.add(variant.claims());
        }
        return new Parts.Choice(
                variants, claims, choice.claims(), known, Shapes.variantForNothing(choice.alternatives()));
    }

    private Parts.Slot children(Shape item, @Nullable Gathering gathering, int slot, boolean optional) {
        Claims claims = item.claims();

        for (Name name : claims.elements()) {
            Item named = compiler.item(item, name);
            children.put(name, childSlot(slot, named, claims, gathering, optional));
        }
        if (claims.hasOtherElements()) {
            Item any = compiler.item(item, null);
            wildcard = childSlot(slot, any, claims, gathering, optional);
        }
        return new Parts.Slot(slot, claims, known, true, inGroup, null);
    }

    private static ChildSlot childSlot(
            int slot, Item item, Claims field, @Nullable Gathering gathering, boolean optional) {
        if (gathering == null) {
            return new ChildSlots.Single(slot, item.reader(), field, optional ? item.content() : null);
        }
        return gathering == Gathering.LIST
                ? new ChildSlots.Listed(slot, item.reader())
                : new ChildSlots.Gathered(slot, item.reader(), gathering);
    }

    private int take(int reserved) {
        return reserved >= 0 ? reserved : size++;
    }
}
