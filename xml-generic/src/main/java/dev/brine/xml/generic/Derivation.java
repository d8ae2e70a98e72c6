package dev.brine.xml.generic;

import dev.brine.xml.Node;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One walk over a type: it ties recursive types, and knows the components that led to where it is. */
final class Derivation {
    /** A generic type that is met this often, larger each time, is taken to grow for ever. */
    private static final int MOST_GROWTH = 8;

    private final Map<TypeToken<?>, Knot> knots = new HashMap<>();
    private final List<Step> chain = new ArrayList<>();
    private Set<TypeToken<?>> inThisElement = new HashSet<>();

    private record Step(TypeToken<?> owner, Shape.Component component) {
        @Override
        public String toString() {
            return owner.rawType().getSimpleName() + "." + component.name();
        }
    }

    /** A layout's rule for what an element holds. */
    interface ContentRule {
        Pickler<@Nullable Object> content(TypeToken<?> type);
    }

    /** A layout's rule for the part of a product that one component makes. */
    interface PartRule {
        Pickler<@Nullable Object> part(Shape.Component component, int index);
    }

    /** Derives the content of a new element, once for each type. Only here may a type refer back to itself. */
    Pickler<@Nullable Object> inside(TypeToken<?> type, ContentRule rule) {
        Knot knot = knots.get(type);
        if (knot != null) {
            return knot.tied == null ? Picklers.lazy(knot) : knot.tied;
        }
        knot = new Knot();
        knots.put(type, knot);
        Set<TypeToken<?>> outer = inThisElement;
        inThisElement = new HashSet<>();
        Pickler<@Nullable Object> content = rule.content(type);
        inThisElement = outer;
        knot.tied = content;
        return content;
    }

    /** Derives a product whose components share the element that is being derived, where it must not recur. */
    Pickler<@Nullable Object> productInPlace(TypeToken<?> type, Shape.Product product, PartRule rule) {
        if (!inThisElement.add(type)) {
            throw new IllegalArgumentException(type + " contains itself with no element between");
        }
        Pickler<@Nullable Object> pickler = product(type, product, rule);
        inThisElement.remove(type);
        return pickler;
    }

    Pickler<@Nullable Object> product(TypeToken<?> type, Shape.Product product, PartRule rule) {
        refuseGrowth(type);
        List<Pickler<@Nullable Object>> parts = new ArrayList<>();
        for (Shape.Component component : product.components()) {
            // An exception leaves its step on the chain, for refusal() to report.
            chain.add(new Step(type, component));
            parts.add(
                    component.isWritten()
                            ? rule.part(component, parts.size())
                            : unwritten(component, parts.size(), rule));
            chain.remove(chain.size() - 1);
        }
        try {
            return product.pickler(parts);
        } catch (IllegalArgumentException e) {
            nameClash(type, product, parts);
            throw e;
        }
    }

    /** A part that writes nothing, and reads as the default unless the input has it. */
    private Pickler<@Nullable Object> unwritten(Shape.Component component, int index, PartRule rule) {
        Pickler<@Nullable Object> nothing = Untyped.pickler(Picklers.constant(Shape.Product.DEFAULT));
        Set<TypeToken<?>> knotsBefore = new HashSet<>(knots.keySet());
        Set<TypeToken<?>> inThisElementBefore = new HashSet<>(inThisElement);
        int steps = chain.size();
        try {
            List<Variant<@Nullable Object>> variants = new ArrayList<>();
            variants.add(Picklers.variantIf(always -> true, nothing));
            variants.add(Picklers.variantIf(never -> false, rule.part(component, index)));
            return Picklers.choice(variants);
        } catch (IllegalArgumentException underivable) {
            // Locks and caches are often left unwritten. No file holds one, so the failed attempt is forgotten.
            knots.keySet().retainAll(knotsBefore);
            inThisElement = inThisElementBefore;
            chain.subList(steps, chain.size()).clear();
            return nothing;
        }
    }

    /** Picklers know their fields by position only, so this finds the two that clash and throws with their names. */
    private static void nameClash(TypeToken<?> type, Shape.Product product, List<Pickler<@Nullable Object>> parts) {
        for (int later = 1; later < parts.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                try {
                    Picklers.pair(parts.get(earlier), parts.get(later));
                } catch (IllegalArgumentException e) {
                    Step first = new Step(type, product.components().get(earlier));
                    Step second = new Step(type, product.components().get(later));
                    String reason = takesAllNodes(first) || takesAllNodes(second)
                            ? "an inline List<Node> takes all the content; with @XmlRest it takes what is left"
                            : e.getMessage();
                    throw new IllegalArgumentException(first + " and " + second + " clash: " + reason, e);
                }
            }
        }
    }

    private static boolean takesAllNodes(Step step) {
        return step.component.annotation(XmlInline.class) != null
                && step.component.type().equals(TypeToken.of(List.class, List.of(TypeToken.of(Node.class))));
    }

    private void refuseGrowth(TypeToken<?> type) {
        int growth = 0;
        int size = size(type);
        for (int i = chain.size() - 1; i >= 0; i--) {
            TypeToken<?> earlier = chain.get(i).owner;
            if (earlier.rawType() == type.rawType() && size(earlier) < size) {
                size = size(earlier);
                growth++;
            }
        }
        if (growth >= MOST_GROWTH) {
            throw new IllegalArgumentException(
                    type.rawType().getSimpleName() + " contains itself with ever larger type arguments");
        }
    }

    private static int size(TypeToken<?> type) {
        int size = 1;
        for (TypeToken<?> argument : type.arguments()) {
            size += size(argument);
        }
        return size;
    }

    /** Adds to a reason the components that were being derived when it was thrown. */
    IllegalArgumentException refusal(TypeToken<?> root, IllegalArgumentException reason) {
        StringJoiner steps = new StringJoiner(" -> ", " at ", "").setEmptyValue("");
        for (Step step : chain) {
            steps.add(step.toString());
        }
        return new IllegalArgumentException(
                "cannot derive " + OneLine.of(root, 150) + OneLine.of(steps, 250) + ": "
                        + OneLine.of(reason.getMessage(), 550),
                reason);
    }

    /** It outlives the derivation inside a recursive pickler, so it refers to nothing else. */
    private static final class Knot implements Supplier<Pickler<@Nullable Object>> {
        private volatile @Nullable Pickler<@Nullable Object> tied;

        @Override
        public Pickler<@Nullable Object> get() {
            Pickler<@Nullable Object> pickler = tied;
            if (pickler == null) {
                throw new IllegalArgumentException("a type contains itself with no element between");
            }
            return pickler;
        }
    }
}
