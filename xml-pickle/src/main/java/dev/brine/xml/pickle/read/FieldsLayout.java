package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Surroundings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes one {@link FieldsReader}: gives each field a slot, and an assembler that takes its value from there. */
final class FieldsLayout {
    /** In place of a reserved slot: take a new one. */
    private static final int ANY_SLOT = -1;

    /** In place of a reserved slot: this is the whole content, and no slot is taken yet. */
    private static final int OUTERMOST = -2;

    private final ReaderCompiler compiler;
    private final Description whole;
    private final Surroundings around;
    private final boolean inGroup;
    private final Claims known;

    private final Map<Name, AttributeSlot> attributes = new HashMap<>();
    private final Map<Name, ChildSlot> children = new HashMap<>();
    private final List<ElementReader> separate = new ArrayList<>();
    private Claims claimedSeparately = Claims.NONE;
    private @Nullable ChildSlot wildcard;
    private int textSlot = -1;
    private int size;

    /** With {@code inGroup}, {@code whole} is an item of several elements and not the content of one. */
    FieldsLayout(ReaderCompiler compiler, Description whole, Surroundings around, boolean inGroup) {
        this.compiler = compiler;
        this.whole = whole;
        this.around = around;
        this.inGroup = inGroup;
        known = whole.claims().plus(around.others());
    }

    FieldsReader build() {
        Assembler assembler = assembler(whole, OUTERMOST, false);
        Claims own = whole.claims().minus(claimedSeparately);
        boolean mayBeAbsent = Descriptions.core(whole) instanceof Form.Fallback;
        return new FieldsReader(
                size,
                new NameTable<>(attributes),
                new NameTable<>(children),
                wildcard,
                textSlot,
                separate,
                new Share(own, known, around.matching().localNames()),
                new Leftovers(own, around.beside(claimedSeparately), mayBeAbsent),
                assembler);
    }

    /** Tells whether a child that a list gives up on is read again, by the wildcard. */
    boolean readsChildrenTwice() {
        return wildcard != null && children.values().stream().anyMatch(ChildSlot::endsAtFailure);
    }

    /** With {@code optional}, the field is all there is to an optional one, so it may be absent though it is there. */
    private Assembler assembler(Description unresolved, int reserved, boolean optional) {
        Description field = unresolved.resolved();
        Form form = field.form();
        if (field.claims().isElement() && (inGroup || !triesSeveralNames(field))) {
            return children(field, null, take(reserved), optional);
        } else if (inGroup && form instanceof Form.Tested) {
            return assembler(field.parts().get(0), reserved, optional);
        } else if (field.isOrdered() || ReaderCompiler.readsSeparately(form)) {
            return separate(field);
        } else if (form instanceof Form.Repeated repeated) {
            return children(repeated.inner(), repeated.gathering(), take(reserved), false)
                    .orElse(false, Gatherer.empty(repeated.gathering()));
        } else if (form instanceof Form.Attribute attribute) {
            int slot = take(reserved);
            for (Name name : field.claims().acceptedAttributes()) {
                attributes.put(name, new AttributeSlot(slot, Decoder.of(attribute.format()), optional, field.claims()));
            }
            return new SlotAssemblers.Slot(slot, field.claims(), known, true, false, false, null);
        } else if (form instanceof Form.Text text) {
            textSlot = take(reserved);
            return new SlotAssemblers.OwnText(textSlot, Decoder.of(text.format()));
        } else if (form instanceof Form.Mapped mapped) {
            return new Assemblers.Mapped(assembler(mapped.inner(), reserved, optional), mapped.to());
        } else if (form instanceof Form.Fallback fallback) {
            return fallback(fallback, reserved);
        } else if (form instanceof Form.Product product) {
            return product(product, reserved, optional);
        }
        return form instanceof Form.Constant constant ? new Assemblers.Constant(constant.value()) : choice(field);
    }

    /** In such a firstOf, several of the names may be there at once, and then the order of the variants decides. */
    private static boolean triesSeveralNames(Description field) {
        Description resolved = field.resolved();
        Claims claims = resolved.claims();
        if (resolved.form() instanceof Form.FirstOf) {
            return claims.elements().size() + (claims.hasOtherElements() ? 1 : 0) > 1;
        }
        for (Description part : resolved.parts()) {
            if (triesSeveralNames(part)) {
                return true;
            }
        }
        return false;
    }

    private Assembler separate(Description field) {
        Surroundings inner = around.ofPart(field, whole);
        ElementReader reader = compiler.separate(field, inner);
        separate.add(reader);
        claimedSeparately = claimedSeparately.plus(field.claims());
        return new SlotAssemblers.Separate(
                reader, Share.of(field.claims(), inner), field.form() instanceof Form.Nillable);
    }

    private Assembler fallback(Form.Fallback fallback, int reserved) {
        Assembler inner = assembler(fallback.inner(), reserved == OUTERMOST ? ANY_SLOT : reserved, true);
        boolean asOptional = fallback.absence() == Form.Absence.OPTIONAL;
        return inner instanceof SlotAssemblers.Slot slot
                ? slot.orElse(asOptional, fallback.absent())
                : new Assemblers.Fallback(inner, asOptional, fallback.absent());
    }

    private Assembler product(Form.Product product, int reserved, boolean optional) {
        int count = product.parts().size();
        boolean outermost = reserved == OUTERMOST;
        if (outermost) {
            size = count;
        }
        List<Assembler> fields = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int slot = outermost ? i : count == 1 ? reserved : ANY_SLOT;
            fields.add(assembler(product.parts().get(i), slot, optional && count == 1));
        }
        return Assemblers.Product.of(fields, product.constructor(), outermost && size == count);
    }

    private Assembler choice(Description choice) {
        List<Assembler> variants = new ArrayList<>();
        List<Claims> claims = new ArrayList<>();
        for (Description variant : choice.parts()) {
            variants.add(assembler(variant, ANY_SLOT, false));
            claims.add(variant.claims());
        }
        Share share = new Share(choice.claims(), known, around.matching().localNames());
        return new Assemblers.Choice(variants, claims, share, Descriptions.variantForNothing(choice.alternatives()));
    }

    private SlotAssemblers.Slot children(
            Description element, Form.@Nullable Gathering gathering, int slot, boolean optional) {
        Claims claims = element.claims();
        boolean strict = optional && ReaderCompiler.isStrict(element);
        for (Name name : claims.acceptedElements()) {
            children.put(name, new ChildSlot(slot, compiler.child(element, name), claims, gathering, optional, strict));
        }
        if (claims.hasOtherElements()) {
            wildcard = new ChildSlot(slot, compiler.child(element, null), claims, gathering, optional, strict);
        }
        return new SlotAssemblers.Slot(slot, claims, known, true, inGroup, false, null);
    }

    private int take(int reserved) {
        return reserved >= 0 ? reserved : size++;
    }
}
