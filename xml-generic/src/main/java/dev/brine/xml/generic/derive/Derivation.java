package dev.brine.xml.generic.derive;

import dev.brine.xml.generic.cache.TypeCache;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.generic.model.Structure.Component;
import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Field;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One walk over a type. It handles recursion, and keeps the chain of components for error messages. */
public final class Derivation {
    /** A generic type that is met this often, larger each time, is taken to grow for ever. */
    private static final int MOST_GROWTH = 8;

    private final TypeCache<Pickler<@Nullable Object>> shared;
    private final Map<JavaType, Content> contents = new HashMap<>();
    private final List<Step> chain = new ArrayList<>();
    private Set<JavaType> inThisElement = new HashSet<>();

    private record Step(JavaType owner, Component component) {
        @Override
        public String toString() {
            return owner.rawType().getSimpleName() + "." + component.name();
        }
    }

    /** A layout's rule for the part of a product that one component makes. */
    public interface PartRule {
        Pickler<@Nullable Object> part(JavaType owner, Component component, int index);

        /** Why the component cannot stand beside another, if the layout can say that better than a pickler can. */
        default @Nullable String reasonForClash(Component component) {
            return null;
        }
    }

    /** {@code shared} has the contents of the records that earlier walks of the same deriver have met. */
    public Derivation(TypeCache<Pickler<@Nullable Object>> shared) {
        this.shared = shared;
    }

    /** Spares later walks the records of this one, which must have succeeded. */
    public void share() {
        for (Map.Entry<JavaType, Content> each : contents.entrySet()) {
            if (isShareable(each.getKey())) {
                shared.keep(each.getKey(), each.getValue().get());
            }
        }
    }

    /** The number of a variant, also in a type argument, means something in one walk only. */
    private static boolean isShareable(JavaType type) {
        return type.variant() == 0
                && type.arguments().isEmpty()
                && type.rawType().isRecord();
    }

    /** Derives the content of a new element, once for each type. Only here may a type refer back to itself. */
    public Pickler<@Nullable Object> inside(JavaType type, Layout layout) {
        Content known = contents.get(type);
        if (known != null) {
            return known.derived == null ? Picklers.lazy(known) : known.derived;
        }
        Pickler<@Nullable Object> earlier = isShareable(type) ? shared.get(type) : null;
        if (earlier != null) {
            return earlier;
        }
        known = new Content();
        contents.put(type, known);
        Set<JavaType> outer = inThisElement;
        inThisElement = new HashSet<>();
        Pickler<@Nullable Object> content = layout.content(type);
        inThisElement = outer;
        known.derived = content;
        return content;
    }

    /** Derives a product whose components share the element that is being derived, where it must not recur. */
    public Pickler<@Nullable Object> productInPlace(JavaType type, Structure.Product product, PartRule rule) {
        if (!inThisElement.add(type)) {
            throw new IllegalArgumentException(type + " contains itself with no element between");
        }
        Pickler<@Nullable Object> pickler = product(type, product, rule);
        inThisElement.remove(type);
        return pickler;
    }

    public Pickler<@Nullable Object> product(JavaType type, Structure.Product product, PartRule rule) {
        refuseGrowth(type);
        List<Pickler<@Nullable Object>> parts = new ArrayList<>();
        List<Field<Object, ?>> fields = new ArrayList<>();
        for (Component component : product.components()) {
            // An exception leaves its step on the chain, for refusal() to report.
            chain.add(new Step(type, component));
            int index = parts.size();
            parts.add(
                    component.isWritten()
                            ? rule.part(type, component, index)
                            : unwritten(type, component, index, rule));
            fields.add(parts.get(index).from(component.isWritten() ? component.getter() : value -> Structure.DEFAULT));
            chain.remove(chain.size() - 1);
        }
        try {
            return Untyped.pickler(Picklers.product(product.constructor(), fields));
        } catch (IllegalArgumentException e) {
            refuseClash(type, product, parts, rule);
            throw e;
        }
    }

    /** A part that writes nothing, and reads as the default unless the input has it. */
    private Pickler<@Nullable Object> unwritten(JavaType owner, Component component, int index, PartRule rule) {
        Pickler<@Nullable Object> nothing = Untyped.pickler(Picklers.constant(Structure.DEFAULT));
        Set<JavaType> contentsBefore = new HashSet<>(contents.keySet());
        Set<JavaType> inThisElementBefore = new HashSet<>(inThisElement);
        int steps = chain.size();
        try {
            return Picklers.choice(Untyped.firstIf(always -> true, nothing, rule.part(owner, component, index)));
        } catch (IllegalArgumentException underivable) {
            // Locks and caches are often left unwritten. No file holds one, so the failed attempt is forgotten.
            contents.keySet().retainAll(contentsBefore);
            inThisElement = inThisElementBefore;
            chain.subList(steps, chain.size()).clear();
            return nothing;
        }
    }

    /** Picklers know their fields by position only, so this finds the two that clash and throws with their names. */
    private static void refuseClash(
            JavaType type, Structure.Product product, List<Pickler<@Nullable Object>> parts, PartRule rule) {
        for (int later = 1; later < parts.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                try {
                    Picklers.pair(parts.get(earlier), parts.get(later));
                } catch (IllegalArgumentException e) {
                    Step first = new Step(type, product.components().get(earlier));
                    Step second = new Step(type, product.components().get(later));
                    String reason = Stream.of(first, second)
                            .map(step -> rule.reasonForClash(step.component))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(e.getMessage());
                    throw new IllegalArgumentException(first + " and " + second + " clash: " + reason, e);
                }
            }
        }
    }

    private void refuseGrowth(JavaType type) {
        int growth = 0;
        int size = size(type);
        for (int i = chain.size() - 1; i >= 0; i--) {
            JavaType earlier = chain.get(i).owner;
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

    private static int size(JavaType type) {
        int size = 1;
        for (JavaType argument : type.arguments()) {
            size += size(argument);
        }
        return size;
    }

    /** Adds to a reason the components that were being derived when it was thrown. */
    public IllegalArgumentException refusal(JavaType root, IllegalArgumentException reason) {
        StringJoiner steps = new StringJoiner(" -> ", " at ", "").setEmptyValue("");
        for (Step step : chain) {
            steps.add(step.toString());
        }
        return new IllegalArgumentException(
                "cannot derive " + Abridged.of(root, 150) + Abridged.of(steps, 250) + ": "
                        + Abridged.of(reason.getMessage(), 550),
                reason);
    }

    /** The content of a type, once it is derived. A recursive pickler keeps this, so it must not refer to the walk. */
    private static final class Content implements Supplier<Pickler<@Nullable Object>> {
        private volatile @Nullable Pickler<@Nullable Object> derived;

        @Override
        public Pickler<@Nullable Object> get() {
            Pickler<@Nullable Object> pickler = derived;
            if (pickler == null) {
                throw new IllegalArgumentException("a type contains itself with no element between");
            }
            return pickler;
        }
    }
}
